import { of } from 'rxjs';
import { type Pin, values } from './pin';

export const HANDLER_PINS = {
  'handler while loading': {
    title: 'does not ask while the catalog is loading',
    run(bench) {
      const i18n = bench.slow({ handler: { handle: () => 'missing' } });
      i18n.use('en');
      return i18n.instant('hi');
    },
    ours: 'hi',
    peers: 'missing',
  },

  'handler for open streams': {
    title: 'asks again for an open stream after an edit',
    run(bench) {
      let asked = 0;
      const i18n = bench.sync({ handler: { handle: () => void asked++ } });
      i18n.use('en');
      values(i18n.stream('nope'));
      i18n.set('hi', 'Hi');
      return asked;
    },
    ours: 2,
    peers: 1,
  },

  'observable answer in instant': {
    title: 'gives the value of an Observable answer from instant',
    run(bench) {
      return bench.sync({ handler: { handle: () => of('answer') } }).instant('nope');
    },
    ours: 'answer',
    peers: 'nope',
  },

  'null answer': {
    title: 'gives the key when the handler answers null',
    run(bench) {
      return bench.sync({ handler: { handle: () => null } }).instant('nope');
    },
    ours: 'nope',
    peers: null,
  },
} satisfies Record<string, Pin>;

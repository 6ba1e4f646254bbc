import { of } from 'rxjs';
import { nested } from '../../harness';
import { type Pin, attempt } from './pin';

export const CATALOG_PINS = {
  'edit before load': {
    title: 'lays an early edit over the file',
    run(bench) {
      const i18n = bench.sync();
      i18n.setTranslation('en', { hi: 'Hi' }, true);
      i18n.use('en');
      return i18n.instant(['hi', 'bye']);
    },
    ours: { hi: 'Hi', bye: 'Bye' },
    peers: { hi: 'Hi', bye: 'bye' },
  },

  'replace while loading': {
    title: 'lets setTranslation without merge end a load',
    run(bench) {
      const i18n = bench.slow();
      i18n.use('en');
      i18n.setTranslation('en', { hi: 'Hi' });
      bench.arrive('en');
      return i18n.instant('hi');
    },
    ours: 'Hi',
    peers: 'Hello',
  },

  'set with no language': {
    title: 'refuses set when there is no language',
    run(bench) {
      return attempt(() => bench.sync().set('hi', 'Hi'));
    },
    ours: 'throws',
    v16: 'throws',
    v17: undefined,
  },

  'set on a flat key': {
    title: 'sets a flat key where it is',
    run(bench) {
      const i18n = bench.holding({ 'm.x': '1', 'm.y': '2' });
      i18n.set('m.x', '3');
      return i18n.instant(['m.x', 'm.y']);
    },
    ours: { 'm.x': '3', 'm.y': '2' },
    peers: { 'm.x': '3', 'm.y': 'm.y' },
  },

  'set with a group': {
    title: 'merges a group given to set',
    run(bench) {
      const i18n = bench.holding({ g: { a: 'A' } });
      i18n.set('g', { b: 'B' });
      return i18n.instant('g');
    },
    ours: { a: 'A', b: 'B' },
    v16: { b: 'B' },
    v17: { a: 'A', b: 'B' },
  },

  'message and group': {
    title: 'keeps a message and a group of the same name',
    run(bench) {
      const i18n = bench.holding({ g: { a: 'A' }, m: 'M' });
      i18n.setTranslation('en', { g: 'G', m: { b: 'B' } }, true);
      return ['g', 'g.a', 'm', 'm.b'].map((key) => i18n.instant(key));
    },
    ours: ['G', 'A', 'M', 'B'],
    peers: ['G', 'g.a', { b: 'B' }, 'B'],
  },

  'null in a merge': {
    title: 'lets null replace nothing',
    run(bench) {
      const i18n = bench.holding({ hi: 'Hello' });
      i18n.setTranslation('en', { hi: null }, true);
      return i18n.instant('hi');
    },
    ours: 'Hello',
    peers: 'hi',
  },

  'own keys only': {
    title: 'treats hasOwnProperty as a missing key',
    run(bench) {
      return attempt(() => bench.holding({}).instant('hasOwnProperty'));
    },
    ours: 'hasOwnProperty',
    peers: 'throws',
  },

  'empty key': {
    title: "gives '' for an empty key",
    run(bench) {
      return attempt(() => bench.holding({}).instant(''));
    },
    ours: '',
    peers: 'throws',
  },

  'other values': {
    title: 'returns numbers and booleans in a group',
    run(bench) {
      return JSON.stringify(bench.holding({ g: { n: 1, on: false } }).instant('g'));
    },
    ours: '{"n":1,"on":false}',
    peers: '{}',
  },

  'loader object': {
    title: "leaves the loader's object alone",
    run(bench) {
      const file = { hi: 'Hello' };
      const i18n = bench.sync({ loader: { getTranslation: () => of(file) } });
      i18n.use('en');
      i18n.set('hi', 'Hi');
      return file.hi;
    },
    ours: 'Hello',
    v16: 'Hi',
    v17: 'Hello',
  },

  'nesting limit': {
    title: 'refuses a catalog nested past 100 levels',
    run(bench) {
      return attempt(() => bench.sync().setTranslation('en', nested(101)));
    },
    ours: 'throws',
    peers: undefined,
  },

  'placeholder forms': {
    title: 'fills in more forms of placeholder',
    run(bench) {
      const i18n = bench.holding({ m: '{{a  }} {{p[0]}} {{p.length}}' });
      return i18n.instant('m', { a: 'A', p: ['P'] });
    },
    ours: 'A P 1',
    v16: '{{a  }} {{p[0]}} 1',
    v17: '{{a  }} {{p[0]}} {{p.length}}',
  },

  'param values': {
    title: 'prints params with String, and leaves null and functions out',
    run(bench) {
      const i18n = bench.holding({ m: '{{a}}|{{b}}|{{c}}|{{d}}' });
      return i18n.instant('m', {
        a: null,
        b: [1, 2],
        c: {},
        d: Object.assign(() => 1, { toString: () => 'code' }),
      });
    },
    ours: '{{a}}|1,2|[object Object]|{{d}}',
    v16: '{{a}}|1,2|[object Object]|code',
    v17: 'null|1, 2|{}|{{d}}',
  },
} satisfies Record<string, Pin>;

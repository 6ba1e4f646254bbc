import { of } from 'rxjs';
import { type Pin, attempt, values } from './pin';

export const FAILURE_PINS = {
  retry: {
    title: 'tries a failed language again',
    run(bench) {
      const i18n = bench.inEnglish();
      i18n.use('de');
      bench.fail('de');
      i18n.use('de');
      bench.arrive('de');
      return i18n.currentLang;
    },
    ours: 'de',
    peers: 'en',
  },

  'first language fails': {
    title: 'does not count a failed first language as current',
    run(bench) {
      const i18n = bench.slow();
      i18n.use('de');
      bench.fail('de');
      return i18n.currentLang;
    },
    ours: undefined,
    peers: 'de',
  },

  'newest language fails': {
    title: 'takes the last language that can succeed',
    run(bench) {
      const i18n = bench.inEnglish();
      i18n.use('de');
      i18n.use('fr');
      bench.arrive('de');
      bench.fail('fr');
      return i18n.currentLang;
    },
    ours: 'de',
    peers: 'en',
  },

  'absent fallback': {
    title: 'loads a failed or reset fallback with the next use',
    run(bench) {
      const i18n = bench.slow();
      i18n.setDefaultLang('en');
      bench.fail('en');
      i18n.use('de');
      return bench.requests;
    },
    ours: ['en', 'de', 'en'],
    peers: ['en', 'de'],
  },

  'get after a failure': {
    title: 'answers a waiting get in the old language',
    run(bench) {
      const i18n = bench.inEnglish();
      i18n.use('de');
      const got = values(i18n.get('hi'));
      bench.fail('de');
      return got;
    },
    ours: ['Hello'],
    peers: ['error'],
  },

  'not a catalog': {
    title: 'fails a load that gives no catalog',
    run(bench) {
      const i18n = bench.inEnglish();
      const got = values(i18n.use('de'));
      bench.arrive('de', '<html>');
      return [got, i18n.currentLang];
    },
    ours: [['error'], 'en'],
    peers: [['<html>'], 'de'],
  },

  'nothing unhandled': {
    title: 'throws nothing when nobody subscribes to a failed use',
    run(bench) {
      const i18n = bench.inEnglish();
      i18n.use('de');
      bench.fail('de');
      return attempt(() => void jasmine.clock().tick(1));
    },
    ours: undefined,
    v16: 'throws',
    v17: undefined,
  },

  'fresh catalog': {
    title: 'takes every catalog that a loader emits',
    run(bench) {
      const getTranslation = () => of({ hi: 'cached' }, { hi: 'fresh' });
      const i18n = bench.sync({ loader: { getTranslation } });
      i18n.use('en');
      return i18n.instant('hi');
    },
    ours: 'fresh',
    peers: 'cached',
  },
} satisfies Record<string, Pin>;

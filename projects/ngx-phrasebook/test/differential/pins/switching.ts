import { type Pin, values } from './pin';

export const SWITCHING_PINS = {
  'lazy start': {
    title: 'loads a configured language on first use, not in the constructor',
    run(bench) {
      const i18n = bench.sync({ lang: 'en', fallbackLang: 'en', defaultLanguage: 'en' });
      const early = bench.requests.length;
      return [early, i18n.instant('hi')];
    },
    ours: [0, 'Hello'],
    peers: [1, 'Hello'],
  },

  'start-up order': {
    title: 'loads a configured fallback before the configured language',
    run(bench) {
      return bench.sync({ lang: 'de', fallbackLang: 'en', defaultLanguage: 'en' }).langs;
    },
    ours: ['en', 'de'],
    v16: ['en'],
    v17: ['de', 'en'],
  },

  'classic options': {
    title: 'honours defaultLanguage and useDefaultLang in provideTranslateService',
    run(bench) {
      const i18n = bench.sync({ defaultLanguage: 'en', useDefaultLang: false });
      const configured = i18n.defaultLang;
      i18n.setDefaultLang('en');
      i18n.use('de');
      return [configured, i18n.instant('bye')];
    },
    ours: ['en', 'bye'],
    v16: ['en', 'bye'],
    v17: [null, 'Bye'],
  },

  'implicit fallback': {
    title: 'has no fallback until one is set',
    run(bench) {
      const i18n = bench.sync();
      i18n.use('en');
      i18n.use('de');
      return [i18n.defaultLang, i18n.instant('bye')];
    },
    ours: [undefined, 'bye'],
    v16: ['en', 'Bye'],
    v17: [null, 'bye'],
  },

  'first language': {
    title: 'counts the newest language asked for as current until one is in force',
    run(bench) {
      const i18n = bench.slow();
      i18n.use('en');
      i18n.use('de');
      return i18n.currentLang;
    },
    ours: 'de',
    peers: 'en',
  },

  'last fallback wins': {
    title: 'keeps the fallback that was set last, whichever arrives last',
    run(bench) {
      const i18n = bench.slow();
      i18n.setDefaultLang('de');
      i18n.setDefaultLang('en');
      bench.arrive('en');
      bench.arrive('de');
      return i18n.defaultLang;
    },
    ours: 'en',
    peers: 'de',
  },

  'same language twice': {
    title: 'makes a second use of the first language wait for its file',
    run(bench) {
      const i18n = bench.slow();
      i18n.use('en');
      return values(i18n.use('en')).length;
    },
    ours: 0,
    v16: 1,
    v17: 0,
  },

  'one request': {
    title: 'shares a load in flight',
    run(bench) {
      const i18n = bench.slow();
      i18n.reloadLang('en');
      i18n.use('en');
      return bench.requests;
    },
    ours: ['en'],
    peers: ['en', 'en'],
  },

  'use after reset': {
    title: 'loads the current language again after resetLang',
    run(bench) {
      const i18n = bench.sync();
      i18n.use('en');
      i18n.resetLang('en');
      i18n.use('en');
      return i18n.instant('hi');
    },
    ours: 'Hello',
    v16: 'hi',
    v17: 'Hello',
  },

  reload: {
    title: 'keeps the old texts during a reload',
    run(bench) {
      const i18n = bench.inEnglish();
      i18n.reloadLang('en');
      return i18n.instant('hi');
    },
    ours: 'Hello',
    peers: 'hi',
  },

  'base language': {
    title: 'looks in a known base language',
    run(bench) {
      const i18n = bench.sync({}, { de: { hi: 'Hallo' }, 'de-CH': {} });
      i18n.addLangs(['de']);
      i18n.use('de-CH');
      return i18n.instant('hi');
    },
    ours: 'Hallo',
    peers: 'hi',
  },

  'repeated language': {
    title: 'lists a language once',
    run(bench) {
      const i18n = bench.sync();
      i18n.addLangs(['de', 'de']);
      return i18n.langs;
    },
    ours: ['de'],
    v16: ['de', 'de'],
    v17: ['de'],
  },

  'setDefaultLang result': {
    title: 'returns an Observable from setDefaultLang',
    run(bench) {
      return !!bench.sync().setDefaultLang('en');
    },
    ours: true,
    v16: false,
    v17: true,
  },

  'compiled result': {
    title: 'emits the compiled catalog from every use',
    run(bench) {
      const compiler = { compile: String, compileTranslations: () => ({ hi: 'compiled' }) };
      const i18n = bench.sync({ compiler }, { de: { hi: 'raw' } });
      return [...values(i18n.use('de')), ...values(i18n.use('de'))];
    },
    ours: [{ hi: 'compiled' }, { hi: 'compiled' }],
    peers: [{ hi: 'raw' }, { hi: 'compiled' }],
  },
} satisfies Record<string, Pin>;

import { computed } from '@angular/core';
import { type Pin, langsOf, values } from './pin';

export const EVENT_PINS = {
  previousLang: {
    title: 'names the previous language in onLangChange',
    run(bench) {
      const i18n = bench.sync();
      i18n.use('en');
      let previous: unknown;
      i18n.onLangChange.subscribe((event) => (previous = event.previousLang));
      i18n.use('de');
      return previous;
    },
    ours: 'en',
    peers: undefined,
  },

  'repeated events': {
    title: 'announces a language or fallback only when it changes',
    run(bench) {
      const i18n = bench.inEnglish();
      i18n.setDefaultLang('en');
      const langs = langsOf(i18n, 'onLangChange');
      const fallbacks = langsOf(i18n, 'onDefaultLangChange');
      i18n.setDefaultLang('de');
      i18n.setDefaultLang('de');
      bench.arrive('de');
      i18n.use('de');
      i18n.use('de');
      return [langs.length, fallbacks.length];
    },
    ours: [1, 1],
    v16: [1, 2],
    v17: [2, 2],
  },

  'event order': {
    title: 'announces the fallback, then the language, then answers get',
    run(bench) {
      const i18n = bench.slow();
      const log: unknown[] = [];
      i18n.onLangChange.subscribe(() => log.push('language'));
      i18n.onDefaultLangChange.subscribe(() => log.push('fallback'));
      i18n.use('en');
      i18n.setDefaultLang('en');
      values(i18n.get('hi'), log);
      bench.arrive('en');
      return [...new Set(log)];
    },
    ours: ['fallback', 'language', 'Hello'],
    peers: ['Hello', 'language', 'fallback'],
  },

  'onTranslationChange on load': {
    title: 'emits onTranslationChange for a reload, not for a first load',
    run(bench) {
      const i18n = bench.sync();
      const langs = langsOf(i18n, 'onTranslationChange');
      i18n.use('en');
      i18n.use('de');
      i18n.reloadLang('de');
      return langs;
    },
    ours: ['de'],
    v16: [],
    v17: ['en', 'de', 'de'],
  },

  'get waits': {
    title: 'makes get wait for just the files that its key needs',
    run(bench) {
      const i18n = bench.slow();
      i18n.setDefaultLang('en');
      i18n.use('de');
      const got = values(i18n.get('bye'));
      bench.arrive('de');
      bench.arrive('en');
      return got;
    },
    ours: ['Bye'],
    peers: ['bye'],
  },

  'read during a switch': {
    title: 'answers a get during a switch as the new language does',
    run(bench) {
      const i18n = bench.inEnglish();
      i18n.setDefaultLang('en');
      i18n.use('de');
      const got = values(i18n.get(['hi', 'bye']));
      bench.arrive('de');
      return got;
    },
    ours: [{ hi: 'Hallo', bye: 'Bye' }],
    v16: [{ hi: 'Hallo', bye: 'bye' }],
    v17: [{ hi: 'Hello', bye: 'Bye' }],
  },

  'stream follows its text': {
    title: 'emits from stream when the text changes',
    run(bench) {
      const i18n = bench.inEnglish();
      const got = values(i18n.stream('hi'));
      i18n.set('hi', 'Hi');
      return got;
    },
    ours: ['Hello', 'Hi'],
    peers: ['Hello'],
  },

  'stream emits once': {
    title: 'emits from stream once for the first language',
    run(bench) {
      const i18n = bench.slow();
      i18n.use('en');
      const got = values(i18n.stream('hi'));
      bench.arrive('en');
      return got;
    },
    ours: ['Hello'],
    peers: ['Hello', 'Hello'],
  },

  'streams wait': {
    title: 'holds a stream back during a switch',
    run(bench) {
      const i18n = bench.inEnglish();
      const got = values(i18n.getStreamOnTranslationChange('hi'));
      i18n.use('de');
      i18n.set('hi', 'Hi');
      return got;
    },
    ours: ['Hello'],
    peers: ['Hello', 'Hi'],
  },

  'edit of another language': {
    title: 'stays in the current language when another is edited',
    run(bench) {
      const i18n = bench.inEnglish();
      const got = values(i18n.getStreamOnTranslationChange('hi'));
      i18n.setTranslation('de', { hi: 'Hallo' });
      return got;
    },
    ours: ['Hello', 'Hello'],
    v16: ['Hello', 'Hallo'],
    v17: ['Hello', 'Hello'],
  },

  'tracked reads': {
    title: 'lets signals track instant and currentLang',
    run(bench) {
      const i18n = bench.sync();
      i18n.use('en');
      const reads = [computed(() => i18n.instant('hi')), computed(() => i18n.currentLang)];
      reads.forEach((read) => read());
      i18n.use('de');
      return reads.map((read) => read());
    },
    ours: ['Hallo', 'de'],
    peers: ['Hello', 'en'],
  },
} satisfies Record<string, Pin>;

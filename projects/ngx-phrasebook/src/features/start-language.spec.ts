import { PlatformLocation } from '@angular/common';
import { ApplicationInitStatus, PLATFORM_ID, REQUEST, RESPONSE_INIT } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  matchLang,
  withLanguageDetection,
  withLanguageSource,
  withPersistence,
  withPreload,
} from 'ngx-phrasebook';
import { NEVER, Subject, of } from 'rxjs';
import { settle, setupManual, useClock } from '../../test/harness';

const KEY = 'phrasebook-lang';
const config = { langs: ['en', 'de', 'pt_BR', 'zh-Hans', 'zh-Hant'], fallbackLang: 'en' };

function provide(token: unknown, useValue: unknown) {
  TestBed.configureTestingModule({ providers: [{ provide: token, useValue }] });
}

function visit({ search = '', hash = '', languages = ['xx'] }) {
  provide(PlatformLocation, { search, hash });
  spyOnProperty(navigator, 'languages').and.returnValue(languages);
}

describe('the first language', () => {
  const start = () => setupManual(config, withPersistence(), withLanguageDetection());
  afterEach(() => {
    localStorage.removeItem(KEY);
    document.cookie = `${KEY}=; Path=/; Max-Age=0`;
  });

  const cases = [
    ['the URL', { search: '?lang=pt-br', saved: 'de', languages: ['zh'] }, 'pt_BR'],
    ['the URL, with hash routing', { hash: '#/a?lang=de' }, 'de'],
    ['the saved choice', { saved: 'de', languages: ['zh'] }, 'de'],
    ["the browser's whole list", { languages: ['ja', 'de-AT', 'en'] }, 'de'],
    ['the script', { languages: ['zh-TW'] }, 'zh-Hant'],
    ['an id in odd case', { search: '?lang=EN-us', saved: 'de' }, 'en'],
    ['the next source, past a path', { search: '?lang=../x', saved: 'de' }, 'de'],
    ['the fallback', { search: '?lang=xx', saved: '../x' }, 'en'],
  ] as const;
  for (const [source, given, lang] of cases) {
    it(`comes from ${source}`, () => {
      visit(given as object);
      if ('saved' in given) localStorage.setItem(KEY, given.saved);
      const { i18n, loader } = start();
      expect(i18n.lang()).toBe(lang);
      expect(new Set(loader.requests)).toEqual(new Set(['en', lang]));
    });
  }

  it('comes from the path before the query, whatever the order of the features', () => {
    visit({ search: '?lang=de' });
    const { i18n } = setupManual(
      config,
      withLanguageDetection(),
      withLanguageSource('url', () => 'pt'),
    );
    expect(i18n.lang()).toBe('pt_BR');
  });

  it('is a known one or none, whatever the input', () => {
    const id = fc.oneof(
      fc.string(),
      fc.string().map((tail) => `de-${tail}`),
    );
    const property = fc.property(id, (text) =>
      [undefined, ...config.langs].includes(matchLang(text, config.langs)),
    );
    expect(() => fc.assert(property, { seed: 1, numRuns: 500 })).not.toThrow();
  });

  it('is saved only once it is chosen and has loaded', () => {
    visit({ languages: ['en'] });
    const { i18n, loader } = start();
    loader.give('en');
    i18n.use('de');
    expect(localStorage.getItem(KEY)).toBeNull();
    loader.give('de');
    expect(localStorage.getItem(KEY)).toBe('de');
  });

  it('stays saved when it fails to load', () => {
    spyOn(console, 'warn');
    visit({});
    localStorage.setItem(KEY, 'de');
    const { i18n, loader } = start();
    loader.give('en');
    loader.fail('de');
    expect([i18n.lang(), localStorage.getItem(KEY)]).toEqual(['en', 'de']);
  });

  it('does without storage that throws', () => {
    visit({ languages: ['de'] });
    spyOn(Storage.prototype, 'getItem').and.throwError('blocked');
    spyOn(Storage.prototype, 'setItem').and.throwError('full');
    const { i18n, loader } = start();
    expect(i18n.lang()).toBe('de');
    i18n.use('en');
    loader.give('en');
    expect(i18n.instant('hi')).toBe('Hello');
  });

  it('goes through a cookie as text', () => {
    const odd = { langs: ['en', 'de;x=1'] };
    const { i18n, loader } = setupManual(odd, withPersistence({ storage: 'cookie' }));
    i18n.use('de;x=1');
    loader.give('de;x=1', {});
    TestBed.resetTestingModule();
    expect(setupManual(odd, withPersistence({ storage: 'cookie' })).i18n.lang()).toBe('de;x=1');
  });

  const requests = [
    [{ 'Accept-Language': 'en;q=0.5, ja, de ; Q=0.8' }, 'de'],
    [{ 'Accept-Language': 'de;q=0, *, pt;q=x' }, 'en'],
    [{ 'Accept-Language': 'de', Cookie: `a=1; ${KEY}=zh-Hant` }, 'zh-Hant'],
    [{ 'Accept-Language': 'de', Cookie: `${KEY}=%E0%A4` }, 'de'],
  ] as const;
  for (const [headers, lang] of requests) {
    it(`on a server is ${lang} for ${JSON.stringify(headers)}`, () => {
      const response: ResponseInit = {};
      visit({ languages: ['pt'] });
      provide(PLATFORM_ID, 'server');
      provide(REQUEST, { headers: new Headers(headers) });
      provide(RESPONSE_INIT, response);
      const { i18n } = setupManual(
        config,
        withLanguageDetection(),
        withPersistence({ storage: 'cookie' }),
      );
      expect(i18n.lang()).toBe(lang);
      expect(new Headers(response.headers).get('Vary')).toContain('Cookie');
    });
  }
});

describe('withPreload', () => {
  const status = () => TestBed.inject(ApplicationInitStatus);

  it('holds start-up until the language and its fallback are there', async () => {
    const { loader } = setupManual({ ...config, lang: 'de' }, withPreload());
    loader.give('de');
    await settle();
    expect(status().done).toBe(false);
    loader.give('en');
    await status().donePromise;
  });

  for (const [kind, lang] of Object.entries({
    promise: async () => 'de-AT',
    Observable: () => of('de'),
  })) {
    it(`takes the language from a ${kind}`, async () => {
      const { i18n, loader } = setupManual({ ...config, lang: 'en' }, withPreload({ lang }));
      loader.give('en');
      await settle();
      expect(status().done).toBe(false);
      loader.give('de');
      await status().donePromise;
      expect(i18n.instant('hi')).toBe('Hallo');
    });
  }

  it('lets the URL outrank that function', async () => {
    visit({ search: '?lang=en' });
    const { i18n, loader } = setupManual(
      config,
      withPreload({ lang: () => 'de' }),
      withLanguageDetection(),
    );
    loader.give('en');
    await status().donePromise;
    expect(i18n.lang()).toBe('en');
  });

  it('starts when that function fails', async () => {
    const warn = spyOn(console, 'warn');
    const { i18n, loader } = setupManual(
      { lang: 'en' },
      withPreload({ lang: () => Promise.reject(new Error('401')) }),
    );
    loader.give('en');
    await status().donePromise;
    expect([i18n.lang(), warn.calls.count()]).toEqual(['en', 1]);
  });

  it('fetches other languages when idle, one by one and unseen until asked for', async () => {
    spyOn(console, 'warn');
    spyOn(window, 'requestIdleCallback').and.callFake((run) => (run({} as IdleDeadline), 0));
    const { i18n, loader } = setupManual(
      { lang: 'en', langs: ['en', 'fr', 'de'] },
      withPreload({ idle: true }),
    );
    loader.give('en');
    await status().donePromise;
    expect(loader.requests).toEqual(['en', 'fr']);
    loader.fail('fr');
    expect([i18n.isLoading(), i18n.loadError()]).toEqual([false, null]);
    i18n.use('de');
    expect(i18n.isLoading()).toBe(true);
    loader.give('de');
    expect([i18n.instant('hi'), loader.requests]).toEqual(['Hallo', ['en', 'fr', 'de']]);
  });

  describe('with a server that never answers', () => {
    const tick = useClock();

    it('starts after 10 seconds', async () => {
      setupManual({ lang: 'en' }, withPreload({ lang: () => NEVER }));
      await tick(9999);
      expect(status().done).toBe(false);
      await tick(1);
      expect(status().done).toBe(true);
    });

    for (const [chosen, expected] of [
      [undefined, 'de'],
      ['en', 'en'],
    ]) {
      it(`${chosen ? 'keeps a choice over' : 'switches for'} a profile that answers late`, async () => {
        const profile = new Subject<string>();
        const { i18n, loader } = setupManual(
          { ...config, lang: 'en' },
          withPreload({ lang: () => profile }),
        );
        loader.give('en');
        i18n.setTranslation('de', { hi: 'Hallo' });
        await tick(10_000);
        if (chosen) i18n.use(chosen);
        profile.next('de');
        await tick(1);
        expect<unknown>(i18n.lang()).toBe(expected);
      });
    }
  });
});

import { Injectable, inject, isSignal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  TranslateLoader,
  TranslateService,
  provideChildTranslateService,
  withFallbackStrategy,
  withLoadInterceptor,
} from 'ngx-phrasebook';
import { EMPTY, map, of } from 'rxjs';
import { lazy, record, setup, setupManual, useClock } from '../../test/harness';

describe('fallbacks', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  it('are tried per key: the base language, then each in order', () => {
    const { i18n, loader } = setupManual({
      lang: 'de-CH',
      langs: ['de'],
      fallbackLangs: ['fr', 'en'],
    });
    loader.give('de-CH', { a: 'ch' });
    loader.give('de', { a: 'de', b: 'de' });
    loader.give('fr', { b: 'fr', c: 'fr' });
    loader.give('en', { c: 'en', d: 'en' });
    expect(i18n.instant(['a', 'b', 'c', 'd'])).toEqual({ a: 'ch', b: 'de', c: 'fr', d: 'en' });
  });

  it('bring the app up in the next language that loads, and still tell the caller', () => {
    const { i18n, loader } = setupManual({ fallbackLangs: ['fr', 'en'] });
    const result = record(i18n.use('de'));
    loader.fail('de');
    loader.fail('fr');
    loader.give('en');
    expect([i18n.currentLang, i18n.instant('hi')]).toEqual(['en', 'Hello']);
    expect(result.error).toEqual(jasmine.objectContaining({ lang: 'de' }));
    expect(loader.requests).toEqual(['fr', 'en', 'de']);
  });

  it('stop when none loads, and let a later use try again', () => {
    const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en' });
    loader.fail('de');
    loader.fail('en');
    expect([i18n.lang(), i18n.isLoading(), loader.requests]).toEqual([null, false, ['en', 'de']]);
    i18n.use('de');
    loader.fail('de');
    loader.give('en');
    expect(i18n.lang()).toBe('en');
  });

  for (const method of ['reloadLang', 'load', 'setTranslation'] as const) {
    it(`when none loads, give way to the language that ${method} then supplies`, () => {
      const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en' });
      loader.fail('de');
      loader.fail('en');
      if (method === 'setTranslation') i18n.setTranslation('de', { hi: 'Hallo' });
      else {
        i18n[method]('de');
        loader.give('de');
      }
      expect([i18n.lang(), i18n.instant('hi')]).toEqual(['de', 'Hallo']);
    });
  }

  it('do not step in for a later switch that fails: the language and its texts stay', () => {
    const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en' });
    loader.give('en');
    loader.give('de', { hi: 'Hallo' });
    const changes = record(i18n.onLangChange);
    const result = record(i18n.use('fr'));
    loader.fail('fr');
    expect([i18n.lang(), i18n.instant('hi'), changes.values]).toEqual(['de', 'Hallo', []]);
    expect(result.error).toEqual(jasmine.objectContaining({ lang: 'fr' }));
    expect(i18n.loadError()?.lang).toBe('fr');
  });

  it('follow a strategy', () => {
    const strategy = jasmine.createSpy().and.callFake((_, usual) => ['es', ...usual]);
    const { i18n, loader } = setupManual(
      { lang: 'ca', fallbackLang: 'en' },
      withFallbackStrategy(strategy),
    );
    loader.give('en');
    loader.fail('ca');
    loader.give('es', { hi: 'Hola' });
    expect([i18n.lang(), i18n.instant('hi')]).toEqual(['es', 'Hola']);
    expect(strategy).toHaveBeenCalledOnceWith('ca', ['en']);
  });

  it('survive a strategy that throws', () => {
    spyOn(console, 'error');
    const broken = withFallbackStrategy(() => JSON.parse('{'));
    expect(setup({ lang: 'xx', fallbackLang: 'en' }, broken).lang()).toBe('en');
  });

  it('with onlyKnownLangs, take the place of an unknown language, with no request for it', () => {
    const { i18n, loader } = setupManual({
      langs: ['en', 'de'],
      fallbackLang: 'en',
      onlyKnownLangs: true,
    });
    i18n.use('DE_at');
    i18n.use('xx');
    expect(loader.requests).toEqual(['en', 'de']);
  });
});

describe('a load that goes wrong', () => {
  const tick = useClock();
  beforeEach(() => void spyOn(console, 'warn'));

  it('is tried again after a growing pause, a bounded number of times, as one load', async () => {
    const { i18n, loader } = setupManual({ retry: 2 });
    const events = record(i18n.events$);
    i18n.use('de');
    const counts: number[] = [];
    for (const pause of [250, 500, 10_000]) {
      loader.fail('de');
      await tick(pause - 1);
      counts.push(loader.requests.length);
      await tick(1);
    }
    expect([counts, loader.requests.length]).toEqual([[1, 2, 3], 3]);
    expect(events.values.map(({ type }) => type)).toEqual(['loadStarted', 'loadFailed']);
  });

  it('is not tried again when the file is absent', async () => {
    const { i18n, loader } = setupManual({ lang: 'de', retry: 2 });
    loader.fail('de', { status: 404 });
    await tick(5000);
    expect([loader.requests, i18n.loadError()?.lang]).toEqual([['de'], 'de']);
  });

  it('fails at the time limit', async () => {
    const { i18n } = setupManual({ lang: 'de', timeout: 100 });
    await tick(100);
    expect(i18n.loadError()?.message).toContain('No answer within 100 ms');
    expect(i18n.isLoading()).toBe(false);
  });

  it('with no limit, blanks the page for 10 seconds at most, and may still arrive', async () => {
    const { i18n, loader } = setupManual({ lang: 'de', fallbackLang: 'en' });
    const [hi, ready] = [i18n.translate('hi'), i18n.whenReady()];
    loader.give('en');
    await tick(9999);
    expect(hi()).toBe('');
    await tick(1);
    await ready;
    expect(hi()).toBe('Hello');
    loader.give('de');
    expect(hi()).toBe('Hallo');
  });
});

describe('a service that the loader needs', () => {
  it("may hold the service's signals", () => {
    @Injectable({ providedIn: 'root' })
    class Session {
      readonly i18n = inject(TranslateService);
      readonly signals = [
        this.i18n.lang,
        this.i18n.revision,
        this.i18n.isLoading,
        this.i18n.loadError,
      ];
    }
    const getTranslation = () => of({ held: TestBed.inject(Session).signals[0]() });
    setup({ lang: 'en', loader: { provide: TranslateLoader, useValue: { getTranslation } } });
    const { i18n, signals } = TestBed.inject(Session);
    expect([i18n.lang(), i18n.instant('held'), signals.every(isSignal)]).toEqual([
      'en',
      'en',
      true,
    ]);
  });
});

describe('withLoadInterceptor', () => {
  const append = (mark: string) =>
    withLoadInterceptor(
      () => (_, next) => next().pipe(map((texts) => ({ hi: texts['hi'] + mark }))),
    );

  it('wraps each load, the first outermost', () => {
    expect(setup({ lang: 'en' }, append('1'), append('2')).instant('hi')).toBe('Hello21');
  });

  it('fails the load when it throws or gives nothing', () => {
    spyOn(console, 'warn');
    const i18n = setup(
      {},
      withLoadInterceptor(
        () =>
          ({ lang }) =>
            lang === 'en' ? EMPTY : JSON.parse('{'),
      ),
    );
    for (const lang of ['en', 'de']) {
      expect(record(i18n.use(lang)).error).toEqual(jasmine.objectContaining({ lang }));
    }
  });
});

describe('a switch whose own catalog loads', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  it('happens although its base language fails', () => {
    const { i18n, loader } = setupManual({ lang: 'en', fallbackLang: 'en', langs: ['de'] });
    loader.give('en');
    const result = record(i18n.use('de-CH'));
    loader.give('de-CH', { hi: 'Grüezi' });
    loader.fail('de');
    expect([i18n.lang(), i18n.instant('hi'), i18n.instant('bye')]).toEqual([
      'de-CH',
      'Grüezi',
      'Goodbye',
    ]);
    expect([result.done, i18n.loadError()?.lang]).toEqual([true, 'de']);
  });

  it('happens although a scope fails', () => {
    const { i18n, loader } = setupManual({ lang: 'en', fallbackLang: 'en' });
    loader.give('en');
    lazy(provideChildTranslateService({ scope: 'cart' }));
    loader.give('cart/en', { title: 'Cart' });
    const result = record(i18n.use('de'));
    loader.give('de');
    loader.fail('cart/de');
    expect([i18n.lang(), i18n.instant('hi'), i18n.instant('cart.title')]).toEqual([
      'de',
      'Hallo',
      'Cart',
    ]);
    expect([result.done, i18n.loadError()?.scope]).toEqual([true, 'cart']);
  });
});

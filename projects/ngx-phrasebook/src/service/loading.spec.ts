import { NgZone, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  TranslateLoader,
  TranslationLoadError,
  provideTranslateCatalogLoader,
} from 'ngx-phrasebook';
import { EMPTY, of, throwError } from 'rxjs';
import { CATALOGS, record, render, setup, setupManual } from '../../test/harness';

describe('switching language', () => {
  beforeEach(() => spyOn(console, 'warn'));

  it('is tested with zones exactly when zone.js is loaded', () => {
    const inZone = TestBed.inject(NgZone).run(() => NgZone.isInAngularZone());
    expect(inZone).toBe('Zone' in globalThis);
  });

  it('takes effect before use() returns when the loader is synchronous', () => {
    const i18n = setup();
    i18n.use('de');
    expect([i18n.currentLang, i18n.lang(), i18n.instant('hi')]).toEqual(['de', 'de', 'Hallo']);
  });

  it('starts loading the configured language without being used', async () => {
    const load = jasmine.createSpy().and.returnValue(of({}));
    setup({ lang: 'de', loader: { provide: TranslateLoader, useValue: { getTranslation: load } } });
    await Promise.resolve();
    expect(load.calls.allArgs()).toEqual([['de']]);
  });

  it('lets the last call win, whichever catalog arrives last', () => {
    const { i18n, loader } = setupManual();
    const changes = record(i18n.onLangChange);
    const first = record(i18n.use('de'));
    i18n.use('en');
    loader.give('en');
    loader.give('de');
    expect(i18n.instant('hi')).toBe('Hello');
    expect(changes.values.map((event) => event.lang)).toEqual(['en']);
    expect(first.values).toEqual([CATALOGS.de]);
  });

  it('takes the earlier call when the last one fails', () => {
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.give('en');
    i18n.use('de');
    i18n.use('fr');
    loader.give('de');
    expect(i18n.currentLang).toBe('en');
    loader.fail('fr');
    expect(i18n.currentLang).toBe('de');
  });

  it('makes one request for two calls, and both wait for it', () => {
    const { i18n, loader } = setupManual();
    const calls = [record(i18n.use('en')), record(i18n.use('en'))];
    expect(calls.map((call) => call.values)).toEqual([[], []]);
    loader.give('en');
    expect(calls.map((call) => call.values)).toEqual([[CATALOGS.en], [CATALOGS.en]]);
    expect(loader.requests).toEqual(['en']);
  });

  it('names the previous language', () => {
    const i18n = setup();
    const changes = record(i18n.onLangChange);
    ['en', 'de', 'de'].forEach((lang) => i18n.use(lang));
    expect(changes.values).toEqual([
      { lang: 'en', translations: CATALOGS.en },
      { lang: 'de', translations: CATALOGS.de, previousLang: 'en' },
    ]);
  });

  it('keeps events in order when a listener switches again', () => {
    const i18n = setup();
    i18n.onLangChange.subscribe(({ lang }) => lang === 'de' && i18n.use('en'));
    const changes = record(i18n.onLangChange);
    i18n.use('de');
    expect(changes.values.map((event) => event.lang)).toEqual(['de', 'en']);
  });

  it('makes get wait for the fallback only when it needs it', () => {
    const { i18n, loader } = setupManual();
    i18n.use('de');
    i18n.setDefaultLang('en');
    const [hi, bye] = [record(i18n.get('hi')), record(i18n.get('bye'))];
    loader.give('de');
    expect([hi.values, bye.values]).toEqual([['Hallo'], []]);
    loader.give('en');
    expect(bye.values).toEqual(['Goodbye']);
    expect(i18n.instant('bye')).toBe('Goodbye');
  });

  it('loads a language without switching', () => {
    const i18n = setup({ lang: 'en' });
    expect(record(i18n.load('de')).values).toEqual([CATALOGS.de]);
    expect([i18n.currentLang, i18n.langs]).toEqual(['en', ['en', 'de']]);
  });

  it('ends on the fresh catalog when a loader emits a cached one first', async () => {
    const { i18n, loader } = setupManual({ lang: 'en' });
    const stream = record(i18n.stream('hi'));
    const view = await render(`{{ 'hi' | translate }}`);
    loader.answer('en').next({ hi: 'cached' });
    expect(await view.text()).toBe('cached');
    loader.give('en', { hi: 'fresh' });
    expect(await view.text()).toBe('fresh');
    expect(stream.values).toEqual(['cached', 'fresh']);
  });

  const failures = {
    errors: () => throwError(() => new Error('offline')),
    throws: () => {
      throw new Error('offline');
    },
    'completes empty': () => EMPTY,
    'gives null': () => of(null),
    'gives a string': () => of('<html>'),
    'gives an array': () => of([]),
    'returns no Observable': () => undefined,
  };
  for (const [name, failure] of Object.entries(failures)) {
    it(`changes nothing when the loader ${name}, and tries again`, () => {
      const answers = [() => of(CATALOGS.en), failure, failure, () => of(CATALOGS.de)];
      const loader = { getTranslation: () => answers.shift()?.() };
      const i18n = setup({ lang: 'en', loader: { provide: TranslateLoader, useValue: loader } });
      i18n.use('de');
      const { error } = record(i18n.use('de'));
      expect(error).toBeInstanceOf(TranslationLoadError);
      expect(error).toEqual(jasmine.objectContaining({ lang: 'de', cause: jasmine.any(Error) }));
      expect([i18n.currentLang, i18n.instant('hi'), i18n.langs]).toEqual(['en', 'Hello', ['en']]);
      i18n.use('de');
      expect(i18n.instant('hi')).toBe('Hallo');
    });
  }

  it('reports use(undefined) without asking the loader', () => {
    const { i18n, loader } = setupManual();
    expect(String(record(i18n.use(undefined as never)).error)).toContain('empty or undefined');
    expect(loader.requests).toEqual([]);
  });

  it('keeps the old texts during reloadLang, and after a failed one', async () => {
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.give('en');
    i18n.set('hi', 'edited');
    const view = await render(`{{ 'hi' | translate }}`);
    const failed = record(i18n.reloadLang('en'));
    loader.fail('en');
    expect(failed.error).toBeInstanceOf(TranslationLoadError);
    i18n.reloadLang('en');
    expect(await view.text()).toBe('edited');
    loader.give('en', { hi: 'new' });
    expect(await view.text()).toBe('new');
  });

  it('loads a language again after resetLang, at the next use', () => {
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.give('en');
    i18n.resetLang('en');
    expect([i18n.instant('hi'), loader.requests]).toEqual(['hi', ['en']]);
    i18n.use('en');
    loader.give('en');
    expect(i18n.instant('hi')).toBe('Hello');
  });

  it('runs an effect that writes only once', () => {
    const i18n = setup({ lang: 'en' });
    let runs = 0;
    TestBed.runInInjectionContext(() =>
      effect(() => {
        runs++;
        i18n.setTranslation(i18n.currentLang, { hi: `run ${runs}` });
        i18n.set('bye', `run ${runs}`);
        i18n.addLangs([`x${runs}`]);
        i18n.reloadLang('de');
      }),
    );
    TestBed.tick();
    i18n.set('other', 'text');
    TestBed.tick();
    expect(runs).toBe(1);
  });

  it('leaves no caller waiting when the app is destroyed', async () => {
    const { i18n, loader } = setupManual();
    const call = record(i18n.use('en'));
    const text = i18n.getAsync('hi');
    TestBed.resetTestingModule();
    expect([call.done, loader.answer('en').observed, await text]).toEqual([true, false, 'hi']);
  });
});

describe('the catalog loader', () => {
  it('loads a dynamic import', async () => {
    const loader = provideTranslateCatalogLoader({ de: () => import('../../test/de.json') });
    expect(await setup({ lang: 'de', loader }).getAsync('sign in')).toBe('Anmelden');
  });

  it('keeps a group named default', async () => {
    const de = () => Promise.resolve({ default: { a: 'A' } });
    const i18n = setup({ lang: 'de', loader: provideTranslateCatalogLoader({ de }) });
    expect(await i18n.getAsync('default.a')).toBe('A');
  });

  it('lists its languages when asked for another', () => {
    spyOn(console, 'warn');
    expect(String(record(setup().use('constructor')).error)).toContain('only for: en, de');
  });
});

import fc from 'fast-check';
import {
  type MissingKeyOptions,
  provideChildTranslateService,
  provideMissingKeyReporter,
  provideTranslateCatalogLoader,
  withDebug,
  withKeyReferences,
} from 'ngx-phrasebook';
import { lazy, setup, setupManual, setupWith } from '../../test/harness';

describe('provideMissingKeyReporter', () => {
  const config = (options?: MissingKeyOptions) => ({
    lang: 'de',
    fallbackLang: 'en',
    missingTranslationHandler: provideMissingKeyReporter(options),
  });
  let warn: jasmine.Spy;
  beforeEach(() => void (warn = spyOn(console, 'warn')));

  it('warns once per key and language', () => {
    const i18n = setup(config());
    expect(['nope', 'nope', 'bye'].map((key) => i18n.instant(key))).toEqual([
      'nope',
      'nope',
      'Goodbye',
    ]);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/"nope" in "de"/));
  });

  it('can ignore', () => {
    setup(config({ missing: 'ignore' })).instant('nope');
    expect(warn).not.toHaveBeenCalled();
  });

  it('can throw, but not for a mere question', () => {
    const i18n = setup(config({ missing: 'throw', fallback: 'throw' }));
    expect([i18n.hasTranslationKey('nope'), i18n.hasTranslationKey('bye')]).toEqual([false, true]);
    expect(() => i18n.instant('nope')).toThrowError(/"nope" in "de"/);
    expect(() => i18n.instant('bye')).toThrowError(/"bye" in "de".*"en"/);
  });

  it('notices a fallback, but not a base language or a catalog on its way', () => {
    const { i18n, loader } = setupManual({
      ...config({ fallback: 'warn' }),
      lang: 'de-CH',
      langs: ['de'],
    });
    loader.give('en');
    i18n.instant('hi');
    loader.give('de');
    loader.give('de-CH', {});
    i18n.instant(['hi', 'bye', 'bye']);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/"bye" in "de-CH".*"en"/));
  });
});

describe('withDebug', () => {
  it('puts the supplying language before each text', () => {
    const i18n = setup({ lang: 'de', fallbackLang: 'en' }, withDebug());
    expect(i18n.instant(['greet', 'bye'], { name: 'Ada' })).toEqual({
      greet: '[de] Hallo Ada',
      bye: '[en] Goodbye',
    });
    expect(i18n.instant<object>('form')).toEqual({ title: '[de] Anmelden' });
  });

  it('pseudo-localises, leaving params, tags, entities and ICU syntax alone', () => {
    const i18n = setupWith(
      { a: 'Hi <b class="x">{{name}}</b>&amp;', b: '{n, plural, one {a {x}} other {{{n}} be}}' },
      {},
      withDebug({ mode: 'pseudo' }),
    );
    expect(i18n.instant('a', { name: 'Ada' })).toBe('⟦Ĥí <b class="x">Ada</b>&amp;~⟧');
    expect(i18n.instant('b')).toBe('⟦{n, plural, one {á {x}} other {{{n}} ƀé}}~⟧');
  });

  it('lengthens any text, and keeps its params', () => {
    const i18n = setupWith({}, {}, withDebug({ mode: 'pseudo' }));
    const words = fc.stringMatching(/^[a-zA-Zя ]{0,30}$/);
    const property = fc.property(words, words, (before, after) => {
      i18n.set('k', `${before}{{user.name}}${after}`);
      const text = i18n.instant('k', { user: { name: 'Ada' } });
      return text.includes('Ada') && text.length >= 1.3 * (before + after).length;
    });
    expect(() => fc.assert(property, { seed: 1 })).not.toThrow();
  });
});

describe('withKeyReferences', () => {
  const references = (catalog: object) => setupWith(catalog, {}, withKeyReferences());

  it('fills a placeholder from the catalog, with the same params, unless a param has its name', () => {
    const i18n = references({
      app: { name: '{{who}} Shop' },
      hi: 'Welcome to {{app.name}}, {{x}}',
    });
    expect(i18n.instant('hi', { who: 'Ada' })).toBe('Welcome to Ada Shop, {{x}}');
    expect(i18n.instant('hi', { app: { name: 'Mine' } })).toBe('Welcome to Mine, {{x}}');
  });

  it('follows an edit, and does not look into params', () => {
    const i18n = references({ name: 'Old', hi: '{{name}} {{p}}' });
    i18n.instant('hi');
    i18n.set('name', 'New');
    expect(i18n.instant('hi', { p: '{{name}}' })).toBe('New {{name}}');
  });

  it('ends on a cycle, and leaves the placeholder', () => {
    const i18n = references({ city: 'In {{city}}', a: 'A{{b}}', b: 'B{{a}}' });
    expect(i18n.instant(['city', 'a', 'b'])).toEqual({
      city: 'In {{city}}',
      a: 'AB{{a}}',
      b: 'BA{{b}}',
    });
  });

  it('stays small when each message names the next twice', () => {
    const entries = Array.from({ length: 40 }, (_, n) => [`k${n}`, `{{k${n + 1}}}{{k${n + 1}}}`]);
    expect(references(Object.fromEntries(entries)).instant('k0').length).toBeLessThan(50_000);
  });

  it('is inherited by a child that adds a feature of its own', () => {
    references({ name: 'Shop' });
    const loader = provideTranslateCatalogLoader({ en: { title: 'The {{name}}' } });
    const { i18n } = lazy(provideChildTranslateService({ loader }, withDebug()));
    expect(i18n.instant('title')).toBe('[en] The [en] Shop');
  });
});

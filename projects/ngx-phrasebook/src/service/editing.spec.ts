import { TranslateCompiler } from 'ngx-phrasebook';
import { nested, record, setup, setupManual, setupWith } from '../../test/harness';

describe('editing catalogs', () => {
  for (const moment of ['before', 'during', 'after']) {
    it(`keeps both the file and a merge made ${moment} use()`, () => {
      const { i18n, loader } = setupManual();
      const merge = (now) =>
        now === moment && i18n.setTranslation('de', { x: 'X', hi: 'Hi' }, true);
      merge('before');
      i18n.use('de');
      merge('during');
      loader.give('de');
      merge('after');
      expect(i18n.instant(['x', 'hi', 'form.title'])).toEqual({
        x: 'X',
        hi: 'Hi',
        'form.title': 'Anmelden',
      });
    });
  }

  it('loads nothing for a language that was set whole', () => {
    const { i18n, loader } = setupManual();
    i18n.setTranslation('de', { x: 'X' });
    i18n.use('de');
    expect([i18n.instant('x'), loader.requests]).toEqual(['X', []]);
  });

  it('ends a load in flight when the language is set whole', () => {
    const { i18n, loader } = setupManual();
    const call = record(i18n.use('de'));
    i18n.setTranslation('de', { x: 'X' });
    loader.give('de');
    expect([call.values, i18n.instant('hi')]).toEqual([[{ x: 'X' }], 'hi']);
  });

  it('sets a flat key in place', () => {
    const i18n = setupWith({ 'm.x': '1', 'm.y': '2' });
    i18n.set('m.x', '3');
    expect(i18n.instant(['m.x', 'm.y'])).toEqual({ 'm.x': '3', 'm.y': '2' });
    expect(i18n.translations['en']).toEqual({ 'm.x': '3', 'm.y': '2' });
  });

  it('keeps a and a.b apart, in either order', () => {
    const i18n = setupWith({});
    ['a', 'a.b', 'c.d', 'c'].forEach((key) => i18n.set(key, `<${key}>`));
    expect(i18n.translations['en']).toEqual({ a: '<a>', 'a.b': '<a.b>', c: '<c>', 'c.d': '<c.d>' });
  });

  it('shows an edit in its group, and leaves the objects that it was given alone', () => {
    const file = Object.freeze({ g: Object.freeze({ a: 'A', list: Object.freeze(['x', 'y']) }) });
    const i18n = setupWith(file);
    i18n.setTranslation('en', Object.freeze({ g: Object.freeze({ b: 'B' }) }), true);
    i18n.set('g.c', 'C');
    i18n.set('g.list.1', 'z');
    expect(i18n.instant<object>('g')).toEqual({ a: 'A', b: 'B', c: 'C', list: ['x', 'z'] });
  });

  it('changes no prototype', () => {
    const hostile = () =>
      JSON.parse('{"__proto__": {"bad": "x"}, "g": {"__proto__": {"bad": "x"}}}');
    const i18n = setupWith(hostile());
    i18n.setTranslation('en', hostile(), true);
    i18n.set('__proto__.bad', 'x');
    i18n.set('constructor.prototype.bad', 'x');
    for (const key of ['bad', '__proto__', '__proto__.bad', 'g.bad', 'g.__proto__.bad']) {
      expect(i18n.instant(key)).toBe(key);
    }
    expect(['bad' in {}, 'bad' in i18n.instant<object>('g')]).toEqual([false, false]);
  });

  it('accepts 100 levels and refuses more, changing nothing', () => {
    const i18n = setupWith({ hi: 'Hello' });
    const circular = { self: {} };
    circular.self = circular;
    for (const catalog of [nested(101), nested(50_000), circular]) {
      for (const merge of [true, false]) {
        expect(() => i18n.setTranslation('en', { hi: 'x', catalog }, merge)).toThrowError(
          /past 100 levels/,
        );
      }
    }
    expect(() => i18n.set('x.'.repeat(100) + 'x', 'text')).toThrowError(/past 100 levels/);
    expect(i18n.instant('hi')).toBe('Hello');
    i18n.setTranslation('en', nested(100), true);
    expect(i18n.instant('x.'.repeat(99) + 'x')).toBe('deep');
  });

  it('refuses to read past 100 levels of what a loader gave', () => {
    const i18n = setupWith({ hi: 'Hello', ...nested(50_000) });
    expect(() => i18n.instant('x')).toThrowError(/past 100 levels/);
    expect(i18n.instant('hi')).toBe('Hello');
  });

  it('touches no other key to load, set or read one', () => {
    const touched: unknown[] = [];
    const file = new Proxy(
      { a: 'A', b: 'B' },
      {
        ownKeys: (target) => (touched.push('all'), Reflect.ownKeys(target)),
        get: (target, name) => (touched.push(name), target[name]),
      },
    );
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.give('en', file);
    i18n.onTranslationChange.subscribe();
    i18n.set('c', 'C');
    expect(i18n.instant('a')).toBe('A');
    expect(touched).toEqual(['a']);
  });

  it('passes loaded and set texts through the compiler', () => {
    const compiler = {
      compile: (text, lang) => () => `${lang}:${text}`,
      compileTranslations: (catalog, lang) => ({ hi: `${lang}:${catalog.hi}` }),
    };
    const i18n = setup({
      lang: 'de',
      compiler: { provide: TranslateCompiler, useValue: compiler },
    });
    i18n.set('x', 'X');
    expect(i18n.instant(['hi', 'x'])).toEqual({ hi: 'de:Hallo', x: 'de:X' });
  });

  it('explains a write that it cannot place', () => {
    const i18n = setup();
    expect(() => i18n.set('k', 'v')).toThrowError(/"k": pass a language/);
    expect(() => i18n.setTranslation('en', null as never)).toThrowError(/must be an object.*null/);
  });
});

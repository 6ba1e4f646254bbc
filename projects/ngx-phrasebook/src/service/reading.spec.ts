import { computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { _, provideTranslateCatalogLoader, translate } from 'ngx-phrasebook';
import { record, setup, setupManual, setupWith } from '../../test/harness';

describe('keys', () => {
  it('finds nested, flat and mixed keys, with spaces and stray dots', () => {
    const i18n = setupWith({
      a: '1',
      'a.b': '2',
      'Try again.': '3',
      'Sign in': '4',
      m: { 'b.c': '5' },
      'x.y': { z: '6' },
      '..': '7',
    });
    const keys = ['a', 'a.b', 'Try again.', 'Sign in', 'm.b.c', 'x.y.z', '..'];
    expect(keys.map((key) => i18n.instant(key)).join('')).toBe('1234567');
  });

  it('counts only own entries', () => {
    const i18n = setupWith({ a: 'text', list: ['x'], valueOf: 'mine' });
    for (const key of [
      'hasOwnProperty',
      'constructor',
      'a.length',
      'a.0',
      'list.length',
      'list.map',
    ]) {
      expect([i18n.instant(key), i18n.hasTranslationKey(key)]).toEqual([key, false]);
    }
    expect([i18n.instant('valueOf'), i18n.instant('list.0')]).toEqual(['mine', 'x']);
  });

  it('returns a group intact, as a copy', () => {
    const group = { n: 0, yes: false, list: ['{{a}}', 2, { b: '{{a}}' }], 'p.q': 'P' };
    const i18n = setupWith({ group });
    const result = i18n.instant<typeof group>('group', { a: 'A' });
    expect(result).toEqual({ ...group, list: ['A', 2, { b: 'A' }] });
    i18n.instant<typeof group>('group').list.pop();
    expect(group.list).toEqual(['{{a}}', 2, { b: '{{a}}' }]);
  });

  it('gives an empty text for an empty key', () => {
    const i18n = setupWith({});
    expect([i18n.instant(''), ...record(i18n.get('')).values]).toEqual(['', '']);
  });

  it('calls a message that is a function', () => {
    const i18n = setupWith({ files: ({ n = 0 }) => (n === 1 ? 'one file' : `${n} files`) });
    expect([i18n.instant(_('files'), { n: 1 }), i18n.instant('files')]).toEqual([
      'one file',
      '0 files',
    ]);
  });

  for (const [emptyIsMissing, expected] of [
    [false, ''],
    [true, 'Hello'],
  ] as const) {
    it(`lets null fall back, and with emptyIsMissing ${emptyIsMissing} shows "${expected}" for ""`, () => {
      const i18n = setup({ fallbackLang: 'en', emptyIsMissing });
      i18n.setTranslation('fr', { hi: '', bye: null });
      i18n.use('fr');
      expect(i18n.instant(['hi', 'bye'])).toEqual({ hi: expected, bye: 'Goodbye' });
    });
  }

  it('does not fall back with useDefaultLang off', () => {
    expect(setup({ lang: 'de', defaultLanguage: 'en', useDefaultLang: false }).instant('bye')).toBe(
      'bye',
    );
  });
});

describe('placeholders', () => {
  class User {
    get name() {
      return 'Ada';
    }
  }
  const cases: [string, object, string][] = [
    ['{{a}}|{{ a }}|{{a  }}|{{$a}}', { a: 1, $a: 2 }, '1|1|1|2'],
    ['{{user.name}}', { user: new User() }, 'Ada'],
    ['{{user.name}}', { 'user.name': 'flat' }, 'flat'],
    ['{{p[0].value}} {{rows.length}}', { p: [{ value: 'v' }], rows: [1, 2] }, 'v 2'],
    ['{{a}} {{b}} [{{c}}]', { a: 0, b: false, c: '' }, '0 false []'],
    ['{{ absent }} {{a.b.c}} {{none}}', { a: 1, none: null }, '{{ absent }} {{a.b.c}} {{none}}'],
    [
      '{{toString}} {{constructor.name}} {{__proto__}}',
      {},
      '{{toString}} {{constructor.name}} {{__proto__}}',
    ],
    ['{{a}} {{b}}', { a: '{{b}}', b: "$1 $& $$ $'" }, "{{b}} $1 $& $$ $'"],
    ['{{{a}}} {{a} {{}}', { a: 1 }, '{1} {{a} {{}}'],
  ];
  for (const [message, params, expected] of cases) {
    it(`turns ${message} into ${expected}`, () => {
      expect(setupWith({ message }).instant('message', params)).toBe(expected);
    });
  }
});

describe('reactive reads', () => {
  it('lets a computed follow instant and currentLang', () => {
    const i18n = setup({ lang: 'en' });
    const text = computed(() => i18n.instant('hi'));
    const lang = computed(() => i18n.currentLang);
    expect([text(), lang()]).toEqual(['Hello', 'en']);
    i18n.use('de');
    expect([text(), lang()]).toEqual(['Hallo', 'de']);
  });

  it('follows signals given as key, params and language', () => {
    setup({ lang: 'en' });
    const [key, name, lang] = [signal('hi'), signal('Ada'), signal('en')];
    const text = TestBed.runInInjectionContext(() =>
      translate(key, () => ({ name: name() }), lang),
    );
    expect(text()).toBe('Hello');
    key.set('greet');
    expect(text()).toBe('Hello Ada');
    name.set('Alan');
    lang.set('de');
    expect(text()).toBe('Hallo Alan');
  });

  it('loads a language that a read names, without switching', async () => {
    const { i18n, loader } = setupManual({ lang: 'en' });
    loader.give('en');
    const text = i18n.translate('hi', undefined, 'de');
    const promise = i18n.getAsync('hi', undefined, 'de');
    expect(text()).toBe('');
    loader.give('de');
    expect([text(), await promise, i18n.currentLang]).toEqual(['Hallo', 'Hallo', 'en']);
    expect(loader.requests).toEqual(['en', 'de']);
  });

  it('streams each language and each change of the text', () => {
    const i18n = setup({ lang: 'en' });
    const [stream, edits] = [
      record(i18n.stream('hi')),
      record(i18n.getStreamOnTranslationChange('hi')),
    ];
    i18n.use('de');
    i18n.set('other', 'x');
    i18n.set('hi', 'Servus');
    expect(stream.values).toEqual(['Hello', 'Hallo', 'Servus']);
    expect(edits.values).toEqual(['Hello', 'Hallo', 'Servus']);
  });

  it("tells the browser's language", () => {
    spyOnProperty(navigator, 'languages').and.returnValue(['de-CH', 'en']);
    const i18n = setup();
    expect([i18n.getBrowserLang(), i18n.getBrowserCultureLang()]).toEqual(['de', 'de-CH']);
  });
});

describe('a group with untranslated members', () => {
  const en = { picker: { ok: 'OK', days: ['Mon', 'Tue'], more: { today: 'Today {{n}}' } } };
  const de = { picker: { ok: null, own: null, days: [null, 'Di', null], more: { today: '' } } };
  const loader = provideTranslateCatalogLoader({ en, de });

  it("has the fallback's texts for them, or leaves them out", () => {
    const i18n = setup({ loader, lang: 'de', fallbackLang: 'en', emptyIsMissing: true });
    expect(i18n.instant<object>('picker', { n: 1 })).toEqual({
      ok: 'OK',
      days: ['Mon', 'Di', null],
      more: { today: 'Today 1' },
    });
  });

  it('follows a fallback that comes later', () => {
    const i18n = setup({ loader, lang: 'de' });
    const picker = i18n.translate<{ ok?: string }>('picker');
    expect({ ok: 'Default', ...picker() }.ok).toBe('Default');
    i18n.setFallbackLang('en');
    expect(picker().ok).toBe('OK');
  });
});

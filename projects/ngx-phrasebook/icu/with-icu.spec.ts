import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  type TranslateFeature,
  provideTranslateCatalogLoader,
  withDebug,
  withFormatLocale,
  withKeyReferences,
  withParamIsolation,
} from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { render, setup, setupWith } from '../test/harness';

const FILES = '{n, plural, one {# file} other {# files}}';

function icu(catalogs: Record<string, object>, ...features: TranslateFeature[]) {
  const [lang, fallbackLang] = Object.keys(catalogs);
  return setup(
    { lang, fallbackLang, loader: provideTranslateCatalogLoader(catalogs) },
    withIcu(),
    ...features,
  );
}

describe('withIcu', () => {
  const cases: [string, object | undefined, string][] = [
    [`Hi {{name}}, ${FILES}`, { name: 'Ada', n: 1200 }, 'Hi Ada, 1,200 files'],
    [
      '{n, plural, offset:1 =0 {nobody} =1 {{who}} one {{who} and # other} other {{who} and # others}}',
      { n: 3, who: 'Ada' },
      'Ada and 2 others',
    ],
    ['{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { n: 23 }, '23rd'],
    [`{g, select, f {She has ${FILES}} other {They}}`, { g: 'f', n: '1' }, 'She has 1 file'],
    ['{g, select, true {on} other {off}}', { g: true }, 'on'],
    ['{g, select, a {A} other {O}}', { g: 'constructor' }, 'O'],
    ['{minutes, plural, other {{{minutes}} minutes ago}}', { minutes: 5 }, '5 minutes ago'],
    ['{u.n, plural, other {{{ u.name }}/{u.name}: #}}', { u: { n: 2, name: 'Ada' } }, 'Ada/Ada: 2'],
    ["{n, plural, other {l'an de '{{g}}'} }", { n: 2, g: 'X' }, "l'an de 'X'"],
    ["{n, plural, other {it''s '{'#'}' '#'}}", { n: 2 }, "it's {2} #"],
    ['{n, plural, other {{{a}} {b}}}', { n: 2, a: '{b} #', b: '{{a}}' }, '{b} # {{a}}'],
    [`${FILES} {{a}} {b} {c, number}`, undefined, '{n} files {{a}} {b} {c}'],
    [FILES, { n: 'many' }, 'many files'],
    ['{p, number, ::currency/EUR} {q, number, percent}', { p: 3.5, q: 0.25 }, '€3.50 25%'],
    ['{p, number}', { p: 12345678901234567891n }, '12,345,678,901,234,567,891'],
    ['{d, date, ::yMMMd} {d, time, ::Hm}', { d: '2024-03-01' }, 'Mar 1, 2024 00:00'],
    ['{d, date}', { d: 'soon' }, 'soon'],
    ["l'{{item}} and ''", { item: 'eau' }, "l'eau and ''"],
    ['Use ${code}, {{name} and {a, b}', { name: 'x' }, 'Use ${code}, {{name} and {a, b}'],
    ['{a} and {{b}}, not {c}', { a: '{{b}}', b: '{a}' }, '{{b}} and {a}, not {c}'],
  ];
  for (const [message, params, text] of cases) {
    it(`shows ${message} as ${text}`, () => {
      expect(icu({ en: { message } }).instant('message', params)).toBe(text);
    });
  }

  it('changes no message without a typed argument, when no lone name is given', () => {
    const plain = setupWith({});
    plain.lang();
    const message = fc
      .array(
        fc.constantFrom('{{a}}', '{{ b.c }}', '{x}', '{', '}', "'", "''", '#', ',', ' ', '<b>'),
      )
      .map((parts) => parts.join(''));
    const params = { a: '{x}', b: { c: 0 } };
    const samples = fc.sample(message, { seed: 4, numRuns: 1000 });
    const show = (i18n: typeof plain) =>
      samples.map((text) => (i18n.set('k', text), i18n.instant('k', params)));
    const before = show(plain);
    TestBed.resetTestingModule();
    expect(show(icu({ en: {} }))).toEqual(before);
  });

  it('never throws, whatever the message', () => {
    spyOn(console, 'warn');
    const i18n = icu({ en: {} });
    const part = fc.constantFrom(
      '{n, plural,',
      '{n, select,',
      '{n, date',
      ', ::',
      'other {',
      'one',
      '{{n}}',
      '{',
      '}',
      "'",
      '#',
      'y',
    );
    const property = fc.property(
      fc.array(part),
      fc.anything({ withBigInt: true, withDate: true }),
      (parts, n) => {
        fc.pre(typeof n !== 'object' || n instanceof Date);
        i18n.set('k', parts.join(''));
        return typeof i18n.instant('k', { n }) === 'string';
      },
    );
    expect(() => fc.assert(property, { seed: 4, numRuns: 2000 })).not.toThrow();
  });

  const deep = (levels: number) => '{n, select, other {'.repeat(levels) + 'x' + '}}'.repeat(levels);
  const malformed = {
    'missing other clause': '{n, plural, one {x}}',
    'expect argument closing brace': '{n, plural, other {x}',
    'past 20 levels': deep(21),
    '::currency/EUR': '{n, number, currency}',
  };
  for (const [cause, bad] of Object.entries(malformed)) {
    it(`lets only the malformed key fall back, with one warning: ${cause}`, () => {
      const warn = spyOn(console, 'warn');
      const i18n = icu({ de: { bad, good: deep(20) }, en: { bad: FILES } });
      i18n.instant('bad');
      i18n.set('other', 'x');
      expect(i18n.instant(['bad', 'good'], { n: 1 })).toEqual({ bad: '1 file', good: 'x' });
      expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(`"bad" in "de".*${cause}`));
    });
  }

  it('uses the rules of the language that supplied the message', () => {
    const i18n = icu({
      ja: {},
      pl_PL: { k: '{n, plural, one {plik} few {pliki} many {plików} other {pliku}}' },
    });
    expect([1, 22, 5, 1.5].map((n) => i18n.instant('k', { n }))).toEqual([
      'plik',
      'pliki',
      'plików',
      'pliku',
    ]);
  });

  it('formats in a chosen locale, which may change, and keeps the grammar of the language', async () => {
    const locale = signal('fr');
    icu(
      { en: { k: FILES } },
      withFormatLocale(() => locale()),
    );
    const { text } = await render(`{{ 'k' | translate: { n: 1.5 } }}`);
    expect(await text()).toBe('1,5 files');
    locale.set('en-GB');
    expect(await text()).toBe('1.5 files');
  });

  it('works within groups, with key references and with pseudo-localisation', () => {
    const catalog = { unit: 'a', g: { k: '{n, plural, other {# {{unit}}}}' } };
    const i18n = icu({ en: catalog }, withDebug({ mode: 'pseudo' }), withKeyReferences());
    expect(i18n.instant<object>('g', { n: 2 })).toEqual({ k: '⟦2 ⟦á~⟧~⟧' });
  });
});

describe('withParamIsolation', () => {
  it('isolates printed params of right-to-left messages only, and none within a tag', () => {
    const ar = { a: '<a href="{{x}}">{{x}}</a>', b: '{x, select, c {{x}} other {}}' };
    const i18n = icu({ ar, en: { c: '{{x}}' } }, withParamIsolation());
    expect(Object.values(i18n.instant(['a', 'b', 'c'], { x: 'c' }))).toEqual([
      '<a href="c">\u2068c\u2069</a>',
      '\u2068c\u2069',
      'c',
    ]);
  });
});

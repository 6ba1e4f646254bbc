import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { withIcu } from 'ngx-phrasebook/icu';
import { setupWith } from '../test/harness';

const LANGS = ['en', 'ar', 'pl', 'ja', 'ru', 'fr', 'cy', 'he', 'lt', 'sl', 'ga', 'hi'];
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many'];
const FORMATS = [
  ...[
    '',
    ', integer',
    ', percent',
    ', ::currency/EUR',
    ', ::compact-short',
    ', ::.00',
    ', ::percent',
    ', ::unit/meter sign-always',
  ].map((style) => `{n, number${style}}`),
  ...['', ', short', ', medium', ', long', ', full'].flatMap((style) => [
    `{d, date${style}}`,
    `{d, time${style}}`,
  ]),
  '{d, date, ::yMMMMEEEEd}',
  '{d, time, ::jmm}',
];

const { message } = fc.letrec<{ message: string; choice: string }>((tie) => {
  const choice = (head: fc.Arbitrary<string>, names: string[]) =>
    fc
      .tuple(head, fc.subarray(names), fc.array(tie('message'), { minLength: 2, maxLength: 2 }))
      .map(([start, chosen, texts]) => {
        const branches = [...chosen, 'other'].map(
          (name, index) => `${name} {${name} ${texts[index % 2]}}`,
        );
        return `{${start} ${branches.join(' ')}}`;
      });
  const leaf = fc.constantFrom('text', '#', '{n}', '{ g }', "it''s", "'{'", ...FORMATS);
  return {
    choice: fc.oneof(
      choice(fc.constantFrom('n, plural,', 'm, plural, offset:1', 'm, selectordinal,'), [
        '=0',
        '=1',
        ...CATEGORIES,
      ]),
      choice(fc.constant('g, select,'), ['f', 'm']),
    ),
    message: fc
      .array(fc.oneof({ maxDepth: 2 }, leaf, tie('choice')), { maxLength: 2 })
      .map((parts) => parts.join(' ')),
  };
});

const count = fc.oneof(
  fc.integer({ min: -3, max: 12 }),
  fc.integer({ min: -2000, max: 2e6 }),
  fc.integer({ min: -300, max: 300 }).map((n) => n / 100),
);
const params = fc.record({
  n: count,
  m: count,
  g: fc.constantFrom('f', 'm', 'x'),
  d: fc.integer({ min: 0, max: 2e12 }),
});

describe('ICU messages, against intl-messageformat', () => {
  for (const lang of LANGS) {
    it(`read the same in ${lang}`, () => {
      const i18n = setupWith({}, {}, withIcu());
      i18n.setTranslation(lang, {});
      const property = fc.property(message, params, (body, values) => {
        const text = `{m, number} ${body}`;
        i18n.set('k', text, lang);
        return i18n.instant('k', values, lang) === new IntlMessageFormat(text, lang).format(values);
      });
      expect(() => fc.assert(property, { seed: LANGS.indexOf(lang), numRuns: 300 })).not.toThrow();
    });
  }

  it('reach all six Arabic categories', () => {
    const text = `{n, plural, ${[...CATEGORIES, 'other'].map((name) => `${name} {${name}}`).join(' ')}}`;
    const i18n = setupWith({}, {}, withIcu());
    i18n.setTranslation('ar', { text });
    const counts = [0, 1, 2, 3, 11, 100, 0.5, -2];
    const shown = counts.map((n) => i18n.instant('text', { n }, 'ar'));
    expect(shown).toEqual([...CATEGORIES, 'other', 'other', 'two']);
    expect(shown).toEqual(
      counts.map((n) => new IntlMessageFormat(text, 'ar').format({ n }) as string),
    );
  });
});

import { provideTranslateCatalogLoader, withTimeZone } from 'ngx-phrasebook';
import { type IcuOptions, withIcu } from 'ngx-phrasebook/icu';
import { setup } from '../test/harness';

function show(k: string, params?: object, options?: IcuOptions): string {
  const loader = provideTranslateCatalogLoader({ en: { k } });
  return setup({ lang: 'en', loader }, withIcu(options)).instant('k', params).replace(/\s/g, ' ');
}

describe('ICU syntax', () => {
  const params = { n: 2, who: 'Ada', s: 'in-progress', t: 'on hold' };
  // The message, its text, and that with `allMessages` where it differs.
  const cases = [
    ["Press '#' for {n, number}", "Press '#' for 2"],
    ["{s, select, other {'#' '|' '{'}}", "'#' '|' {"],
    ["{n, plural, other {'#' # '|' '{''}'}} '#'", "# 2 '|' {'} '#'"],
    ["{n, plural, other {{s, select, other {'#' #}}}}", "'#' #", '# 2'],
    ['{n, plural, other {&#169; &#xA9; #}}', '&#169; &#xA9; 2'],
    ['{s, select, done {A} in-progress {B}}', 'B'],
    ['{t, select, a.b {A} on hold {B} __proto__ {C} 1 {D}}', 'B'],
    ['[{s, select, done {A}}]', '[]'],
    ['{n, plural, =1.5 {A} 2 {B} other {C}}', 'B'],
    ['{n, plural, offset: 1 one {# more} other {C}}', '1 more'],
    ['{n, number, currency:EUR}', '€2.00'],
    ["It''s {who}", "It''s Ada", "It's Ada"],
    ["It''s", "It''s", "It's"],
    ["'{'", "'{'", '{'],
    ["Type '{who} isn''t' now", "Type 'Ada isn''t' now", "Type {who} isn't now"],
    ["l'{who} {{who}}", "l'Ada Ada"],
    ['{n, number, ::percent}', '200%'],
    ['{n, number, ::% .0}', '200.0%'],
    ['{n, number, ::percent scale/100}', '200%'],
    ['{n, number, ::percent scale/1}', '2%'],
    ['{n, number, ::percnt}', '2'],
    ['{n, number, ::scale/x}', '2'],
  ];
  for (const [message, text, all = text] of cases) {
    it(`shows ${message} as ${text}`, () => expect(show(message, params)).toBe(text));
    it(`shows ${message} as ${all} with allMessages`, () =>
      expect(show(message, params, { allMessages: true })).toBe(all));
  }

  const malformed = {
    'a { b': 'argument',
    '{s, select, a-b {A} a-b {B}}': 'duplicate',
    '{n, plural, one two {A} other {B}}': '"one two" is not a plural argument selector',
  };
  for (const [message, cause] of Object.entries(malformed)) {
    it(`names the fault of ${message}`, () => {
      const warn = spyOn(console, 'warn');
      expect(show(message, params, { allMessages: true })).toBe('k');
      expect(warn).toHaveBeenCalledWith(jasmine.stringMatching(`malformed ICU.*${cause}`));
    });
  }

  const skeletons: [string, number, string][] = [
    ['percent scale/100', 0.25, '25%'],
    ['%x100', 0.256, '25.6%'],
    ['percent scale/100 .00', 0.25, '25.00%'],
    ['permille scale/1000', 0.025, '25‰'],
    ['scale/100 . rounding-mode-floor', 0.29, '29'],
    ['currency/EUR unit-width-short', 3, '€3.00'],
    ['currency/EUR unit-width-iso-code', 3, 'EUR 3.00'],
    ['currency/EUR unit-width-hidden', 3, '3.00'],
    ['currency/EUR .00/w', 3, '€3'],
    ['currency/EUR .##', 3, '€3'],
    ['currency/USD ()', -3, '($3.00)'],
    ['precision-increment/0.05', 1.23, '1.25'],
    ['precision-unlimited', 1.23456, '1.23456'],
    ['.0*', 1.23456, '1.23456'],
    ['@@#', 1.23456, '1.23'],
    ['.00/@@@*', 2.5, '2.50'],
    ['.#/@@*', 0.01234, '0.012'],
    ['. rounding-mode-half-even', 2.5, '2'],
    ['group-min2', 1234, '1234'],
    ['no-such-stem .0', 2, '2.0'],
    ['integer-width/+000', 5, '005'],
    ['E0', 1200, '1.2E3'],
    ['scientific/sign-always', 0.012, '1.2E-2'],
    ['numbering-system/deva', 5, '५'],
    ['measure-unit/length-meter per-measure-unit/duration-second', 5, '5 m/s'],
  ];
  for (const [skeleton, n, text] of skeletons) {
    it(`shows ${n} with ::${skeleton} as ${text}`, () =>
      expect(show(`{n, number, ::${skeleton}}`, { n })).toBe(text));
  }

  const dateSkeletons = {
    ccc: 'Fri',
    cccc: 'Friday',
    ee: 'Fri',
    yQQQ: 'Mar 2024',
    yQQQQ: 'March 2024',
    yQ: 'Mar 2024',
    Yw: 'Mar 1, 2024',
    MMMMW: 'March 1',
    uMMdd: '03/01/2024',
    GyMMM: 'Mar 2024 AD',
    jmv: '3:05 PM ET',
    jmvvvv: '3:05 PM Eastern Time',
    Bhm: '3:05 in the afternoon',
    bhm: '3:05 PM',
    Cm: '3:05 PM',
    HmO: '15:05 GMT-5',
    HmZ: '15:05 GMT-05:00',
    Hmz: '15:05 EST',
    "d'days'": '1',
  };
  for (const [skeleton, text] of Object.entries(dateSkeletons)) {
    it(`shows a date with ::${skeleton} as ${text}`, () => {
      const loader = provideTranslateCatalogLoader({ en: { k: `{d, date, ::${skeleton}}` } });
      const i18n = setup({ lang: 'en', loader }, withIcu(), withTimeZone('America/New_York'));
      expect(i18n.instant('k', { d: '2024-03-01T20:05Z' }).replace(/\s/g, ' ')).toBe(text);
    });
  }

  it('reads dates as the locale pipes do', () => {
    const dates = { a: '2024-03', b: '2024-02-31', c: new Date(2024, 0, 1, 1, 2, 3, 450) };
    expect(show('{a, date, ::yMMMM}; {b, date}; {c, time, ::HmsSS}', dates)).toBe(
      'March 2024; 2024-02-31; 01:02:03.45',
    );
  });
});

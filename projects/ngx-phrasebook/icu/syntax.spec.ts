import { provideTranslateCatalogLoader } from 'ngx-phrasebook';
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
    ['{n, plural, =1 {A} 2 {B} other {C}}', 'B'],
    ['{n, plural, offset: 1 one {# more} other {C}}', '1 more'],
    ["It''s {who}", "It''s Ada", "It's Ada"],
    ["It''s", "It''s", "It's"],
    ["'{'", "'{'", '{'],
    ["Type '{who} isn''t' now", "Type 'Ada isn''t' now", "Type {who} isn't now"],
    ["l'{who} {{who}}", "l'Ada Ada"],
  ];
  for (const [message, text, all = text] of cases) {
    it(`shows ${message} as ${text}`, () => expect(show(message, params)).toBe(text));
    it(`shows ${message} as ${all} with allMessages`, () =>
      expect(show(message, params, { allMessages: true })).toBe(all));
  }

  const malformed = {
    'a { b': 'argument',
    '{s, select, a-b {A} a-b {B}}': 'duplicate',
    '{n, plural, one two {A} other {B}}': 'plural argument selector',
  };
  for (const [message, cause] of Object.entries(malformed)) {
    it(`names the fault of ${message}`, () => {
      const warn = spyOn(console, 'warn');
      expect(show(message, params, { allMessages: true })).toBe('k');
      expect(warn).toHaveBeenCalledWith(jasmine.stringMatching(`malformed ICU.*${cause}`));
    });
  }
});

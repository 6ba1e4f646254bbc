import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { TranslateDefaultParser, mergeCatalogs } from 'ngx-phrasebook';
import { setupWith } from '../../test/harness';

const options = { seed: 1, numRuns: 300 };
const name = fc.constantFrom('a', 'b', 'a.b', 'b.a', 'a.', '', 'c d', 'constructor');
const { catalog } = fc.letrec((tie) => ({
  catalog: fc.dictionary(
    name,
    fc.oneof({ maxDepth: 3 }, fc.string(), fc.constant(null), tie('catalog')),
    { maxKeys: 4 },
  ),
}));

/** Each message by its full key. Of two spellings, the one that nests sooner counts. */
function flatten(group, prefix = '', into = new Map<string, string>()) {
  for (const key of Object.keys(group).sort((a, b) => a.length - b.length)) {
    const value = group[key];
    if (typeof value === 'string') {
      if (!into.has(prefix + key)) into.set(prefix + key, value);
    } else if (value) flatten(value, `${prefix}${key}.`, into);
  }
  return into;
}

describe('any catalog', () => {
  it('merges so that the last message for each key wins and none is lost', () => {
    fc.assert(
      fc.property(fc.array(catalog, { maxLength: 4 }), (catalogs) => {
        const before = JSON.stringify(catalogs);
        const expected = new Map(catalogs.flatMap((each) => [...flatten(each)]));
        expect(flatten(mergeCatalogs(...catalogs))).toEqual(expected);
        expect(JSON.stringify(catalogs)).toBe(before);
      }),
      options,
    );
  });

  it('shows the last text that was loaded, merged or set for each key', () => {
    const key = fc.array(name, { minLength: 1, maxLength: 3 }).map((path) => path.join('.'));
    const edit = fc.oneof(catalog, fc.tuple(key, fc.string()));
    fc.assert(
      fc.property(catalog, fc.array(edit, { maxLength: 5 }), (file, edits) => {
        TestBed.resetTestingModule();
        const i18n = setupWith(file);
        const expected = flatten(file);
        for (const each of edits) {
          if (Array.isArray(each)) {
            i18n.set(each[0], each[1]);
            expected.set(each[0], each[1]);
          } else {
            i18n.setTranslation('en', each, true);
            flatten(each).forEach((text, id) => expected.set(id, text));
          }
        }
        expect(new Map([...expected.keys()].map((id) => [id, i18n.instant(id)]))).toEqual(expected);
        expect(flatten(i18n.translations['en'])).toEqual(expected);
      }),
      options,
    );
  });
});

describe('any message', () => {
  it('keeps its text, and prints each param as given', () => {
    const text = fc.string({ unit: 'binary' }).filter((each) => !/[{}]/.test(each));
    const parser = new TranslateDefaultParser();
    fc.assert(
      fc.property(
        fc.array(fc.tuple(text, fc.constantFrom('', ' ', '\n '), fc.string())),
        (parts) => {
          const message = parts
            .map(([before, gap], i) => `${before}{{${gap}p[${i}]${gap}}}`)
            .join('');
          const expected = parts.map(([before, , value]) => before + value).join('');
          expect(parser.interpolate(message, { p: parts.map((part) => part[2]) })).toBe(expected);
          expect(parser.interpolate(message, {})).toBe(message);
        },
      ),
      options,
    );
  });
});

import { intlLocale, languageTag } from '@phrasebook/syntax';
import { type Plural, type Syntax, paramDifference, readSyntax } from '@phrasebook/tooling';
import { placeOf } from '../catalogs/catalogs';
import type { Loaded } from '../project/load';
import type { Finding } from './finding';
import { nearMisses } from './near-miss';

/** Categories that only fractions or millions reach, such as French `many`, are not asked for. */
const COUNTS = Array.from({ length: 201 }, (_, count) => count);

/** Gives a function that names the categories that some count falls through to `other` for. */
function categoryChecker(lang: string): (plural: Plural) => string[] {
  const locale = intlLocale(lang);
  if (locale !== languageTag(lang)) return () => [];
  const categories = (type: Intl.PluralRuleType): string[] => {
    const rules = new Intl.PluralRules(locale, { type });
    return COUNTS.map((count) => rules.select(count));
  };
  const known = { cardinal: categories('cardinal'), ordinal: categories('ordinal') };
  return ({ type, offset, selectors }) => {
    const needed = known[type].filter(
      (category, count) =>
        !selectors.includes(category) && !selectors.includes(`=${count + offset}`),
    );
    return [...new Set(needed)];
  };
}

/** The tags that wrap something. A `<br>` is the translator's choice, and `<name>` alone is text. */
function tagsOf(text: string): Set<string> {
  const closed = Array.from(text.matchAll(/<\/([a-z][\w-]*)\s*>/gi), ([, name]) =>
    name.toLowerCase(),
  );
  const lower = text.toLowerCase();
  const empty = Array.from(lower.matchAll(/<([a-z][\w-]*)[^<>]*\/>/g), ([, name]) => name);
  return new Set(
    [...closed.filter((name) => new RegExp(`<${name}[\\s>]`).test(lower)), ...empty].filter(
      (name) => name !== 'br',
    ),
  );
}

function tagDifference(source: string, target: string): string | undefined {
  const only = (text: string, other: string): string =>
    [...tagsOf(text)]
      .filter((name) => !tagsOf(other).has(name))
      .map((name) => `<${name}>`)
      .join(', ');
  const [lost, added] = [only(source, target), only(target, source)];
  return (
    [lost && `lacks a whole ${lost}`, added && `has the extra ${added}`]
      .filter(Boolean)
      .join(' and ') || undefined
  );
}

/** Checks each message's syntax, and compares it with the source's. */
export function* checkMessages(
  { catalogs, usage }: Loaded,
  onLang: (lang: string) => void,
): Generator<Finding> {
  const { sourceLang } = catalogs;
  const source = catalogs.messages(sourceLang);
  const read = (text: string): Syntax => {
    const syntax = readSyntax(text, catalogs.icu);
    for (const name of usage.features.has('withKeyReferences') ? syntax.printed : []) {
      if (source.has(name)) [syntax.printed, syntax.params].forEach((names) => names.delete(name));
    }
    return syntax;
  };

  for (const lang of catalogs.langs) {
    onLang(lang);
    const absentCategories = categoryChecker(lang);
    for (const each of catalogs.messages(lang).values()) {
      const {
        key,
        entry: { text },
      } = each;
      if (!text || each.isForeign) continue;
      const finding = (rule: Finding['rule'], what: string, suggestion?: string): Finding => ({
        rule,
        key,
        lang,
        place: placeOf(each),
        message: `"${key}" ${what}.`,
        suggestion,
      });
      const syntax = read(text);
      if (syntax.error) yield finding('icu', `is malformed ICU: ${syntax.error}`);
      const absent = new Set(syntax.plurals.flatMap(absentCategories));
      if (absent.size)
        yield finding('plural-categories', `has no case for: ${[...absent].join(', ')}`);

      const original = source.get(key)?.entry.text;
      if (lang === sourceLang || !original) continue;
      const expected = read(original);
      // A label's params are those that its provider gives.
      const params = usage.isLabel(key) ? undefined : paramDifference(expected, syntax);
      const unknown = [...syntax.params].find((name) => !expected.params.has(name));
      if (params)
        yield finding('placeholders', params, unknown && nearMisses(expected.params)(unknown));
      const tags = tagDifference(original, text);
      if (tags) yield finding('tags', tags);
    }
  }
}

import { baseLangs, languageTag, matchVariety } from '@phrasebook/syntax';
import { Failure } from '@phrasebook/tooling';
import type { Delivery } from './units';

const plain = (id: string): string => id.replace(/[_@]/g, '-').toLowerCase();

/** Reads gettext's `sr_RS.UTF-8@latin` and an app's `sr-lat` as the tags that they mean. */
function standardize(id: string): string {
  return id
    .replace(/\.[\w-]+(?=@|$)|@euro$/gi, '')
    .replace(/^([a-z]+)(.*)[-_@]lat(in)?$/i, '$1-Latn$2')
    .replace(/^([a-z]+)(.*)[-_@]cyr(illic)?$/i, '$1-Cyrl$2')
    .replace('@', '-');
}

/** The well-formed language tag for a catalog's id. */
export function tagOf(id: string): string {
  return languageTag(standardize(id)) ?? 'und';
}

function likely(id: string): Intl.Locale {
  return new Intl.Locale(tagOf(id)).maximize();
}

/** The ids that a file may mean by this one. A tag drops what is odd: `de` may be `de-x`. */
export function fitting(id: string, langs: readonly string[]): string[] {
  const wanted = plain(standardize(id));
  // Version 0.1.0 exported `sr-lat` as `sr`.
  const oldTag = (lang: string): string =>
    languageTag(lang.replace(/[-_@](lat|cyr)$/i, '')) ?? lang;
  const spellings = (lang: string): string[] =>
    [standardize(lang), tagOf(lang), oldTag(lang)].map(plain);
  const same = langs.filter((lang) => spellings(lang).includes(wanted));
  if (same.some((lang) => plain(standardize(lang)) === wanted)) return same;
  const narrower = langs.filter((lang) => same.includes(lang) || baseLangs(lang, [id]).length);
  if (narrower.length > 1) return narrower;
  const alike = langs.filter((lang) => likely(lang).baseName === likely(id).baseName);
  return [...new Set([...same, ...alike])];
}

/** The id for an export to carry, where its tag would not lead back to this catalog alone. */
export function catalogId(lang: string, langs: readonly string[]): string | undefined {
  const isShared = fitting(tagOf(lang), langs).some((other) => other !== lang);
  return plain(tagOf(lang)) !== plain(lang) || (isShared && langs.includes(lang))
    ? lang
    : undefined;
}

/** Headings are often in capitals, and a file's name must not follow them. */
function recase(id: string): string {
  if (/^[a-z]{2}/.test(id)) return id;
  return id
    .toLowerCase()
    .replace(/(?<=[-_])([a-z]{2}(?![a-z])|[a-z](?=[a-z]{3}(?![a-z])))/g, (part) =>
      part.toUpperCase(),
    );
}

/** The catalogs' own spelling of a language; the id itself for a new one. */
export function spellLang(id: string, langs: readonly string[]): string {
  if (langs.includes(id)) return id;
  const name =
    /^[\w-]+(\.(utf|iso)[\w-]+)?(@\w+)?$/i.test(id) && /[.@]/.test(id) ? standardize(id) : id;
  // It becomes a file name.
  if (!/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(name))
    throw new Failure(`"${id}" is not a language id. Pass one with --lang, such as de or pt-BR.`);
  const only = (test: (lang: string) => boolean): string | undefined => {
    const found = langs.filter(test);
    return found.length === 1 ? found[0] : undefined;
  };
  return (
    only((lang) => plain(lang) === plain(id)) ??
    only((lang) => plain(standardize(lang)) === plain(standardize(id))) ??
    only(
      (lang) => baseLangs(lang, [name]).length > 0 && likely(lang).script === likely(id).script,
    ) ??
    recase(name)
  );
}

function refuse(file: string, stated: string, found: readonly string[], choices = found): never {
  const flags = choices.map((lang) => `--lang ${lang}`).join(' or ');
  throw new Failure(
    `${file} is in "${stated}", and the catalogs have "${found.join('" and "')}". Say which it is for with ${flags}.`,
  );
}

/** An export that was made over for another language still has its first catalog's id. */
function carriedId({ lang, catalog }: Delivery): string | undefined {
  const holds = catalog && (!lang || lang === catalog || tagOf(lang) === tagOf(catalog));
  return holds ? catalog : undefined;
}

/**
 * The language of a file. Translators' tools say `de-DE` for an app's `de`.
 * @param isLocale The file is one of an app's locales, so `en-GB` beside `en` is a new language.
 */
export function chooseLang(
  file: string,
  delivery: Delivery,
  flag: string | undefined,
  langs: readonly string[],
  isLocale = false,
): string {
  const carried = carriedId(delivery);
  const own = carried && langs.includes(carried) ? carried : undefined;
  const stated = carried ?? delivery.lang;
  if (flag) {
    if (own && !langs.includes(flag) && fitting(flag, langs).includes(own)) return own;
    const lang = spellLang(flag, langs);
    const isOther = own && own !== lang && langs.includes(lang);
    if (stated && (isOther || !matchVariety(standardize(stated), [standardize(flag)])))
      throw new Failure(
        `${file} says that it is in "${stated}", but --lang is "${flag}". Correct one of them.`,
      );
    return lang;
  }
  if (own) return own;
  if (!stated) throw new Failure(`${file} does not name its language. Pass it with --lang.`);
  const lang = spellLang(stated, langs);
  const fits = fitting(stated, langs);
  if (fits.length > 1) refuse(file, stated, fits);
  if (langs.includes(lang)) return lang;
  if (fits.length) return fits[0];
  const near = langs.filter((each) => matchVariety(lang, [standardize(each)]));
  return near.length && !isLocale ? refuse(file, stated, near, [...near, lang]) : lang;
}

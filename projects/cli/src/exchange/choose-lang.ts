import { baseLangs, languageTag, matchLang } from '@phrasebook/syntax';
import { Failure } from '@phrasebook/tooling';

function likely(id: string): Intl.Locale {
  return new Intl.Locale(languageTag(id) ?? 'und').maximize();
}

/** The catalogs' own spelling of a language; the id itself for a new one. */
export function spellLang(id: string, langs: readonly string[]): string {
  // It becomes a file name.
  if (!/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(id))
    throw new Failure(`"${id}" is not a language id. Pass one with --lang, such as de or pt-BR.`);
  const plain = (lang: string): string => lang.replace(/_/g, '-').toLowerCase();
  const refinements = langs.filter(
    (lang) => baseLangs(lang, [id]).length && likely(lang).script === likely(id).script,
  );
  return (
    langs.find((lang) => plain(lang) === plain(id)) ??
    (refinements.length === 1 ? refinements[0] : id)
  );
}

/** The language of a file. Translators' tools say `de-DE` for an app's `de`. */
export function chooseLang(
  file: string,
  stated: string | undefined,
  flag: string | undefined,
  langs: readonly string[],
): string {
  if (flag) {
    if (stated && !matchLang(stated, [flag]))
      throw new Failure(
        `${file} says that it is in "${stated}", but --lang is "${flag}". Correct one of them.`,
      );
    return spellLang(flag, langs);
  }
  if (!stated) throw new Failure(`${file} does not name its language. Pass it with --lang.`);
  const lang = spellLang(stated, langs);
  const near = langs.includes(lang) ? lang : matchLang(lang, langs);
  if (!near) return lang;
  if (near === lang || likely(near).baseName === likely(lang).baseName) return near;
  throw new Failure(
    `${file} is in "${stated}", and the catalogs have "${near}". Say which it is for with --lang ${near} or --lang ${stated}.`,
  );
}

import { Failure } from '@phrasebook/tooling';
import type { Catalogs } from '../catalogs/catalogs';
import { isSubtag, mayBeLanguage } from '../catalogs/layouts/language-ids';

/** What all spellings of an id have in common. */
export function plainId(id: string): string {
  return id.toLowerCase().replaceAll('_', '-');
}

function standardCase(subtag: string): string {
  if (!isSubtag(subtag) || subtag.length === 3) return subtag;
  return subtag.length === 2 ? subtag.toUpperCase() : subtag[0].toUpperCase() + subtag.slice(1);
}

/** Spells an id as the others are: `pt_BR` beside `en_US`, and `pt-br` beside `en-us`. */
function spellLike(id: string, others: readonly string[]): string {
  const [language, ...subtags] = plainId(id).split('-');
  const samples = others.filter((other) => /[-_]/.test(other));
  const signs = samples.length ? samples : [id];
  const separator = signs.every((each) => each.includes('_')) ? '_' : '-';
  // `es-419` and `sr-lat` are in small letters under either habit.
  const cased = samples.filter((each) => /[-_]([a-z]{2}|[a-z]{4})($|[-_])/i.test(each));
  const isLower = cased.length > 0 && cased.every((each) => each === each.toLowerCase());
  return [language, ...(isLower ? subtags : subtags.map(standardCase))].join(separator);
}

/**
 * The id for a list in the code. A loader may map `en-US` to `en_US.json`, so where the list spells
 * a catalog's language in another way, the new one follows the list.
 */
export function idInCode(id: string, listed: readonly string[], langs: readonly string[]): string {
  const known = langs.map(plainId);
  const respelt = listed.filter((each) => !langs.includes(each) && known.includes(plainId(each)));
  return respelt.length ? spellLike(id, respelt) : id;
}

/** The id under which the catalogs get a new language. */
export function newId(given: string, { langs, prefixes }: Catalogs): string {
  const id = spellLike(given, langs);
  if (!/^[\w-]+$/.test(id) || !mayBeLanguage(id))
    throw new Failure(`"${given}" is not a language id. Give one such as de or pt-BR.`);
  const taken = langs.find((lang) => plainId(lang) === plainId(id));
  if (taken) throw new Failure(`The app has catalogs for "${taken}" already. Nothing was changed.`);
  if (prefixes.has(id)) throw new Failure(`"${id}" is the name of a scope. Nothing was changed.`);
  return id;
}

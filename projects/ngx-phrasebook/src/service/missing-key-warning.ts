import { nearMiss } from '../catalog/near-miss';
import { isGroup, names } from '../catalog/shape';
import type { TranslationObject } from '../catalog/types';
import type { Translator } from '../state/translator';
import type { ServiceTextView } from './text-view';

/** Keys may come from data, so the warnings need a bound. */
const MAX_WARNINGS = 1000;
/** Each hint costs a pass over all keys. */
const MAX_HINTS = 100;

interface Miss {
  readonly key: string;
  readonly lang?: string;
  readonly translateService?: { readonly textView?: ServiceTextView };
}

/** No key is nested deeper than it has dots, which also ends the walk of a circular catalog. */
function* keysOf(group: TranslationObject, prefix: string, levels: number): Generator<string> {
  for (const name of names(group)) {
    const value = group[name];
    yield prefix + name;
    if (levels && isGroup(value)) yield* keysOf(value, `${prefix}${name}.`, levels - 1);
  }
}

function* knownKeys({ engine, path }: Translator, key: string, lang: string): Generator<string> {
  for (const source of [...path.own, ...path.shared(engine.sources())]) {
    for (const each of engine.languages.chain(lang)) {
      yield* keysOf(source.catalog(each).content(), source.prefix, key.split('.').length);
    }
  }
}

/** For development only. */
export function warnOfMissingKey({ key, lang, translateService }: Miss, warned: Set<string>): void {
  const translator = translateService?.textView?.translator;
  if (!translator || !lang || warned.has(key) || warned.size >= MAX_WARNINGS) return;
  // Without the language every key is missing, and the failed load has had its own warning.
  if (translator.path.own.every((source) => source.catalog(lang).isEmpty())) return;
  warned.add(key);
  const meant = warned.size <= MAX_HINTS && nearMiss(key, knownKeys(translator, key, lang));
  const advice = meant ? `Did you mean "${meant}"?` : 'Add the key to the catalog.';
  console.warn(`No translation for "${key}" in "${lang}". ${advice}`);
}

import type { StateKey } from '@angular/core';
import type { Params, Read } from '../service/read-keys';
import type { Source } from '../state/source';
import type { Translator } from '../state/translator';

/** A plain message, which takes any params, or else the result for one set of them. */
export type Served = string | { readonly text: unknown };

/** A key's texts by variant: the reader, and for a result `#` and the digest of its params. */
export type ServedKey = [key: string, [variant: string, Served][]];

export const TEXTS = 'phrasebook:texts' as StateKey<ServedKey[]>;

/** Children may reuse a key, and a view may ask for a language of its own. */
export function readerOf({ path }: Translator, { lang = '' }: Read): string {
  const owners = path.own.map((source) => source.id ?? '?');
  return `${owners.join()}:${lang}`;
}

/** A digest, as params may hold more than the page shows. */
export function digestOf(params: Params): number | undefined {
  let json: string;
  try {
    json = JSON.stringify(params ?? {});
  } catch {
    // Circular params cannot be recognised in the browser.
    return undefined;
  }
  let digest = 0;
  for (let i = 0; i < json.length; i++) digest = (Math.imul(digest, 31) + json.charCodeAt(i)) | 0;
  return digest;
}

/** The sources in which a service looks for a key, in order. */
export function sourcesOf({ engine, path }: Translator, key: string): Source[] {
  const all = [...path.own, ...path.shared(engine.sources())];
  return all.filter((source) => key.startsWith(source.prefix));
}

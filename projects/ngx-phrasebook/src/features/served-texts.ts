import { isPlatformServer } from '@angular/common';
import { Injectable, PLATFORM_ID, type StateKey, TransferState, inject } from '@angular/core';
import { isSame } from '../catalog/is-same';
import type { Read } from '../service/missing-texts';
import type { Params } from '../service/read-keys';
import type { ServedTexts } from '../service/served-texts-token';
import type { Hit } from '../state/lookup';
import type { Translator } from '../state/translator';

/** A plain message, which takes any params, or else the result for one set of them. */
type Served = string | { readonly text: unknown };

const TEXTS = 'phrasebook:texts' as StateKey<[key: string, [variant: string, Served][]][]>;

/** Children may reuse a key, and a view may ask for a language of its own. */
function readerOf({ path }: Translator, { lang = '' }: Read): string {
  const owners = path.own.map((source) => source.id ?? '?');
  return `${owners.join()}:${lang}`;
}

/** A digest, as params may hold more than the page shows. */
function digestOf(params: Params): number | undefined {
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

/** The texts that the server's views showed, for the browser's views whose catalog is on its way. */
@Injectable({ providedIn: 'root' })
export class ServedTextStore implements ServedTexts {
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  /** By key and variant. `null` where readers that look alike showed different texts. */
  readonly #texts = new Map<string, Map<string, Served | null>>();
  /** The language in which the server last read each key. */
  readonly #langs = new Map<string, string | null>();

  constructor() {
    const state = inject(TransferState);
    if (this.#onServer) state.onSerialize(TEXTS, () => this.#serialize());
    else for (const [key, texts] of state.get(TEXTS, [])) this.#texts.set(key, new Map(texts));
  }

  note(translator: Translator, read: Read, hit: Hit | undefined, text: unknown): void {
    if (this.#onServer) return this.#record(translator, read, hit, text);
    // The browser has caught up, and must not go back to the page's language on a later visit.
    const texts = this.#texts.get(read.key);
    if (!texts?.size) return;
    const reader = readerOf(translator, read);
    for (const variant of texts.keys()) if (variant.split('#')[0] === reader) texts.delete(variant);
  }

  find(translator: Translator, read: Read): unknown {
    const { key, params } = read;
    const texts = this.#texts.get(key);
    if (!texts || this.#onServer) return undefined;
    const reader = readerOf(translator, read);
    const served = texts.get(reader) ?? texts.get(`${reader}#${digestOf(params)}`);
    if (typeof served === 'string') return translator.render(served, params);
    return served?.text;
  }

  #record(translator: Translator, read: Read, hit: Hit | undefined, text: unknown): void {
    const { key, params } = read;
    const { lang } = translator.engine.publisher.now();
    const texts = this.#texts.get(key) ?? new Map<string, Served | null>();
    if (this.#langs.get(key) !== lang) texts.clear();
    this.#langs.set(key, lang);
    this.#texts.set(key, texts);

    const add = (variant: string, served: Served): void => {
      const isAmbiguous = texts.has(variant) && !isSame(texts.get(variant), served);
      texts.set(variant, isAmbiguous ? null : served);
    };
    const message = hit?.value;
    if (typeof message === 'string') return add(readerOf(translator, read), message);
    const digest = digestOf(params);
    if (digest !== undefined) add(`${readerOf(translator, read)}#${digest}`, { text });
  }

  #serialize(): [string, [string, Served][]][] {
    const isClear = (entry: [string, Served | null]): entry is [string, Served] =>
      entry[1] !== null;
    return [...this.#texts].map(([key, texts]) => [key, [...texts].filter(isClear)]);
  }
}

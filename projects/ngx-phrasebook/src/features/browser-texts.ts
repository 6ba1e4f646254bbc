import { Injectable, TransferState, inject } from '@angular/core';
import type { Read } from '../service/read-keys';
import type { Reading, ServedTexts } from '../service/served-texts-token';
import type { Translator } from '../state/translator';
import { TEXTS, digestOf, readerOf, sourcesOf } from './served-handover';

/** Whether the search for a key meets a catalog that is incomplete before one that has it. */
function awaitsCatalog(translator: Translator, { key, lang }: Read): boolean {
  for (const from of translator.engine.languages.chainToRead(lang)) {
    for (const source of sourcesOf(translator, key)) {
      const catalog = source.catalog(from);
      const name = key.slice(source.prefix.length);
      if (catalog.find(name) !== undefined) return catalog.lacks(name);
      if (catalog.has('start') ? catalog.lacks(name) : catalog.isLoading()) return true;
    }
  }
  return false;
}

/** In the browser: the texts that came with the page, for readers whose catalog is on its way. */
@Injectable({ providedIn: 'root' })
export class BrowserTexts implements ServedTexts {
  readonly #texts = new Map(
    inject(TransferState)
      .get(TEXTS, [])
      .map(([key, texts]) => [key, new Map(texts)]),
  );

  /** The browser has caught up, and must not go back to the page's language on a later visit. */
  note(translator: Translator, read: Read, { asker, value }: Reading): void {
    const texts = this.#texts.get(read.key);
    if (!texts?.size || (asker === 'code' && value === undefined)) return;
    const reader = readerOf(translator, read);
    for (const variant of texts.keys()) if (variant.split('#')[0] === reader) texts.delete(variant);
  }

  find(translator: Translator, read: Read): unknown {
    const { key, params } = read;
    const texts = this.#texts.get(key);
    if (!texts?.size) return undefined;
    const reader = readerOf(translator, read);
    const served = texts.get(reader) ?? texts.get(`${reader}#${digestOf(params)}`);
    return typeof served === 'string' ? translator.render(served, params) : served?.text;
  }

  findWhileLoading(translator: Translator, read: Read): unknown {
    if (!this.#texts.get(read.key)?.size || !awaitsCatalog(translator, read)) return undefined;
    // A caller of `instant` tracks the key, whose fallback may be all that the load ends with.
    translator.tracker.trackAnyText();
    return this.find(translator, read);
  }
}

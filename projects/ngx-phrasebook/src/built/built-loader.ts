import { Observable } from 'rxjs';
import { findValue } from '../catalog/find';
import { entry } from '../catalog/shape';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import type { TranslateLoader, TranslateLoaderContext } from '../plugins/translate-loader';
import { remember } from '../state/remember';
import type { SourceOptions } from '../state/source';
import type { BuiltCatalogs, BuiltFile } from './built-catalogs';
import { BuiltFiles, textsOf } from './built-files';

interface Delivery {
  readonly files: readonly BuiltFile[];
  /** How many parts were wanted. */
  readonly size: number;
  /** The fallbacks' texts, compiled on first use. */
  readonly gaps: Map<string, TranslationObject>;
}

/** Loads a language from its built files, and keeps what they hold besides its own texts. */
export class BuiltLoader implements TranslateLoader {
  readonly #built: BuiltCatalogs;
  readonly #plain: SourceOptions;
  readonly #files: BuiltFiles;
  readonly #deliveries = new Map<string, Delivery>();
  readonly #hints = new Map<string, TranslateLoaderContext['preload']>();

  /** @param plain The app's own loader, which serves the languages that were not built. */
  constructor(built: BuiltCatalogs, plain: SourceOptions) {
    this.#built = built;
    this.#plain = plain;
    this.#files = new BuiltFiles(built);
  }

  getTranslation(...args: Parameters<TranslateLoader['getTranslation']>): Observable<object> {
    const [lang, context] = args;
    if (!this.chainOf(lang)) return this.#plain.loader.getTranslation(...args);
    this.#hints.set(lang, context?.preload);
    return new Observable((subscriber) => {
      const deliver = (files: BuiltFile[]): void => {
        if (subscriber.closed) return;
        this.#deliveries.set(lang, { files, size: this.#files.size, gaps: new Map() });
        subscriber.next(textsOf(files, lang));
        subscriber.complete();
      };
      this.#files
        .read(lang)
        .then(deliver)
        .catch((error) => subscriber.error(error));
    });
  }

  chainOf(lang: string): readonly string[] | undefined {
    const { langs } = this.#built;
    return Object.hasOwn(langs, lang) ? langs[lang].chain : undefined;
  }

  want(parts: readonly number[]): void {
    this.#files.want(parts);
  }

  hasDelivered(lang: string): boolean {
    return this.#deliveries.has(lang);
  }

  /** Whether parts have been asked for since the language was delivered. */
  lacksParts(lang: string): boolean {
    return !this.#built.server && (this.#deliveries.get(lang)?.size ?? Infinity) < this.#files.size;
  }

  /** The language's catalog is no longer the one that was built. */
  forget(lang: string): void {
    this.#deliveries.delete(lang);
  }

  /** A fallback's text that came with another language. */
  gap(lang: string, key: string): TranslationValue {
    for (const [head, { files, gaps }] of this.#deliveries) {
      if (head === lang) continue;
      const compile = (): TranslationObject =>
        this.#plain.compiler.compileTranslations(textsOf(files, lang), lang) as TranslationObject;
      const value = files.some(({ texts }) => texts[lang])
        ? findValue(remember(gaps, lang, compile), key)
        : undefined;
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** The parts that may have a key. */
  partsFor(lang: string, key: string): readonly number[] {
    const index = this.#deliveries.get(lang)?.files[0].index;
    return (index && (entry(index, key.split('.')[0]) as number[] | undefined)) ?? [];
  }

  /** On a server: names the files that the browser will fetch for a language. */
  hint(lang: string): void {
    const preload = this.#hints.get(lang);
    if (preload) for (const url of this.#files.urls(lang)) preload(url);
  }
}

import type { Catalog } from '../state/catalog';
import type { Engine } from '../state/engine';
import type { BuiltFiles } from './built-files';
import { type Part, answersFor, textsIn } from './part';
import { PartStore } from './part-store';

/** How far a catalog's start is. It is `useless` where only the whole language will do. */
export type Progress = 'arrived' | 'pending' | 'failed' | 'useless';

/** The first step of a language: fetches the parts of the page, and makes them a catalog's start. */
export class FirstStep {
  readonly #engine: Engine;
  readonly #files: BuiltFiles;
  readonly #pageParts: () => readonly number[];
  readonly #store: PartStore;
  /** How many parts each catalog's start was made of, so that it is made anew only when it grows. */
  readonly #sizes = new Map<Catalog, number>();

  constructor(
    engine: Engine,
    files: BuiltFiles,
    pageParts: () => readonly number[],
    onAnswer: () => void,
  ) {
    this.#engine = engine;
    this.#files = files;
    this.#pageParts = pageParts;
    this.#store = new PartStore(files, onAnswer);
  }

  /** Asks for the parts that the page needs of a language, and tells how far they are. */
  request(lang: string): Progress {
    const states = this.#suppliersOf(lang).flatMap((supplier) =>
      this.#pageParts().map((part) => this.#store.request(supplier, part)),
    );
    if (!states.length) return 'useless';
    if (states.includes('failed')) return 'failed';
    return states.includes('pending') ? 'pending' : 'arrived';
  }

  /** The same, and once they are there, gives them to the catalog. */
  advance(catalog: Catalog): Progress {
    const progress = this.request(catalog.lang);
    if (progress !== 'arrived') return progress;
    const parts = this.#store.arrivedFor(catalog.lang);
    if (catalog.has('start') && this.#sizes.get(catalog) === parts.length) return progress;
    try {
      this.#give(catalog, parts);
      return progress;
    } catch {
      // A compiler may need keys that only the whole language has.
      return 'failed';
    }
  }

  forgetFailures(): void {
    this.#store.forgetFailures();
  }

  /** Frees the parts, once no catalog needs any. */
  clear(): void {
    this.#store.clear();
    this.#sizes.clear();
  }

  /** The languages whose parts make up the start of this one. */
  #suppliersOf(lang: string): readonly string[] {
    const { languages } = this.#engine;
    // A language that is only loaded, or read by name, has no page to be early for.
    if (!languages.needed().includes(lang)) return [];
    // A fallback is only searched for gaps, and the parts of the page's language bring those along.
    const shown = languages.shown();
    const fillsGapsOf = (each: string): boolean => this.#files.chainOf(each).indexOf(lang) > 0;
    if (shown.length && shown.every(fillsGapsOf)) return shown;
    return this.#files.isSplit() ? [lang] : [];
  }

  #give(catalog: Catalog, parts: readonly Part[]): void {
    const { lang } = catalog;
    const hasOwnPart = (number: number): boolean =>
      parts.some(({ url }) => url === this.#files.urlOf(lang, number));
    const texts = this.#engine.root.compile(textsIn(parts, lang), lang);
    this.#sizes.set(catalog, parts.length);
    catalog.takeStart({
      texts,
      lacks: (key) => !parts.some((part) => answersFor(part, lang, key)),
      coversPage: () => this.#files.isSplit() && this.#pageParts().every(hasOwnPart),
    });
  }
}

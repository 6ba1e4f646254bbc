import { type Observable, map } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import { type TranslateCompiler, compileCatalog } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import { Catalog, type CatalogChange } from './catalog';
import type { LanguageConfig } from './config';
import type { LoadHook, RunLoader, Timer } from './hooks';
import { repeatOnSave } from './live-texts';
import { load } from './load';

/** What makes the requests of a source. */
export interface Supplier {
  readonly loader: TranslateLoader;
  readonly intercept?: LoadHook | null;
}

/** In an optimized app: loads the languages that were built, in place of the root's loader. */
export interface BuiltLoader extends TranslateLoader {
  has(lang: string): boolean;
  /** Whether the language's start will be brought to its catalog before the whole is asked for. */
  offersStart(lang: string): boolean;
}

export interface SourceOptions extends Supplier {
  readonly compiler: TranslateCompiler;
  readonly built?: BuiltLoader | null;
  readonly id?: string;
  readonly scope?: string;
  /** What its keys begin with, dot included. */
  readonly prefix?: string;
  /** The whole app sees its keys, beneath the root's. */
  readonly shared?: boolean;
}

/** What a source needs of the engine. */
export interface SourceHost {
  readonly config: LanguageConfig;
  readonly later: Timer;
  isClosed(): boolean;
  change(run: () => void): void;
  report(catalog: Catalog, change: CatalogChange): void;
}

/** The catalogs that one loader supplies, by language. */
export class Source {
  readonly id?: string;
  readonly scope?: string;
  readonly prefix: string;
  readonly isShared: boolean;
  readonly #host: SourceHost;
  readonly #compiler: TranslateCompiler;
  readonly #catalogs = new Map<string, Catalog>();
  #supplier: Supplier;
  #built?: BuiltLoader | null;

  constructor(host: SourceHost, options: SourceOptions) {
    this.id = options.id;
    this.scope = options.scope;
    this.prefix = options.prefix ?? '';
    this.isShared = !!options.shared;
    this.#host = host;
    this.#compiler = options.compiler;
    this.#supplier = { loader: options.loader, intercept: options.intercept };
    this.#built = options.built;
  }

  supplier(): Supplier {
    return this.#supplier;
  }

  /** Later requests go to this supplier, those for the languages that were built too. */
  setSupplier(supplier: Supplier): void {
    // A load that is waiting for its start has begun, so it ends with the old loader.
    for (const lang of this.#catalogs.keys()) this.needWhole(lang);
    this.#supplier = supplier;
    this.#built = undefined;
  }

  /** Whether a switch loads its catalogs. */
  isLive(): boolean {
    return true;
  }

  catalogs(): Catalog[] {
    return [...this.#catalogs.values()];
  }

  catalog(lang: string): Catalog {
    return this.#catalogs.get(lang) ?? this.#addCatalog(lang);
  }

  compile(texts: TranslationObject, lang: string): TranslationObject {
    return compileCatalog(this.#compiler, texts, lang);
  }

  /** The door through which a read changes anything: it loads what nobody has asked for yet. */
  need(lang: string): Catalog {
    const catalog = this.catalog(lang);
    const status = catalog.status();
    const isUnasked = status === 'idle' || status === 'prefetching';
    if (isUnasked && !this.#host.isClosed()) this.#host.change(() => catalog.need());
    return catalog;
  }

  /** The same for a caller who cannot do with a start. It does not repeat a request that failed. */
  needWhole(lang: string): void {
    const catalog = this.catalog(lang);
    if (catalog.canComplete() && !catalog.error()) this.#host.change(() => catalog.complete());
  }

  #addCatalog(lang: string): Catalog {
    const catalog = new Catalog(lang, this.scope, {
      later: this.#host.later,
      request: () => this.#request(lang),
      offersStart: () => !!this.#built?.offersStart(lang),
      report: (changed, change) => this.#host.report(changed, change),
    });
    this.#catalogs.set(lang, catalog);
    return catalog;
  }

  /** A request passes through the interceptors to the loader, and its answer through the compiler. */
  #request(lang: string): Observable<TranslationObject> {
    const { scope, id } = this;
    const runLoader: RunLoader = (context) =>
      load(() => this.#askLoader(lang, context), this.#host.config);
    const intercepted = (): Observable<object> =>
      this.#supplier.intercept?.({ lang, scope, id }, runLoader, this.#host) ?? runLoader();
    // An interceptor may go wrong in all the ways that a loader may.
    let request = load(intercepted);
    if (typeof ngDevMode === 'undefined' || ngDevMode) request = repeatOnSave(request, lang);
    return request.pipe(map((texts) => this.compile(texts, lang)));
  }

  #askLoader(lang: string, context: Parameters<RunLoader>[0]): Observable<object> {
    if (!lang) throw new TypeError('The language is empty or undefined.');
    const loader = this.#built?.has(lang) ? this.#built : this.#supplier.loader;
    // Apps' tests expect a spy on a classic loader to be called with the language alone.
    if (!this.scope && !context) return loader.getTranslation(lang);
    return loader.getTranslation(lang, { scope: this.scope, ...context });
  }
}

import { type Observable, map } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader, TranslateLoaderContext } from '../plugins/translate-loader';
import { Catalog, type CatalogOwner } from './catalog';
import type { LanguageConfig } from './config';
import type { TranslationLoadInterceptor } from './hooks';
import { load } from './load';

/** What makes the requests of a source. */
export interface Supplier {
  readonly loader: TranslateLoader;
  readonly intercept?: TranslationLoadInterceptor | null;
}

export interface SourceOptions extends Supplier {
  readonly compiler: TranslateCompiler;
  readonly id?: string;
  readonly scope?: string;
  /** What its keys begin with, dot included. */
  readonly prefix?: string;
  /** The whole app sees its keys, beneath the root's. */
  readonly shared?: boolean;
}

export interface SourceHost extends Pick<CatalogOwner, 'later' | 'report'> {
  readonly config: LanguageConfig;
}

/** The catalogs that one loader supplies, by language. */
export class Source {
  readonly #catalogs = new Map<string, Catalog>();
  readonly #host: SourceHost;
  #options: SourceOptions;

  constructor(host: SourceHost, options: SourceOptions) {
    this.#host = host;
    this.#options = options;
  }

  get options(): SourceOptions {
    return this.#options;
  }

  get catalogs(): Catalog[] {
    return [...this.#catalogs.values()];
  }

  catalog(lang: string): Catalog {
    let catalog = this.#catalogs.get(lang);
    if (!catalog) {
      const request = (): Observable<TranslationObject> => this.#request(lang);
      catalog = new Catalog(lang, { ...this.#host, scope: this.#options.scope, request });
      this.#catalogs.set(lang, catalog);
    }
    return catalog;
  }

  /** Later requests go to this supplier. */
  supply(supplier: Supplier): void {
    this.#options = { ...this.#options, ...supplier };
  }

  #request(lang: string): Observable<TranslationObject> {
    const { scope, id, intercept, compiler } = this.#options;
    const next = (more?: TranslateLoaderContext): Observable<object> =>
      load(() => {
        if (!lang) throw new TypeError('The language is empty or undefined.');
        const { loader } = this.#options;
        return scope || more
          ? loader.getTranslation(lang, { scope, ...more })
          : loader.getTranslation(lang);
      }, this.#host.config);
    // An interceptor may go wrong in all the ways that a loader may.
    return load(() => intercept?.({ lang, scope, id }, next) ?? next()).pipe(
      map((texts) => compiler.compileTranslations(texts, lang) as TranslationObject),
    );
  }
}

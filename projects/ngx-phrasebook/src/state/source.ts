import { type Observable, map } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader, TranslateLoaderContext } from '../plugins/translate-loader';
import { type Catalog, type CatalogHost, createCatalog } from './catalog';
import type { LanguageConfig } from './config';
import type { TranslationLoadInterceptor } from './hooks';
import { load } from './load';
import { remember } from './remember';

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

export interface SourceHost extends CatalogHost {
  readonly config: LanguageConfig;
  /** Runs the loads that a read needs, as one change. */
  readonly open: (loads: () => void) => void;
}

/** The catalogs that one loader supplies, by language. */
export interface Source {
  options(): SourceOptions;
  /** Later requests go to this supplier. */
  supply(supplier: Supplier): void;
  catalogs(): Catalog[];
  catalog(lang: string): Catalog;
  /** Whether a switch loads its catalogs. */
  isLive(): boolean;
  /** The one door through which a read changes anything: it loads what nobody has asked for yet. */
  need(lang: string): Catalog;
}

export function createSource(host: SourceHost, options: SourceOptions): Source {
  const { scope, id, compiler } = options;
  const catalogs = new Map<string, Catalog>();

  const request = (lang: string): Observable<TranslationObject> => {
    const next = (more?: TranslateLoaderContext): Observable<object> =>
      load(() => {
        if (!lang) throw new TypeError('The language is empty or undefined.');
        return scope || more
          ? options.loader.getTranslation(lang, { scope, ...more })
          : options.loader.getTranslation(lang);
      }, host.config);
    // An interceptor may go wrong in all the ways that a loader may.
    return load(() => options.intercept?.({ lang, scope, id }, next) ?? next()).pipe(
      map((texts) => compiler.compileTranslations(texts, lang) as TranslationObject),
    );
  };

  const catalog = (lang: string): Catalog =>
    remember(catalogs, lang, () => createCatalog(lang, scope, () => request(lang), host));

  return {
    options: () => options,
    supply(supplier) {
      options = { ...options, ...supplier };
    },
    catalogs: () => [...catalogs.values()],
    catalog,
    isLive: () => true,
    need(lang) {
      const needed = catalog(lang);
      const status = needed.status();
      if (status === 'idle' || status === 'prefetching') host.open(needed.need);
      return needed;
    },
  };
}

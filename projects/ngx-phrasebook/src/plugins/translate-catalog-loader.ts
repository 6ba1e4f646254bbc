import { Observable, defer, from, map, of } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslateLoader, TranslateLoaderContext } from './translate-loader';
import { unwrapModule } from './unwrap-module';

/** For each language, its catalog or a function that imports it. A scope's may be `cart/de`. */
export type TranslateCatalogs = Readonly<Record<string, object | (() => PromiseLike<object>)>>;

/**
 * Loads catalogs that are part of the build. An inline catalog arrives synchronously.
 *
 * ```ts
 * new TranslateCatalogLoader({ en: { hi: 'Hello' }, de: () => import('./de.json') });
 * ```
 */
export class TranslateCatalogLoader implements TranslateLoader<TranslationObject> {
  readonly #catalogs: TranslateCatalogs;

  constructor(catalogs: TranslateCatalogs) {
    this.#catalogs = catalogs;
  }

  getTranslation(lang: string, context?: TranslateLoaderContext): Observable<TranslationObject> {
    return defer(() => {
      const names = Object.keys(this.#catalogs);
      const folder = `${context?.scope}/`;
      const name = names.some((each) => each.startsWith(folder)) ? folder + lang : lang;
      if (!names.includes(name)) {
        const error = new Error(`There are catalogs only for: ${names.join(', ')}.`);
        // As for an absent file, another attempt is of no use.
        throw Object.assign(error, { status: 404 });
      }
      const catalog = this.#catalogs[name];
      return typeof catalog === 'function'
        ? from(catalog() as PromiseLike<object>).pipe(map(unwrapModule))
        : of(catalog);
    }) as Observable<TranslationObject>;
  }
}

import type { Provider } from '@angular/core';
import { type TranslateImport, ɵSERVER_IMPORT as SERVER_IMPORT } from 'ngx-phrasebook';

/**
 * Gives a server the content of the catalogs that `provideTranslateCatalogLoader` imports as URLs.
 * It goes into the server's providers.
 *
 * ```ts
 * provideTranslateServerImport((name) => import(`../i18n/${name}.json`));
 * ```
 */
export function provideTranslateServerImport(load: TranslateImport): Provider {
  return { provide: SERVER_IMPORT, useValue: load };
}

import type { Provider, Type } from '@angular/core';
import { MissingTranslationHandler } from '../service/missing-translation-handler';
import {
  TranslateCatalogLoader,
  type TranslateCatalogs,
} from '../plugins/translate-catalog-loader';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { type TranslateImport, TranslateImportLoader } from '../plugins/translate-import-loader';
import { TranslateLoader } from '../plugins/translate-loader';
import { TranslateParser } from '../plugins/translate-parser';

/** Builds the `loader` of a configuration from a class. */
export function provideTranslateLoader(loader: Type<TranslateLoader>): Provider {
  return { provide: TranslateLoader, useClass: loader };
}

/**
 * Builds the `loader` of a configuration from catalogs that are part of the build. Import a whole
 * folder with a function, which returns the `import()` as it is, or name the catalogs one by one.
 *
 * ```ts
 * provideTranslateCatalogLoader((name) => import(`../i18n/${name}.json`));
 * provideTranslateCatalogLoader({ en: { hi: 'Hello' }, de: () => import('./de.json') });
 * ```
 */
export function provideTranslateCatalogLoader(
  catalogs: TranslateCatalogs | TranslateImport,
): Provider {
  const useFactory = (): TranslateLoader =>
    typeof catalogs === 'function'
      ? new TranslateImportLoader(catalogs)
      : new TranslateCatalogLoader(catalogs);
  return { provide: TranslateLoader, useFactory };
}

/** Builds the `compiler` of a configuration from a class. */
export function provideTranslateCompiler(compiler: Type<TranslateCompiler>): Provider {
  return { provide: TranslateCompiler, useClass: compiler };
}

/** Builds the `parser` of a configuration from a class. */
export function provideTranslateParser(parser: Type<TranslateParser>): Provider {
  return { provide: TranslateParser, useClass: parser };
}

/** Builds the `missingTranslationHandler` of a configuration from a class. */
export function provideMissingTranslationHandler(
  handler: Type<MissingTranslationHandler>,
): Provider {
  return { provide: MissingTranslationHandler, useClass: handler };
}

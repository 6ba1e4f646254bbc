import type { Provider, Type } from '@angular/core';
import { MissingTranslationHandler } from '../service/missing-translation-handler';
import {
  TranslateCatalogLoader,
  type TranslateCatalogs,
} from '../plugins/translate-catalog-loader';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateLoader } from '../plugins/translate-loader';
import { TranslateParser } from '../plugins/translate-parser';

/** Builds the `loader` of a configuration from a class. */
export function provideTranslateLoader(loader: Type<TranslateLoader>): Provider {
  return { provide: TranslateLoader, useClass: loader };
}

/**
 * Builds the `loader` of a configuration from catalogs that are part of the build.
 *
 * ```ts
 * provideTranslateCatalogLoader({ en: { hi: 'Hello' }, de: () => import('./de.json') });
 * ```
 */
export function provideTranslateCatalogLoader(catalogs: TranslateCatalogs): Provider {
  return { provide: TranslateLoader, useFactory: () => new TranslateCatalogLoader(catalogs) };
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

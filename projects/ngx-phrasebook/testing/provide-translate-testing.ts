import type { Provider } from '@angular/core';
import {
  MissingTranslationHandler,
  type TranslateConfig,
  type TranslateFeature,
  TranslateLoader,
  provideTranslateService,
} from 'ngx-phrasebook';
import { of } from 'rxjs';

/** The configuration of `provideTranslateTesting`. */
export interface TranslateTestingConfig extends Omit<TranslateConfig, 'loader'> {
  /** The catalogs by language; a scope's keys go under its prefix. Without any, keys are echoed. */
  translations?: Readonly<Record<string, object>>;
  /** Throws for a key that no catalog has, which fails the test. */
  failOnMissingKey?: boolean;
}

const quietHandler: MissingTranslationHandler = { handle: ({ key }) => key };

const failingHandler: MissingTranslationHandler = {
  handle: ({ key, lang }) => {
    throw new Error(`No translation for "${key}" in "${lang}". Add it to the test's translations.`);
  },
};

/**
 * Sets up translation for a test, with nothing to wait for. It starts in `lang`, else in the
 * language of the first catalog, else in `en`.
 *
 * ```ts
 * TestBed.configureTestingModule({
 *   providers: [provideTranslateTesting({ translations: { en: { hi: 'Hello' } } })],
 * });
 * ```
 */
export function provideTranslateTesting(
  { translations = {}, failOnMissingKey, ...config }: TranslateTestingConfig = {},
  ...features: TranslateFeature[]
): Provider[] {
  const catalogs = new Map(Object.entries(translations));
  const langs = [...catalogs.keys()];
  const loader: TranslateLoader = {
    getTranslation: (lang, context) => of((!context?.scope && catalogs.get(lang)) || {}),
  };
  return provideTranslateService(
    {
      lang: langs[0] ?? 'en',
      langs,
      missingTranslationHandler: { provide: MissingTranslationHandler, useValue: quietHandler },
      ...config,
      loader: { provide: TranslateLoader, useValue: loader },
      ...(failOnMissingKey && {
        missingTranslationHandler: { provide: MissingTranslationHandler, useValue: failingHandler },
      }),
    },
    ...features,
  );
}

import { InjectionToken, type Provider, inject } from '@angular/core';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
} from '../service/missing-translation-handler';
import { TranslateCompiler, TranslateDefaultCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { TranslateDefaultParser, TranslateParser } from '../plugins/translate-parser';
import { TranslateService } from '../service/translate-service';
import { TRANSLATOR, type Translator } from '../state/translator';
import type { TranslateConfig, TranslateFeature } from './config';
import { createRoot } from './create-root';

export const ROOT_CONFIG = new InjectionToken<TranslateConfig>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateConfig' : '',
);

/** Builds the translator of an injector that has children. Only children bring it to the bundle. */
export const CREATE_WITH_CHILDREN = new InjectionToken<() => Translator>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateChildren' : '',
);

/** The same for roots and children, so that their order within one injector does not matter. */
export const SERVICE_PROVIDERS: Provider[] = [
  TranslateService,
  {
    provide: TRANSLATOR,
    useFactory: () =>
      inject(CREATE_WITH_CHILDREN, { self: true, optional: true })?.() ??
      createRoot(inject(ROOT_CONFIG), ''),
  },
];

/**
 * Sets up translation for an app.
 *
 * ```ts
 * provideTranslateService({ lang: 'de', fallbackLang: 'en', loader: provideTranslateHttpLoader() });
 * ```
 */
export function provideTranslateService(
  config: TranslateConfig = {},
  ...features: TranslateFeature[]
): Provider[] {
  return [
    { provide: ROOT_CONFIG, useValue: config },
    config.loader ?? { provide: TranslateLoader, useClass: TranslateDefaultLoader },
    config.compiler ?? { provide: TranslateCompiler, useClass: TranslateDefaultCompiler },
    config.parser ?? { provide: TranslateParser, useClass: TranslateDefaultParser },
    config.missingTranslationHandler ?? {
      provide: MissingTranslationHandler,
      useClass: DefaultMissingTranslationHandler,
    },
    SERVICE_PROVIDERS,
    features.map((feature) => feature.providers as Provider[]),
  ];
}

import { HttpBackend, HttpClient } from '@angular/common/http';
import { type Provider, inject } from '@angular/core';
import { TranslateLoader } from 'ngx-phrasebook';
import type { TranslateHttpLoaderConfig } from './options';
import { TranslateHttpLoader } from './translate-http-loader';

/**
 * Builds the `loader` of a configuration that fetches a file per language.
 *
 * ```ts
 * provideTranslateService({ loader: provideTranslateHttpLoader({ prefix: 'i18n/' }) });
 * ```
 */
export function provideTranslateHttpLoader(config: TranslateHttpLoaderConfig = {}): Provider {
  return {
    provide: TranslateLoader,
    useFactory: () => {
      const http = config.useHttpBackend ? new HttpClient(inject(HttpBackend)) : inject(HttpClient);
      return new TranslateHttpLoader(http, config.prefix, config.suffix, config);
    },
  };
}

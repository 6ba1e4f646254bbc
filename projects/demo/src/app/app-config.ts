import { provideHttpClient, withFetch } from '@angular/common/http';
import {
  type ApplicationConfig,
  provideBrowserGlobalErrorListeners,
  provideEnvironmentInitializer,
} from '@angular/core';
import { provideTranslateLoader, provideTranslateService } from 'ngx-phrasebook';
import { CachingLoader } from './i18n/caching-loader';
import { LANGUAGES } from './i18n/languages';
import { syncDocument } from './i18n/sync-document';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(withFetch()),
    provideTranslateService({
      lang: 'en',
      fallbackLang: 'en',
      langs: LANGUAGES.map(({ id }) => id),
      // Most apps need only `provideTranslateHttpLoader({ prefix: 'i18n/' })` here.
      loader: provideTranslateLoader(CachingLoader),
    }),
    provideEnvironmentInitializer(syncDocument),
  ],
};

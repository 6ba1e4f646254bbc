import { provideHttpClient, withFetch } from '@angular/common/http';
import {
  type ApplicationConfig,
  provideBrowserGlobalErrorListeners,
  provideEnvironmentInitializer,
} from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import {
  provideTranslateLoader,
  provideTranslateService,
  withLanguageDetection,
  withPersistence,
  withPreload,
} from 'ngx-phrasebook';
import { withLanguageInUrl, withTranslatedTitles } from 'ngx-phrasebook/router';
import { withTransferState } from 'ngx-phrasebook/ssr';
import { routes } from './app-routes';
import { CachingLoader } from './i18n/caching-loader';
import { LANGUAGES } from './i18n/languages';
import { syncDocument } from './i18n/sync-document';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(withFetch()),
    provideClientHydration(),
    provideRouter(routes),
    provideTranslateService(
      {
        fallbackLang: 'en',
        langs: LANGUAGES.map(({ id }) => id),
        // Most apps need only `provideTranslateHttpLoader({ prefix: 'i18n/' })` here.
        loader: provideTranslateLoader(CachingLoader),
        retry: 1,
        timeout: 3000,
      },
      withLanguageInUrl(),
      withPersistence({ storage: 'cookie' }),
      withLanguageDetection(),
      withPreload(),
      withTranslatedTitles(),
      withTransferState(),
    ),
    provideEnvironmentInitializer(syncDocument),
  ],
};

import { provideHttpClient, withFetch } from '@angular/common/http';
import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import {
  provideTranslateLoader,
  provideTranslateService,
  withDocumentLanguage,
  withFormatLocale,
  withLanguageDetection,
  withPersistence,
  withPreload,
} from 'ngx-phrasebook';
import { withIcu } from 'ngx-phrasebook/icu';
import { withAlternateLinks, withLanguageInUrl, withTranslatedTitles } from 'ngx-phrasebook/router';
import { withTransferState } from 'ngx-phrasebook/ssr';
import { routes } from './app-routes';
import { builtCatalogs } from './built-catalogs';
import { CachingLoader } from './i18n/caching-loader';
import { LANGUAGES } from './i18n/languages';
import { urls } from './i18n/urls';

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
      withIcu(),
      withFormatLocale({ en: 'en-GB', ar: 'ar-EG' }),
      withDocumentLanguage(),
      withLanguageInUrl(urls),
      withAlternateLinks({ origin: 'https://shop.example' }),
      withPersistence({ storage: 'cookie' }),
      withLanguageDetection(),
      withPreload(),
      withTranslatedTitles({ descriptions: true }),
      withTransferState(),
      builtCatalogs,
    ),
  ],
};

import { Location } from '@angular/common';
import { inject, provideAppInitializer } from '@angular/core';
import { UrlSerializer } from '@angular/router';
import { type TranslateFeature, withLanguageSource } from 'ngx-phrasebook';
import { connectRouter } from './connect-router';
import { keepErrorPage } from './keep-error-page';
import { LanguageInUrl } from './language-in-url';
import { LANGUAGE_URLS, LanguageSite } from './language-site';
import { LanguageUrlSerializer } from './language-url-serializer';
import { type LanguageUrls, checkPaths } from './url-map';

function readFirstSegment(): string | undefined {
  const first = /^\/?([^/?#;(]*)/.exec(inject(Location).path())?.[1] ?? '';
  const site = inject(LanguageSite);
  if (!first) return undefined;
  return site.langOf(first) ?? (site.isOutside(first) ? undefined : site.urls?.unprefixed);
}

/**
 * Keeps the language in the first segment of the URL. Wrap the routes in `languageRoutes`.
 *
 * ```ts
 * provideTranslateService(
 *   { langs: ['en', 'de'], fallbackLang: 'en' },
 *   withLanguageInUrl({ unprefixed: 'en', paths: { de: { about: 'ueber-uns' } } }),
 * );
 * ```
 */
export function withLanguageInUrl(urls?: LanguageUrls): TranslateFeature {
  const providers = [
    LanguageInUrl,
    provideAppInitializer(keepErrorPage),
    ...withLanguageSource('url', readFirstSegment).providers,
  ];
  if (!urls) return { providers };
  checkPaths(urls);
  return {
    providers: [
      ...providers,
      { provide: LANGUAGE_URLS, useValue: urls },
      { provide: UrlSerializer, useClass: LanguageUrlSerializer },
      provideAppInitializer(connectRouter),
    ],
  };
}

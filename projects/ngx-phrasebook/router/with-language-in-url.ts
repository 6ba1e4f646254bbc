import { Location } from '@angular/common';
import { inject, provideAppInitializer } from '@angular/core';
import { UrlSerializer } from '@angular/router';
import { type TranslateFeature, withLanguageSource } from 'ngx-phrasebook';
import { checkPaths, checkPrefixes } from './check-urls';
import { connectRouter, createMatchListener } from './connect-router';
import { LanguageGate } from './language-gate';
import { LanguageInUrl } from './language-in-url';
import { LANGUAGE_URLS, LanguageSite } from './language-site';
import { LanguageUrlSerializer } from './language-url-serializer';
import { MATCH_LISTENER } from './match-listener';
import { settleResponse } from './server-response';
import type { LanguageUrls } from './url-map';

/** A prefix may have any letters, and the address has them encoded. */
function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function readFirstSegment(): string | undefined {
  const written = /^\/?([^/?#;(]*)/.exec(inject(Location).path())?.[1] ?? '';
  const first = decoded(written);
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
    LanguageGate,
    LanguageInUrl,
    provideAppInitializer(settleResponse),
    ...withLanguageSource('url', readFirstSegment).providers,
  ];
  if (!urls) return { providers };
  checkPrefixes(urls);
  checkPaths(urls);
  return {
    providers: [
      ...providers,
      { provide: LANGUAGE_URLS, useValue: urls },
      { provide: UrlSerializer, useClass: LanguageUrlSerializer },
      { provide: MATCH_LISTENER, useFactory: createMatchListener },
      provideAppInitializer(connectRouter),
    ],
  };
}

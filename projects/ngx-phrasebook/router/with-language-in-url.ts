import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { ROUTES } from '@angular/router';
import { type TranslateFeature, TranslateService, withLanguageSource } from 'ngx-phrasebook';
import { LanguageInUrl } from './language-in-url';
import { isPage, knownLangOf, knownLangs } from './url-language';

function readFirstSegment(): string | undefined {
  const first = /^\/?([^/?#;(]*)/.exec(inject(Location).path())?.[1] ?? '';
  const known = knownLangs(inject(TranslateService));
  // The routes, not the router, which may itself be waiting for this service.
  const routes = (inject(ROUTES, { optional: true }) ?? []).flat();
  const pages = routes.flatMap((route) =>
    route.path === ':lang' ? (route.children ?? []) : [route],
  );
  return known.includes(first) || !isPage(first, pages) ? knownLangOf(first, known) : undefined;
}

/**
 * Keeps the language in the first segment of the URL. Wrap the routes in `languageRoutes`.
 *
 * ```ts
 * provideTranslateService({ langs: ['en', 'de'], fallbackLang: 'en' }, withLanguageInUrl());
 * ```
 */
export function withLanguageInUrl(): TranslateFeature {
  return { providers: [LanguageInUrl, ...withLanguageSource('url', readFirstSegment).providers] };
}

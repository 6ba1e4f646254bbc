import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { type TranslateFeature, withLanguageSource } from 'ngx-phrasebook';
import { LanguageInUrl } from './language-in-url';

function readFirstSegment(): string | undefined {
  return /^\/?([a-z]{2,3}(?:[-_]\w+)*)(?:[/?#;(]|$)/i.exec(inject(Location).path())?.[1];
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

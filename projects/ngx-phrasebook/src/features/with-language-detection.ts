import { PlatformLocation, isPlatformServer } from '@angular/common';
import { PLATFORM_ID, inject } from '@angular/core';
import { parseAcceptLanguage } from '../catalog/accept-language';
import type { TranslateFeature } from '../setup/config';
import { injectRequestHeader } from './request-header';
import { withLanguageSource } from './with-language-source';

/** The options of `withLanguageDetection`. */
export interface LanguageDetectionOptions {
  /** The query parameter that names a language, or `null` for none. Default: `lang`. */
  queryParam?: string | null;
}

function readQuery(name: string): string | null {
  const { search, hash } = inject(PlatformLocation);
  // With hash routing, the query follows the route.
  return new URLSearchParams(search).get(name) ?? new URLSearchParams(hash.split('?')[1]).get(name);
}

function readPreferences(): readonly string[] {
  if (isPlatformServer(inject(PLATFORM_ID))) {
    return parseAcceptLanguage(injectRequestHeader('Accept-Language'));
  }
  return navigator.languages?.length ? navigator.languages : [navigator.language];
}

/**
 * Starts in the language that the URL's `?lang=` names, or else in the best of the visitor's
 * preferences that is in `langs`.
 *
 * ```ts
 * provideTranslateService({ langs: ['en', 'de'], fallbackLang: 'en' }, withLanguageDetection());
 * ```
 */
export function withLanguageDetection({
  queryParam = 'lang',
}: LanguageDetectionOptions = {}): TranslateFeature {
  return {
    providers: [
      ...withLanguageSource('query', () => queryParam && readQuery(queryParam)).providers,
      ...withLanguageSource('browser', readPreferences).providers,
    ],
  };
}

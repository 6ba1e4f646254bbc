import { inject } from '@angular/core';
import type { CanActivateFn, CanMatchFn, Routes } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { LanguageInUrl } from './language-in-url';
import type { Tail } from './url-language';

/**
 * The `canMatch` guard of a `:lang` route. It switches to the URL's language, and redirects a URL
 * that names none, or an unknown one. `languageRoutes` sets it up.
 */
export const languageGuard: CanMatchFn = (route, segments, ...[snapshot]: unknown[]) => {
  const languageInUrl = inject(LanguageInUrl, { optional: true });
  if (!languageInUrl) throw new Error('Add withLanguageInUrl() to provideTranslateService().');
  // Since Angular 21.2, a third argument has the query and fragment that a `redirectTo` has set.
  return languageInUrl.match(route, segments, snapshot as Tail | undefined);
};

/**
 * Puts routes below `/:lang`, and sends `/` to the detected language.
 *
 * ```ts
 * provideRouter(languageRoutes([{ path: '', component: Home }]));
 * ```
 */
export function languageRoutes(children: Routes): Routes {
  return [
    { path: '', pathMatch: 'full', canMatch: [languageGuard], children: [] },
    { path: ':lang', canMatch: [languageGuard], children },
  ];
}

/**
 * A `canActivate` guard that holds a route until its catalogs have loaded or failed, for 10 seconds
 * at most.
 *
 * ```ts
 * { path: 'cart', providers: [provideChildTranslateService({ scope: 'cart' })], canActivate: [translationsGuard] }
 * ```
 */
export const translationsGuard: CanActivateFn = async () => {
  await inject(TranslateService).whenReady();
  return true;
};

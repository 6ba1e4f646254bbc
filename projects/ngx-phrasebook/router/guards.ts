import { Injector, inject } from '@angular/core';
import { type CanActivateFn, type CanMatchFn, Router, type Routes } from '@angular/router';
import { TranslateService, ɵinjectRouteLanguages as injectRouteLanguages } from 'ngx-phrasebook';
import { LanguageInUrl } from './language-in-url';
import { RouteVisits } from './route-visits';
import type { Tail } from './url-language';
import { outletRoutes, wrapRoutes } from './wrapped-routes';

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
export function languageRoutes(routes: Routes): Routes {
  const children = wrapRoutes(routes);
  return [
    { path: '', pathMatch: 'full', canMatch: [languageGuard], children: [] },
    { path: ':lang', canMatch: [languageGuard], children },
    ...outletRoutes(children),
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
  inject(RouteVisits).approach(inject(Injector));
  const languages = injectRouteLanguages();
  // The page that is being left may still be waiting for catalogs of its own.
  const needsAll = !inject(Router).navigated || languages.isSwitching();
  await (needsAll ? inject(TranslateService).whenReady() : languages.whenOwnReady());
  return true;
};

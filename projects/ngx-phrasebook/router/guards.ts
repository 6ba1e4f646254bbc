import { Injector, inject } from '@angular/core';
import { type CanActivateFn, type CanMatchFn, Router, type Routes } from '@angular/router';
import { TranslateService, injectRouteLanguages } from 'ngx-phrasebook';
import { LanguageInUrl } from './language-in-url';
import { LanguageSite } from './language-site';
import { RouteVisits } from './route-visits';
import type { Tail } from './url-language';
import { type LanguageUrls, checkPaths } from './url-map';
import { outletRoutes, pathNodes, wrapRoutes } from './wrapped-routes';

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
 * Puts routes below `/:lang`, and sends `/` to the detected language. `urls` are the options of
 * `withLanguageInUrl`; given here too, they are checked against the routes at once.
 *
 * ```ts
 * provideRouter(languageRoutes([{ path: '', component: Home }]));
 * ```
 */
export function languageRoutes(routes: Routes, urls?: LanguageUrls): Routes {
  const children = wrapRoutes(routes, {
    lang: () => inject(TranslateService).lang(),
    loaded: () => urls && checkPaths(urls, pathNodes(children)),
  });
  if (urls) checkPaths(urls, pathNodes(children));
  const canMatch = urls ? [needsOptions, languageGuard] : [languageGuard];
  return [
    { path: '', pathMatch: 'full', canMatch, children: [] },
    { path: ':lang', canMatch, children },
    ...outletRoutes(children),
  ];
}

function needsOptions(): boolean {
  if (inject(LanguageSite).urls) return true;
  throw new Error('Pass the options of languageRoutes() to withLanguageInUrl() too.');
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

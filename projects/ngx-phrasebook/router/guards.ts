import { Injector, inject } from '@angular/core';
import { type CanActivateFn, type CanMatchFn, Router, type Routes } from '@angular/router';
import {
  TranslateService,
  ɵinjectIsPageAtRisk as injectIsPageAtRisk,
  ɵinjectRouteLanguages as injectRouteLanguages,
} from 'ngx-phrasebook';
import { LanguageGate } from './language-gate';
import { LanguageSite } from './language-site';
import { RouteVisits } from './route-visits';
import type { Tail } from './url-tree';
import { outletRoutes, wrapRoutes } from './wrapped-routes';

/**
 * The `canMatch` guard of a `:lang` route. It switches to the URL's language, and redirects a URL
 * that names none, or an unknown one. `languageRoutes` sets it up.
 */
export const languageGuard: CanMatchFn = (route, segments, ...[snapshot]: unknown[]) => {
  const gate = inject(LanguageGate, { optional: true });
  if (!gate) throw new Error('Add withLanguageInUrl() to provideTranslateService().');
  // Since Angular 21.2, a third argument has the query and fragment that a `redirectTo` has set.
  return gate.match(route, segments, snapshot as Tail | undefined);
};

function checkNewRoutes(): boolean {
  inject(LanguageSite).checkNewRoutes();
  return true;
}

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
    { path: '', canMatch: [languageGuard], children: [] },
    { path: ':lang', canMatch: [languageGuard], canActivateChild: [checkNewRoutes], children },
    ...outletRoutes(children),
  ];
}

/**
 * A `canActivate` guard that holds a route until its catalogs have loaded or failed, for 10 seconds
 * at most. It does not hold a server's page that has a `@defer (hydrate …)` block outside the route.
 *
 * ```ts
 * { path: 'cart', providers: [provideChildTranslateService({ scope: 'cart' })], canActivate: [translationsGuard] }
 * ```
 */
export const translationsGuard: CanActivateFn = async () => {
  inject(RouteVisits).approach(inject(Injector));
  const languages = injectRouteLanguages();
  const { navigated } = inject(Router);
  if (!navigated && injectIsPageAtRisk()) return true;
  // The page that is being left may still be waiting for catalogs of its own.
  const needsAll = !navigated || languages.isSwitching();
  await (needsAll ? inject(TranslateService).whenReady() : languages.whenOwnReady());
  return true;
};

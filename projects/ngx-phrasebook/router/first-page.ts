import { Location } from '@angular/common';
import { InjectionToken, inject } from '@angular/core';
import { type Route, Router, type Routes } from '@angular/router';
import { type ForeseenRoute, type LoadedChildren, lazyRoutesAt } from './lazy-routes-at';
import { unwrapLoaded } from './map-loaded';
import { mainPath } from './url-tree';

/** `withInitialRoutePreload` and an optimized app both ask, and a route's loader need not be an `import()`. */
const REQUESTS = /* @__PURE__ */ new InjectionToken('TranslateCodeRequests', {
  factory: () => new WeakMap<Route, Promise<Routes | undefined>>(),
});

/** The lazy routes of the URL that the app was opened at. Call it in an injection context. */
export function injectFirstRoutes(loaded?: LoadedChildren): ForeseenRoute[] {
  const router = inject(Router);
  const url = router.parseUrl(inject(Location).path());
  const path = mainPath(url);
  // `/` is redirected to some language, and the routes are the same in each.
  const lacksLanguage = !path.length && router.config.some((route) => route.path === ':lang');
  return lazyRoutesAt(router.config, lacksLanguage ? [':lang'] : path, loaded);
}

async function loadComponent(route: Route): Promise<void> {
  await route.loadComponent?.();
}

/** An NgModule's routes are not known until the router has created it. */
async function loadChildren(route: Route): Promise<Routes | undefined> {
  const loaded = route.loadChildren && (await unwrapLoaded(route.loadChildren()));
  return Array.isArray(loaded) ? loaded : undefined;
}

/**
 * When start-up waits for the texts, the router would ask for the first page's code only after
 * them. This asks for it now, and the router's own `import()` later finds it loaded. Gives the
 * routes that were loaded, if any. Call it in an injection context.
 */
export function requestCode({ route, isGuarded }: ForeseenRoute): Promise<Routes | undefined> {
  const requests = inject(REQUESTS);
  let children = requests.get(route);
  if (!children) {
    // The router reports a failure when it gets there.
    children = loadChildren(route).catch(() => undefined);
    if (!isGuarded) loadComponent(route).catch(() => undefined);
    requests.set(route, children);
  }
  return children;
}

import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { type ForeseenRoute, lazyRoutesAt } from './lazy-routes-at';
import { mainPath } from './url-tree';

/** The lazy routes of the URL that the app was opened at. Call it in an injection context. */
export function injectFirstRoutes(): ForeseenRoute[] {
  const router = inject(Router);
  const url = router.parseUrl(inject(Location).path());
  const path = mainPath(url);
  // `/` is redirected to some language, and the routes are the same in each.
  const lacksLanguage = !path.length && router.config.some((route) => route.path === ':lang');
  return lazyRoutesAt(router.config, lacksLanguage ? [':lang'] : path);
}

/**
 * When start-up waits for the texts, the router would ask for the first page's code only after
 * them. This asks for it now, and the router's own `import()` later finds it loaded.
 */
export async function requestCode({ route, isGuarded }: ForeseenRoute): Promise<void> {
  const loaders = isGuarded ? [route.loadChildren] : [route.loadChildren, route.loadComponent];
  // The router reports a failure when it gets there.
  await Promise.allSettled(loaders.map(async (load) => load?.()));
}

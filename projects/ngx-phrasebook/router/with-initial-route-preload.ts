import { isPlatformServer } from '@angular/common';
import {
  DestroyRef,
  Injector,
  PLATFORM_ID,
  inject,
  provideAppInitializer,
  runInInjectionContext,
} from '@angular/core';
import type { Route, Routes } from '@angular/router';
import type { TranslateFeature } from 'ngx-phrasebook';
import { injectFirstRoutes, requestCode } from './first-page';

/** Follows the first URL down the lazy routes: those that arrive may hold further ones. */
class RoutePreloader {
  readonly #injector = inject(Injector);
  readonly #loaded = new Map<Route, Routes>();
  #isDestroyed = false;

  constructor() {
    inject(DestroyRef).onDestroy(() => (this.#isDestroyed = true));
  }

  requestNext(): void {
    runInInjectionContext(this.#injector, () => {
      for (const each of injectFirstRoutes(this.#loaded))
        void requestCode(each).then((children) => this.#onLoaded(each.route, children));
    });
  }

  #onLoaded(route: Route, children: Routes | undefined): void {
    if (!children || this.#loaded.has(route) || this.#isDestroyed) return;
    this.#loaded.set(route, children);
    this.requestNext();
  }
}

function preloadRoute(): void {
  // A server has the code at hand.
  if (!isPlatformServer(inject(PLATFORM_ID))) new RoutePreloader().requestNext();
}

/**
 * Requests the code of the first page's lazy routes beside the catalogs. Without it, the router
 * asks for that code only when `withPreload` has let the app start.
 *
 * ```ts
 * provideTranslateService(config, withPreload(), withInitialRoutePreload());
 * ```
 */
export function withInitialRoutePreload(): TranslateFeature {
  return { providers: [provideAppInitializer(preloadRoute)] };
}

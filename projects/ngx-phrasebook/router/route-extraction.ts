import { isPlatformServer } from '@angular/common';
import { DestroyRef, Injectable, PLATFORM_ID, REQUEST, inject } from '@angular/core';
import { NavigationStart, Router, type Routes } from '@angular/router';
import { LanguageSite } from './language-site';
import { publicRoutes } from './public-routes';

/**
 * `@angular/ssr` reads `router.config` to learn which URLs to prerender, redirect or render, and
 * has no hook for other spellings: it would take `/about` for the language `about`. So until the
 * first navigation, which an app that is being extracted never makes, the router has other routes.
 */
@Injectable({ providedIn: 'root' })
export class RouteExtraction {
  readonly #router = inject(Router);
  readonly #site = inject(LanguageSite);
  readonly #destroyRef = inject(DestroyRef);
  readonly #mayExtract =
    isPlatformServer(inject(PLATFORM_ID)) && !inject(REQUEST, { optional: true });
  #setAside?: Routes;

  /** The app's own routes, whichever the router has now. */
  appRoutes(): Routes {
    return this.#setAside ?? this.#router.config;
  }

  start(): void {
    const router = this.#router;
    if (!this.#mayExtract || this.#setAside) return;
    if (router.navigated || router.getCurrentNavigation()) return;
    const own = router.config;
    const shown = this.#site.urls ? publicRoutes(own, this.#site.now()) : own.filter(hasNoWildcard);
    this.#setAside = own;
    // Any other URL may lead to a page too, so a server has to ask the app. `languageServerRoutes`
    // gives this route the prerendered paths, and of two routes with one path the first counts.
    router.config = [{ path: '**', children: [] }, ...shown];

    const subscription = router.events.subscribe((event) => {
      if (!(event instanceof NavigationStart)) return;
      subscription.unsubscribe();
      // In place, as the navigation holds the array already.
      router.config.splice(0, Infinity, ...own);
      this.#setAside = undefined;
    });
    this.#destroyRef.onDestroy(() => subscription.unsubscribe());
  }
}

function hasNoWildcard({ path = '**' }: Routes[number]): boolean {
  return path !== '**';
}

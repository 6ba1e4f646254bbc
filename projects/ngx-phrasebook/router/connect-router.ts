import { isPlatformServer } from '@angular/common';
import { DestroyRef, PLATFORM_ID, REQUEST, inject } from '@angular/core';
import {
  NavigationStart,
  RouteConfigLoadEnd,
  Router,
  type Routes,
  RoutesRecognized,
  UrlSerializer,
  type UrlTree,
} from '@angular/router';
import { LanguageSite } from './language-site';
import { LanguageUrlSerializer } from './language-url-serializer';
import { MATCH_LISTENER, type MatchListener } from './match-listener';
import { publicRoutes } from './public-routes';

function injectSerializer(): LanguageUrlSerializer {
  const serializer = inject(UrlSerializer);
  if (serializer instanceof LanguageUrlSerializer) return serializer;
  throw new Error('The options of withLanguageInUrl() do not work with another UrlSerializer.');
}

/**
 * A link that names no language needs the current one in its `href`. `routerLink`,
 * `routerLinkActive` and `navigate` all call `createUrlTree`, and the router has no hook for it.
 */
function giveLinksTheLanguage(router: Router, serializer: LanguageUrlSerializer): void {
  const createUrlTree = router.createUrlTree.bind(router);
  router.createUrlTree = (...args) => serializer.inCurrentLanguage(createUrlTree(...args));
}

export function createMatchListener(): MatchListener {
  const router = inject(Router);
  const site = inject(LanguageSite);
  const serializer = injectSerializer();
  const urlBeingMatched = (): UrlTree | undefined => router.getCurrentNavigation()?.extractedUrl;
  return {
    onLoad() {
      site.noteNewRoutes();
      const url = urlBeingMatched();
      if (url) serializer.reread(url);
    },
    onRefusal(route) {
      const url = urlBeingMatched();
      if (url) serializer.passOver(url, route);
    },
  };
}

function followMatching(router: Router, serializer: LanguageUrlSerializer): void {
  const listener = inject(MATCH_LISTENER);
  const subscription = router.events.subscribe((event) => {
    if (event instanceof RouteConfigLoadEnd && event.route.loadChildren) listener.onLoad();
    if (event instanceof RoutesRecognized) serializer.settle(event.state.root);
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

/** Sets the router up for the options of `withLanguageInUrl`. */
export function connectRouter(): void {
  const router = inject(Router);
  const site = inject(LanguageSite);
  const serializer = injectSerializer();

  let setAside: Routes | undefined;
  site.readRoutesFrom(() => setAside ?? router.config);
  site.check();
  giveLinksTheLanguage(router, serializer);
  followMatching(router, serializer);

  // Angular extracts the routes from an app that has no request and never navigates.
  const mayExtract = isPlatformServer(inject(PLATFORM_ID)) && !inject(REQUEST, { optional: true });
  if (mayExtract && !router.navigated && !router.getCurrentNavigation()) {
    setAside = router.config;
    router.config = publicRoutes(setAside, site.now());
  }

  const subscription = router.events.subscribe((event) => {
    if (event instanceof NavigationStart && setAside) {
      // In place, as the navigation holds the array already.
      router.config.splice(0, Infinity, ...setAside);
      setAside = undefined;
    }
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

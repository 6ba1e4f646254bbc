import { DestroyRef, inject } from '@angular/core';
import {
  RouteConfigLoadEnd,
  Router,
  RoutesRecognized,
  UrlSerializer,
  type UrlTree,
} from '@angular/router';
import { LanguageSite } from './language-site';
import { LanguageUrlSerializer } from './language-url-serializer';
import { MATCH_LISTENER, type MatchListener } from './match-listener';
import { RouteExtraction } from './route-extraction';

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

  const extraction = inject(RouteExtraction);
  site.readRoutesFrom(() => extraction.appRoutes());
  site.check();
  giveLinksTheLanguage(router, serializer);
  followMatching(router, serializer);
  extraction.start();
}

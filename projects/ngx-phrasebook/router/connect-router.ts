import { Location, isPlatformServer } from '@angular/common';
import { DestroyRef, PLATFORM_ID, REQUEST, inject, untracked } from '@angular/core';
import {
  NavigationStart,
  RouteConfigLoadEnd,
  Router,
  type Routes,
  RoutesRecognized,
  UrlSerializer,
} from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { LanguageSite } from './language-site';
import { LanguageUrlSerializer } from './language-url-serializer';
import { publicRoutes } from './public-routes';
import { checkOnLoad } from './wrapped-routes';

/** Sets the router up for `unprefixed` and `paths`. */
export function connectRouter(): void {
  const router = inject(Router);
  const site = inject(LanguageSite);
  const i18n = inject(TranslateService);
  const serializer = inject(UrlSerializer);
  if (!(serializer instanceof LanguageUrlSerializer))
    throw new Error('The options of withLanguageInUrl() do not work with another UrlSerializer.');

  let setAside: Routes | undefined;
  site.config = () => setAside ?? router.config;
  site.check();
  if (site.urls?.paths) checkOnLoad(site.pages(), () => site.check());

  // `/about` is the English page, so a link that names no language needs the current one in its
  // `href`. `routerLink`, `routerLinkActive` and `navigate` all come here, and there is no hook.
  const createUrlTree = router.createUrlTree.bind(router);
  router.createUrlTree = (...args) => {
    const url = createUrlTree(...args);
    const lang = untracked(i18n.lang);
    return lang ? serializer.imply(url, lang) : url;
  };

  // Back to the home page gives an address without a slash, which must not pass for a `redirectTo`.
  let abandoned: number | undefined;
  const pops = inject(Location).subscribe(() => (abandoned = router.getCurrentNavigation()?.id));
  serializer.isMatching = () => {
    const navigation = router.getCurrentNavigation();
    return !!navigation && !navigation.finalUrl && navigation.id !== abandoned;
  };

  // Angular extracts the routes from an app that has no request and never navigates.
  const mayExtract = isPlatformServer(inject(PLATFORM_ID)) && !inject(REQUEST, { optional: true });
  if (mayExtract && !router.navigated && !router.getCurrentNavigation()) {
    setAside = router.config;
    router.config = publicRoutes(setAside, site.now());
  }

  const subscription = router.events.subscribe((event) => {
    const url = router.getCurrentNavigation()?.extractedUrl;
    if (event instanceof NavigationStart && setAside) {
      // In place, as the navigation holds the array already.
      router.config.splice(0, Infinity, ...setAside);
      setAside = undefined;
    }
    if (url && event instanceof RouteConfigLoadEnd) serializer.reread(url);
    if (url && event instanceof RoutesRecognized) serializer.settle(url);
  });
  subscription.add(pops);
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

import { DOCUMENT } from '@angular/common';
import {
  DestroyRef,
  Injector,
  inject,
  provideAppInitializer,
  provideEnvironmentInitializer,
} from '@angular/core';
import { type ActivatedRouteSnapshot, NavigationEnd, type Params, Router } from '@angular/router';
import type { TranslateFeature } from 'ngx-phrasebook';
import { mainChain, pathIn } from './page-alternates';
import { ORIGIN, PublicUrls } from './public-urls';
import { RouteExtraction } from './route-extraction';

/** The options of `withAlternateLinks`. */
export interface AlternateLinksOptions {
  /** Where the site is published, such as `https://shop.example`. The base href is added to it. */
  origin: string;
  /**
   * The query params that belong to a page, such as `['page']`; the links leave out all others.
   * `false` leaves the canonical link to the app.
   */
  canonical?: readonly string[] | false;
}

type Attributes = Record<string, string>;

/** Lets the browser find the links that the server wrote. */
const MARK = 'data-phrasebook-link';

function readOrigin(origin: string): string {
  try {
    const url = new URL(origin);
    if (/^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  } catch {
    // The error below says more.
  }
  throw new Error(
    `withAlternateLinks: "${origin}" is not an origin such as "https://shop.example". A path belongs in the base href.`,
  );
}

function writeLinks(document: Document, links: readonly Attributes[]): void {
  const { head } = document;
  const replaced = [`link[${MARK}]`];
  if (links.some(({ rel }) => rel === 'canonical')) replaced.push('link[rel="canonical"]');
  if (links.length) replaced.push('link[hreflang]:not([type])');
  for (const old of Array.from(head.querySelectorAll(replaced.join()))) old.remove();
  for (const attributes of links) {
    const link = document.createElement('link');
    for (const [name, value] of Object.entries(attributes)) link.setAttribute(name, value);
    link.setAttribute(MARK, '');
    head.appendChild(link);
  }
}

/** In the order of `names`, so that a page has one canonical URL however its query is written. */
function pick(query: Params, names: readonly string[]): Params {
  const present = names.filter((name) => Object.hasOwn(query, name));
  return Object.fromEntries(present.map((name) => [name, query[name]]));
}

function linksOf(
  root: ActivatedRouteSnapshot,
  urls: PublicUrls,
  canonical: readonly string[] | false,
): Attributes[] {
  const chain = mainChain(root);
  const routes = chain.map(({ routeConfig }) => routeConfig?.path);
  // What `**` shows has no address of its own.
  if (routes[0] !== ':lang' || routes.includes('**')) return [];
  const pages = new Map<string, string[]>();
  for (const lang of urls.langs()) {
    const path = pathIn(root, lang);
    if (path) pages.set(lang, path);
  }
  if (!pages.size) return [];

  const query = pick(root.queryParams, canonical || []);
  const alternates = urls.alternates(pages, query);
  const lang = chain[0].url[0].path;
  const own = pages.get(lang);
  // A page that was opened in a language that it lacks is a copy of the one for everybody.
  const href = own ? urls.absolute(lang, own, query) : alternates[alternates.length - 1].href;
  return [
    ...(canonical ? [{ rel: 'canonical', href }] : []),
    ...alternates.map((each) => ({ rel: 'alternate', ...each })),
  ];
}

function followNavigations(canonical: readonly string[] | false): void {
  const injector = inject(Injector);
  const document = inject(DOCUMENT);
  const router = inject(Router);
  const subscription = router.events.subscribe((event) => {
    if (!(event instanceof NavigationEnd)) return;
    const { root } = router.routerState.snapshot;
    writeLinks(document, linksOf(root, injector.get(PublicUrls), canonical));
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

/**
 * Gives each page of `languageRoutes` a canonical link, and `hreflang` links to its translations.
 *
 * ```ts
 * provideTranslateService(config, withLanguageInUrl(), withAlternateLinks({ origin: 'https://shop.example' }));
 * ```
 */
export function withAlternateLinks({
  origin,
  canonical = [],
}: AlternateLinksOptions): TranslateFeature {
  return {
    providers: [
      { provide: ORIGIN, useValue: readOrigin(origin) },
      provideEnvironmentInitializer(() => followNavigations(canonical)),
      // For `languageServerRoutes`. A `withLanguageInUrl()` without options leaves the routes alone.
      provideAppInitializer(() => inject(RouteExtraction).start()),
    ],
  };
}

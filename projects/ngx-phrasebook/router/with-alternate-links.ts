import { DOCUMENT } from '@angular/common';
import { DestroyRef, Injector, inject, provideEnvironmentInitializer } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import type { TranslateFeature } from 'ngx-phrasebook';
import { ORIGIN, PublicUrls } from './public-urls';

/** The options of `withAlternateLinks`. */
export interface AlternateLinksOptions {
  /** Where the site is published, such as `https://shop.example`. The base href is added to it. */
  origin: string;
}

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

function writeLinks(document: Document, links: readonly Record<string, string>[]): void {
  const { head } = document;
  const rivals = links.length ? ', link[rel="canonical"], link[hreflang]:not([type])' : '';
  for (const old of Array.from(head.querySelectorAll(`link[${MARK}]${rivals}`))) old.remove();
  for (const attributes of links) {
    const link = document.createElement('link');
    for (const [name, value] of Object.entries(attributes)) link.setAttribute(name, value);
    link.setAttribute(MARK, '');
    head.appendChild(link);
  }
}

function followNavigations(): void {
  const injector = inject(Injector);
  const document = inject(DOCUMENT);
  const router = inject(Router);
  const subscription = router.events.subscribe((event) => {
    if (!(event instanceof NavigationEnd)) return;
    const urls = injector.get(PublicUrls);
    const page = urls.pageOf(router.routerState.snapshot);
    if (!page) return writeLinks(document, []);
    writeLinks(document, [
      { rel: 'canonical', href: urls.absolute(page.lang, page.segments) },
      ...urls.alternates(page.segments).map((each) => ({ rel: 'alternate', ...each })),
    ]);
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
export function withAlternateLinks({ origin }: AlternateLinksOptions): TranslateFeature {
  return {
    providers: [
      { provide: ORIGIN, useValue: readOrigin(origin) },
      provideEnvironmentInitializer(followNavigations),
    ],
  };
}

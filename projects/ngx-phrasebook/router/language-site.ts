import {
  Injectable,
  InjectionToken,
  Injector,
  computed,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { ROUTES, type Routes } from '@angular/router';
import {
  type ɵRouteLanguages as RouteLanguages,
  TranslateService,
  ɵinjectRouteLanguages as injectRouteLanguages,
} from 'ngx-phrasebook';
import { checkPaths, checkPrefixes } from './check-urls';
import type { PathNode } from './match-path';
import { isPage, knownLangOf } from './url-language';
import { type LanguageUrls, type Site, langOfPrefix, nameOf } from './url-map';
import { isPrimary, pathNodeOf } from './wrapped-routes';

/** The options of `withLanguageInUrl`, if it has any. */
export const LANGUAGE_URLS = new InjectionToken<LanguageUrls>('LanguageUrls');

/** The app's options, languages and routes, as the functions of url-map.ts take them. */
@Injectable({ providedIn: 'root' })
export class LanguageSite {
  readonly urls = inject(LANGUAGE_URLS, { optional: true });
  readonly #injector = inject(Injector);
  /** Every link asks for the nodes, so they are made once for each list of routes. */
  readonly #nodes = new WeakMap<Routes, PathNode[]>();
  readonly #known = computed(() => this.#withUnprefixed(this.#languages().known()));
  /** Not injected at once, as the service may be reading the URL while it starts. */
  #routeLanguages?: RouteLanguages;
  #i18n?: TranslateService;
  #config?: () => Routes;
  #hasNewRoutes = false;

  /** Once there is a router, its routes count, as `resetConfig` may replace them. */
  readRoutesFrom(config: () => Routes): void {
    this.#config = config;
  }

  /** The current language. Tracked. */
  current(): string | null {
    this.#i18n ??= this.#injector.get(TranslateService);
    return this.#i18n.lang();
  }

  /** The languages that the site is published in, unlike one that some code has merely loaded. */
  published(): string[] {
    return this.#withUnprefixed(this.#languages().declared());
  }

  /** The routes below the language, in code's spelling. */
  pages(): Routes {
    const lists = this.#routes().filter(({ path }) => path === ':lang');
    // The very list, where there is one, as the nodes are kept by it.
    if (lists.length === 1) return lists[0].children ?? [];
    return lists.flatMap(({ children }) => children ?? []);
  }

  /** Whether a first segment is that of a route that has no language. */
  isOutside(segment: string): boolean {
    return isPage(segment, this.#routes());
  }

  /** The language that a first segment names, unless it is a page's. */
  langOf(segment: string): string | undefined {
    const urls = this.urls ?? {};
    const langs = this.#langs();
    if (langs.includes(segment)) return segment;
    const prefixed = langOfPrefix(urls, segment);
    if (prefixed) return prefixed;
    const lang = knownLangOf(segment, langs);
    if (!lang) return undefined;
    const spell = (part: string): string => nameOf(urls, urls.unprefixed ?? '', part);
    return this.isOutside(segment) || isPage(segment, this.pages(), spell) ? undefined : lang;
  }

  now(): Site {
    const { unprefixed, prefixes, paths } = this.urls ?? {};
    return {
      unprefixed,
      prefixes,
      paths,
      langs: this.#langs(),
      routes: this.#nodesOf(this.pages()),
      isTaken: (segment) => this.isOutside(segment) || !!this.langOf(segment),
    };
  }

  /** Throws if two languages, or two of the routes that have loaded, would share a URL. */
  check(): void {
    if (!this.urls) return;
    checkPrefixes(this.urls, this.#langs());
    checkPaths(this.urls, this.#nodesOf(this.pages()));
  }

  noteNewRoutes(): void {
    this.#hasNewRoutes = true;
  }

  /** The same check, once after each load, so that a collision fails one navigation and not all. */
  checkNewRoutes(): void {
    if (!this.#hasNewRoutes) return;
    this.#hasNewRoutes = false;
    this.check();
  }

  #langs(): string[] {
    // First, and outside the `computed`: this starts the service, which then asks for the URL's language.
    if (!this.#routeLanguages) untracked(() => this.#languages());
    return untracked(this.#known);
  }

  #languages(): RouteLanguages {
    this.#routeLanguages ??= runInInjectionContext(this.#injector, () => injectRouteLanguages());
    return this.#routeLanguages;
  }

  #withUnprefixed(langs: readonly string[]): string[] {
    return [...new Set([...langs, this.urls?.unprefixed ?? []].flat())];
  }

  #nodesOf(routes: Routes): PathNode[] {
    let nodes = this.#nodes.get(routes);
    if (!nodes) {
      const nodesOf = (children: Routes): PathNode[] => this.#nodesOf(children);
      nodes = routes.filter(isPrimary).map((route) => pathNodeOf(route, nodesOf));
      this.#nodes.set(routes, nodes);
    }
    return nodes;
  }

  #routes(): Routes {
    // Not the router's at first, as it may itself be waiting for the service.
    return this.#config?.() ?? this.#injector.get(ROUTES, []).flat();
  }
}

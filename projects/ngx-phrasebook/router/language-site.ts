import {
  Injectable,
  InjectionToken,
  Injector,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { ROUTES, type Routes } from '@angular/router';
import {
  type ɵRouteLanguages as RouteLanguages,
  ɵinjectRouteLanguages as injectRouteLanguages,
} from 'ngx-phrasebook';
import { isPage, knownLangOf } from './url-language';
import { type LanguageUrls, type Site, checkPaths, nameOf } from './url-map';
import { isPrimary, pathNodes } from './wrapped-routes';

/** The options of `withLanguageInUrl`, if it has any. */
export const LANGUAGE_URLS = new InjectionToken<LanguageUrls>('LanguageUrls');

/** The app's options, languages and routes, as the functions of url-map.ts take them. */
@Injectable({ providedIn: 'root' })
export class LanguageSite {
  readonly urls = inject(LANGUAGE_URLS, { optional: true });
  readonly #injector = inject(Injector);
  /** Not injected at once, as the service may be reading the URL while it starts. */
  #languages?: RouteLanguages;
  /** Set once there is a router, which may be given other routes. */
  config?: () => Routes;

  /** The routes below the language, in code's spelling. */
  pages(): Routes {
    return this.#routes().flatMap((route) => (route.path === ':lang' && route.children) || []);
  }

  /** Whether a first segment is that of a route that has no language. */
  isOutside(segment: string): boolean {
    return isPage(segment, this.#routes().filter(isPrimary));
  }

  /** The language that a first segment names, unless it is a page's. */
  langOf(segment: string): string | undefined {
    const langs = this.#langs();
    if (langs.includes(segment)) return segment;
    const lang = knownLangOf(segment, langs);
    if (!lang) return undefined;
    const urls = this.urls ?? {};
    const spell = (part: string): string => nameOf(urls, urls.unprefixed ?? '', part);
    return this.isOutside(segment) || isPage(segment, this.pages(), spell) ? undefined : lang;
  }

  now(): Site {
    return {
      ...this.urls,
      langs: this.#langs(),
      routes: pathNodes(this.pages()),
      isTaken: (segment) => this.isOutside(segment) || !!this.langOf(segment),
    };
  }

  check(): void {
    if (this.urls) checkPaths(this.urls, pathNodes(this.pages()));
  }

  #langs(): string[] {
    const known = untracked(() => {
      this.#languages ??= runInInjectionContext(this.#injector, () => injectRouteLanguages());
      return this.#languages.known();
    });
    return [...new Set([...known, this.urls?.unprefixed ?? []].flat())];
  }

  #routes(): Routes {
    // Not the router's at first, as it may itself be waiting for the service.
    return this.config?.() ?? this.#injector.get(ROUTES, []).flat();
  }
}

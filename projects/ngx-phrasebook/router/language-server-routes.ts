import { EnvironmentInjector, inject } from '@angular/core';
import { prerenderPaths } from './prerender-paths';
import { type PageOptions, type PublicPage, publicPages } from './public-pages';
import { PublicUrls } from './public-urls';
import { SitemapWriter } from './sitemap-writer';

/** The options of `languageServerRoutes`. A route is named by its full path in code: `products/:id`. */
export interface LanguageServerRoutesOptions {
  /**
   * The pages of each route that has params: its values, or its values in each language that the
   * page exists in. A function may call `inject()`.
   */
  params?: PageOptions['params'];
  /** Routes that are not public, each with the routes below it. */
  exclude?: readonly string[];
  /** Whether to prerender a route; it is in the sitemap either way. Default: all. */
  prerender?: (route: string) => boolean;
  /** The file that the build writes, from the workspace's root: `public/sitemap.xml`. */
  sitemap?: string;
  /** Set it if there is no server. The browser then renders what is not prerendered. */
  staticHost?: boolean;
}

/** A `ServerRoute` of `@angular/ssr`, which an app without a server does not have installed. */
export type LanguageServerRoute =
  | { path: string; renderMode: 0; headers?: Record<string, string> }
  | { path: string; renderMode: 1 }
  | {
      path: string;
      renderMode: 2;
      fallback: 0 | 1;
      getPrerenderParams: () => Promise<Record<string, string>[]>;
    };

/** The values of `RenderMode`. `PrerenderFallback` has the same for the first two. */
const SERVER = 0;
const CLIENT = 1;
const PRERENDER = 2;

function pathsOf(pages: readonly PublicPage[], urls: PublicUrls): string[] {
  return pages.flatMap(({ paths }) => [...paths].map(([lang, path]) => urls.path(lang, path)));
}

async function publish(options: LanguageServerRoutesOptions): Promise<Record<string, string>[]> {
  const { sitemap, prerender = () => true, staticHost = false } = options;
  const injector = inject(EnvironmentInjector);
  const urls = inject(PublicUrls);
  const pages = await publicPages(injector, urls.langs(), options);
  if (sitemap !== undefined) injector.get(SitemapWriter).write(sitemap, pages);
  const chosen = pages.filter(({ route }) => prerender(route));
  return prerenderPaths(pathsOf(chosen, urls), staticHost).map((path) => ({ '**': path }));
}

/**
 * The server routes of a site with `languageRoutes`. They prerender each page in each language
 * under its public URL, and write the sitemap. The app needs `withAlternateLinks`.
 *
 * ```ts
 * export const serverRoutes: ServerRoute[] = languageServerRoutes({
 *   sitemap: 'public/sitemap.xml',
 *   params: { 'products/:id': [{ id: 'tea' }] },
 * });
 * ```
 */
export function languageServerRoutes(
  options: LanguageServerRoutesOptions = {},
): LanguageServerRoute[] {
  const renderMode = options.staticHost ? CLIENT : SERVER;
  return [
    options.staticHost
      ? { path: '', renderMode: CLIENT }
      : // The redirect from `/` depends on the visitor, and has only the headers that are set here.
        { path: '', renderMode: SERVER, headers: { Vary: 'Accept-Language, Cookie' } },
    // Takes each of the app's routes, which `**` would prerender, public or not. That leaves for
    // `**` only the route that route-extraction.ts adds, whose one param is a whole path.
    { path: '*/**', renderMode },
    {
      path: '**',
      renderMode: PRERENDER,
      fallback: renderMode,
      getPrerenderParams: () => publish(options),
    },
  ];
}

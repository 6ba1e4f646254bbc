import { EnvironmentInjector, runInInjectionContext } from '@angular/core';
import { LanguageSite } from './language-site';
import { pagePatterns } from './page-patterns';

type ParamValues = readonly Readonly<Record<string, string | number>>[];

/** The options of `providePublicPages`. A route is named by its full path in code: `products/:id`. */
export interface PublicPagesOptions {
  /** The values of each route that has params. A function may call `inject()`. */
  params?: Readonly<Record<string, ParamValues | (() => ParamValues | Promise<ParamValues>)>>;
  /** Routes that are not public, each with the routes below it. */
  exclude?: readonly string[];
  /** Whether to prerender a route; it is in the sitemap either way. Default: all. */
  prerender?: (route: string) => boolean;
  /** Gets the sitemap while the app is built. It needs the origin from `withAlternateLinks`. */
  sitemap?: (xml: string) => void | Promise<void>;
}

export interface PublicPage {
  readonly route: string;
  readonly segments: readonly string[];
}

function fill(route: string, values: ParamValues[number]): string[] {
  return (route ? route.split('/') : []).map((part) => {
    if (!part.startsWith(':')) return part;
    const value = values[part.slice(1)];
    // A URL cannot hold `.` or `..` as a segment.
    if (typeof value === 'number' || (typeof value === 'string' && !/^\.{0,2}$/.test(value))) {
      return String(value);
    }
    throw new Error(
      `providePublicPages: ${JSON.stringify(values)} has no usable value for "${part}" of "${route}".`,
    );
  });
}

/** Each page of the language routes once, with its params filled in. */
export async function publicPages(
  injector: EnvironmentInjector,
  { params = {}, exclude = [] }: PublicPagesOptions,
): Promise<PublicPage[]> {
  const used = new Set<string>();
  const routes = await pagePatterns(
    { routes: injector.get(LanguageSite).pages(), injector },
    (pattern) => {
      const names = exclude.filter(
        (name) => `${pattern}/`.startsWith(`${name}/`) || name === pattern,
      );
      for (const name of names) used.add(name);
      return names.length > 0;
    },
  );
  const unknown =
    exclude.find((name) => !used.has(name)) ??
    Object.keys(params).find((name) => !routes.includes(name));
  if (unknown !== undefined) {
    throw new Error(
      `providePublicPages: "${unknown}" is not a page's route. The routes are ${JSON.stringify(routes)}.`,
    );
  }

  const pages = new Map<string, PublicPage>();
  for (const route of routes) {
    const given = Object.hasOwn(params, route) ? params[route] : undefined;
    if (!given && /(^|\/):/.test(route)) {
      throw new Error(
        `providePublicPages: list the values of "${route}" in "params", or put it in "exclude".`,
      );
    }
    const list = typeof given === 'function' ? await runInInjectionContext(injector, given) : given;
    for (const values of list ?? [{}]) {
      const segments = fill(route, values);
      const id = JSON.stringify(segments);
      if (!pages.has(id)) pages.set(id, { route, segments });
    }
  }
  return [...pages.values()];
}

import {
  type EnvironmentInjector,
  type NgModuleRef,
  type Type,
  createEnvironmentInjector,
  createNgModule,
  runInInjectionContext,
} from '@angular/core';
import { ROUTES, type Route } from '@angular/router';
import { unwrapLoaded } from './map-loaded';
import { type PageAlternates, readAlternates } from './page-alternates';
import { isPrimary } from './wrapped-routes';

/** The router still takes one from `loadChildren`, though its class is deprecated. */
interface ModuleFactory {
  create(parent: EnvironmentInjector): NgModuleRef<unknown>;
}

/** A route that shows a page. */
export interface PagePattern {
  /** Its full path, such as `products/:id`. */
  readonly route: string;
  /** Those in its own `data`, and in that of the routes above it. */
  readonly alternates: readonly PageAlternates[];
}

interface Level {
  readonly routes: readonly Route[];
  readonly injector: EnvironmentInjector;
}

async function childrenOf(route: Route, parent: EnvironmentInjector): Promise<Level> {
  const { loadChildren, children = [], providers } = route;
  if (!loadChildren && !children.length) return { routes: [], injector: parent };
  const injector = providers ? createEnvironmentInjector(providers, parent) : parent;
  if (!loadChildren) return { routes: children, injector };

  const loaded = await unwrapLoaded(runInInjectionContext(injector, loadChildren));
  if (Array.isArray(loaded)) return { routes: loaded, injector };
  const source = loaded as Type<unknown> | ModuleFactory;
  const module =
    typeof source === 'function' ? createNgModule(source, injector) : source.create(injector);
  const routes = module.injector.get(ROUTES, [], { self: true, optional: true }).flat();
  return { routes, injector: module.injector };
}

/** The routes that show a page. It loads lazy routes, except those that are excluded. */
export async function pagePatterns(
  top: Level,
  isExcluded: (pattern: string) => boolean,
): Promise<PagePattern[]> {
  // The first route with a path decides what it is, as in the router. `null` is a redirect.
  const found = new Map<string, PagePattern | null>();

  async function visit({ routes, injector }: Level, above: readonly Route[]): Promise<void> {
    for (const route of routes) {
      const { path } = route;
      if (path === undefined || path.includes('**') || !isPrimary(route)) continue;
      const chain = [...above, route];
      const pattern = chain.flatMap((each) => each.path || []).join('/');
      // An empty path adds nothing to exclude, but may be the layout of other pages.
      const excluded = isExcluded(pattern);
      if (excluded && path) continue;
      await visit(await childrenOf(route, injector), chain);
      if (excluded || found.has(pattern)) continue;
      if (route.redirectTo !== undefined) found.set(pattern, null);
      else if (route.component ?? route.loadComponent) {
        const alternates = chain
          .map(({ data }) => readAlternates(data?.['alternates']))
          .filter((each) => each !== undefined);
        found.set(pattern, { route: pattern, alternates });
      }
    }
  }

  await visit(top, []);
  return [...found.values()].flatMap((page) => page ?? []);
}

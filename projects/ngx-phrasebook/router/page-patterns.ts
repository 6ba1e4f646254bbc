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
import { isPrimary } from './wrapped-routes';

/** The router still takes one from `loadChildren`, though its class is deprecated. */
interface ModuleFactory {
  create(parent: EnvironmentInjector): NgModuleRef<unknown>;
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

/**
 * The full path of each route that shows a page, such as `products/:id`. It loads lazy routes,
 * except those that are excluded.
 */
export async function pagePatterns(
  top: Level,
  isExcluded: (pattern: string) => boolean,
): Promise<string[]> {
  // The first route with a path decides what it is, as in the router.
  const isPage = new Map<string, boolean>();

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
      if (excluded || isPage.has(pattern)) continue;
      if (route.redirectTo !== undefined) isPage.set(pattern, false);
      else if (route.component ?? route.loadComponent) isPage.set(pattern, true);
    }
  }

  await visit(top, []);
  return [...isPage.keys()].filter((pattern) => isPage.get(pattern));
}

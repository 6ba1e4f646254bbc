import { Location, isPlatformServer } from '@angular/common';
import { DestroyRef, PLATFORM_ID, inject } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type Route,
  RouteConfigLoadStart,
  Router,
  RoutesRecognized,
} from '@angular/router';
import type { ɵBuiltCatalogs as BuiltCatalogs } from 'ngx-phrasebook';
import { firstValueFrom, isObservable } from 'rxjs';
import { isLazy, lazyRoutesAt } from './lazy-routes-at';
import { segmentsOf } from './url-language';

/** A lazy route, and the parts of the built catalogs that its code needs. */
export interface RouteParts {
  readonly path: string;
  /** The index of the lazy route whose code declares this one. */
  readonly within?: number;
  readonly parts: readonly number[];
}

const LOADERS = ['loadComponent', 'loadChildren'] as const;

/** For this one call, so that the server's hints, which Angular reads from the function, stay. */
function holdUntil(route: Route, texts: () => Promise<void>): void {
  const loaders = route as Partial<Record<(typeof LOADERS)[number], () => unknown>>;
  for (const name of LOADERS) {
    const load = loaders[name];
    if (!load) continue;
    loaders[name] = async () => {
      loaders[name] = load;
      const code = load();
      const [loaded] = await Promise.all([
        isObservable(code) ? firstValueFrom(code) : code,
        texts(),
      ]);
      return loaded;
    };
  }
}

/** The router reports a failure when it gets there. */
async function warmUp(route: Route): Promise<void> {
  await Promise.allSettled(LOADERS.map(async (name) => route[name]?.()));
}

/**
 * For `withBuiltCatalogs`: requests a lazy route's texts beside its code, and lets the route wait
 * for both. `phrasebook build` writes the call.
 */
export function partsByRoute(routes: readonly RouteParts[]): NonNullable<BuiltCatalogs['parts']> {
  return (load) => {
    const router = inject(Router);
    const onServer = isPlatformServer(inject(PLATFORM_ID));
    const entered = new Set<number | undefined>([undefined]);
    const entriesOf = ({ path }: Route): RouteParts[] =>
      routes.filter((each) => each.path === path && entered.has(each.within));
    const loadFor = (entries: RouteParts[]): Promise<void> =>
      load(entries.flatMap(({ parts }) => parts));

    // The router may be held until the language has loaded, and only then ask for the first page.
    const url = router.parseUrl(inject(Location).path());
    const segments = segmentsOf(url).map(({ path }) => path);
    for (const route of lazyRoutesAt(router.config, segments) ?? []) {
      loadFor(entriesOf(route)).catch(() => undefined);
      if (!onServer) void warmUp(route);
    }

    const enter = (route: Route): RouteParts[] => {
      const entries = entriesOf(route);
      for (const entry of entries) entered.add(routes.indexOf(entry));
      return entries;
    };
    const hint = ({ routeConfig, children }: ActivatedRouteSnapshot): void => {
      if (routeConfig && isLazy(routeConfig)) loadFor(enter(routeConfig)).catch(() => undefined);
      children.forEach(hint);
    };
    const subscription = router.events.subscribe((event) => {
      // A server has every text, and its requests share the routes: it only names the page's parts.
      if (onServer) {
        if (event instanceof RoutesRecognized) hint(event.state.root);
      } else if (event instanceof RouteConfigLoadStart) {
        const entries = enter(event.route);
        if (entries.length) holdUntil(event.route, () => loadFor(entries));
      }
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  };
}

import { PRIMARY_OUTLET, type Route, type Routes } from '@angular/router';

/** A lazy route that a URL will open. */
export interface ForeseenRoute {
  readonly route: Route;
  /** A guard that may refuse it runs before the router loads its component. */
  readonly isGuarded: boolean;
}

/** What each `loadChildren` has given so far. */
export type LoadedChildren = ReadonlyMap<Route, Routes>;

const MAX_REDIRECTS = 5;

export function isLazy({ loadComponent, loadChildren }: Route): boolean {
  return !!(loadComponent ?? loadChildren);
}

/** The segments that are left after a route, if it matches. */
function restAfter({ path = '', pathMatch }: Route, segments: readonly string[]): string[] | null {
  if (path === '**') return [];
  const own = path ? path.split('/') : [];
  const fits = own.every((part, at) =>
    part[0] === ':' ? at < segments.length : part === segments[at],
  );
  const rest = segments.slice(own.length);
  return fits && !(pathMatch === 'full' && rest.length) ? rest : null;
}

/** Such a guard is there to keep the code from loading. That of the language is not. */
function guardsItsCode(route: Route): boolean {
  return 'canLoad' in route || (!!route.canMatch?.length && route.path !== ':lang');
}

/** Where a redirect leads within the same routes, if that is plain to see. */
function redirected({ redirectTo }: Route, rest: string[], isTop: boolean): string[] | undefined {
  if (typeof redirectTo !== 'string' || /[:?#(;]/.test(redirectTo)) return undefined;
  const target = redirectTo.split('/').filter(Boolean);
  if (!redirectTo.startsWith('/')) return [...target, ...rest];
  return isTop ? target : undefined;
}

function match(
  routes: readonly Route[],
  segments: readonly string[],
  loaded: LoadedChildren | undefined,
  isTop: boolean,
  redirects = 0,
): ForeseenRoute[] | undefined {
  for (const route of routes) {
    if ((route.outlet ?? PRIMARY_OUTLET) !== PRIMARY_OUTLET) continue;
    const rest = route.matcher ? null : restAfter(route, segments);
    if (!rest) continue;
    if (route.redirectTo !== undefined) {
      const target = redirects < MAX_REDIRECTS && redirected(route, rest, isTop);
      return target ? match(routes, target, loaded, isTop, redirects + 1) : [];
    }
    const children = route.children ?? loaded?.get(route);
    const below = match(children ?? [], rest, loaded, false);
    const mayMatchLater = route.loadChildren && !children;
    if (rest.length && !below && !mayMatchLater) continue;
    if (guardsItsCode(route)) return [];

    const all = [...(isLazy(route) ? [{ route, isGuarded: false }] : []), ...(below ?? [])];
    const hasGuard = route.canActivate?.length || route.canActivateChild?.length;
    // That of the language refuses no page.
    return hasGuard && route.path !== ':lang'
      ? all.map((each) => ({ ...each, isGuarded: true }))
      : all;
  }
  return undefined;
}

/** The lazy routes that a path will load first, as far as that shows without running any guard. */
export function lazyRoutesAt(
  routes: readonly Route[],
  path: readonly string[],
  loaded?: LoadedChildren,
): ForeseenRoute[] {
  return match(routes, path, loaded, true) ?? [];
}

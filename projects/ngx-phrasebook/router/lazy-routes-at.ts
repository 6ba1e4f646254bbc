import { PRIMARY_OUTLET, type Route } from '@angular/router';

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

/**
 * The lazy routes that a path will load first, as far as that can be told without running the
 * app's guards and matchers. `undefined` if nothing matches.
 */
export function lazyRoutesAt(
  routes: readonly Route[],
  segments: readonly string[],
): Route[] | undefined {
  for (const route of routes) {
    if ((route.outlet ?? PRIMARY_OUTLET) !== PRIMARY_OUTLET) continue;
    const rest = route.matcher ? null : restAfter(route, segments);
    if (!rest) continue;
    const below = lazyRoutesAt(route.children ?? [], rest);
    if (rest.length && !below && !route.loadChildren) continue;
    // Such a guard is there to keep the code from loading; that of the language is not.
    if (route.canMatch?.length && route.path !== ':lang') return [];
    return [...(isLazy(route) ? [route] : []), ...(below ?? [])];
  }
  return undefined;
}

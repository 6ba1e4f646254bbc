import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { isLazy } from './lazy-routes-at';

/** A lazy route, and the parts of the built catalogs that its code needs. */
export interface RouteParts {
  readonly path: string;
  /** The index of the lazy route whose code declares this one. */
  readonly within?: number;
  readonly parts: readonly number[];
}

/** Finds the router's routes in the list that `phrasebook build` has made from the source. */
export class RoutePartsIndex {
  readonly #entries: readonly RouteParts[];
  readonly #loaded = new Set<RouteParts>();

  constructor(entries: readonly RouteParts[]) {
    this.#entries = entries;
  }

  /** The router does not tell the parent of a route that it loads, so any loaded one may be it. */
  partsOfLoading(route: Route): number[] {
    const entries = this.#entriesOf(route, [...this.#loaded]);
    for (const entry of entries) this.#loaded.add(entry);
    return entries.flatMap(({ parts }) => parts);
  }

  /** The parts of a route and of those that are active below it, as far as they `count`. */
  partsBelow(
    snapshot: ActivatedRouteSnapshot,
    count: (route: Route) => boolean,
    above: readonly RouteParts[] = [],
  ): number[] {
    const route = snapshot.routeConfig;
    const own = route && isLazy(route) && count(route) ? this.#entriesOf(route, above) : [];
    return [
      ...own.flatMap(({ parts }) => parts),
      ...snapshot.children.flatMap((child) => this.partsBelow(child, count, [...above, ...own])),
    ];
  }

  #entriesOf(route: Route, parents: readonly RouteParts[]): RouteParts[] {
    return this.#entries.filter(
      ({ path, within }) =>
        path === route.path && (within === undefined || parents.includes(this.#entries[within])),
    );
  }
}

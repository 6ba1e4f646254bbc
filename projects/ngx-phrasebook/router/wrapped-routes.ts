import { inject } from '@angular/core';
import {
  PRIMARY_OUTLET,
  type RedirectFunction,
  type Route,
  type Routes,
  UrlSegment,
  UrlSegmentGroup,
} from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { mapLoaded } from './map-loaded';
import { type PathNode, type Segments, isParam } from './match-path';
import { RedirectCount } from './redirect-count';
import { reportingRefusal } from './refusals';

const NOTES = Symbol();

/** What `wrapRoutes` knows of a route. The router's copies of the route share this object. */
interface Notes {
  /** Its `redirectTo` as the app wrote it. */
  readonly redirectTo?: Route['redirectTo'];
  /** What its `loadChildren` has given. */
  loaded?: Routes;
}

type Wrapped = Route & { [NOTES]?: Notes };

export function isPrimary({ outlet }: Route): boolean {
  return (outlet ?? PRIMARY_OUTLET) === PRIMARY_OUTLET;
}

/** A route's children, as far as they have loaded. */
export function childrenOf(route: Wrapped): Routes | undefined {
  return route.children ?? route[NOTES]?.loaded;
}

function isTakenBy(route: Route, path: Segments): boolean {
  const segments = path.map((each) => new UrlSegment(each, {}));
  try {
    return !!route.matcher?.(segments, new UrlSegmentGroup(segments, {}), route);
  } catch {
    // The router reports it when it gets there.
    return false;
  }
}

/** @param nodesOf Gives the nodes of its children, which may load later. */
export function pathNodeOf(route: Wrapped, nodesOf: (routes: Routes) => PathNode[]): PathNode {
  const { path = '' } = route;
  const [first] = path.split('/');
  const notes = route[NOTES];
  const target = notes ? notes.redirectTo : route.redirectTo;
  const isRelative = typeof target === 'string' && !target.startsWith('/');
  return {
    path,
    first: first && !isParam(first) ? first : undefined,
    isFull: route.pathMatch === 'full',
    redirectTo: isRelative ? target : undefined,
    takes: route.matcher && ((segments) => isTakenBy(route, segments)),
    guarded: route.canMatch?.length ? notes : undefined,
    get children() {
      const children = childrenOf(route);
      if (children) return nodesOf(children);
      // Where a function redirects to is not known, but it may keep the rest of the URL.
      return route.loadChildren || typeof target === 'function' ? 'unknown' : undefined;
    },
  };
}

/** @angular/ssr answers a string by itself, without the language. A function is left to the router. */
function asFunction(target: string): RedirectFunction {
  return () => {
    // The router detects a loop only among strings.
    if (target.startsWith('/')) inject(RedirectCount).add(target);
    return target.replace(
      /^\/:lang(?=$|[/?#;(])/,
      () => `/${inject(TranslateService).lang() ?? ''}`,
    );
  };
}

function wrapRoute(route: Route): Route {
  const { children, loadChildren, redirectTo, canMatch } = route;
  const notes: Notes = { redirectTo };
  const copy: Wrapped = { ...route, [NOTES]: notes };
  if (children) copy.children = wrapRoutes(children);
  if (canMatch) copy.canMatch = canMatch.map((guard) => reportingRefusal(guard, notes));
  const needsFunction = typeof window === 'undefined' || `${redirectTo}`.startsWith('/:lang');
  if (typeof redirectTo === 'string' && needsFunction) copy.redirectTo = asFunction(redirectTo);
  if (loadChildren) {
    copy.loadChildren = mapLoaded(loadChildren, (loaded) => {
      notes.loaded = wrapRoutes(loaded);
      return notes.loaded;
    });
  }
  return copy;
}

/**
 * Copies of the routes that tell what they load and what their guards turn down, and that redirect
 * on a server as in a browser.
 */
export function wrapRoutes(routes: Routes): Routes {
  return routes.map(wrapRoute);
}

/** The routes of the app's own named outlets, which a URL has beside the language: `/en(side:chat)`. */
export function outletRoutes(routes: Routes): Routes {
  return routes.flatMap((route) => {
    if (!isPrimary(route)) return route.path === '' ? [] : route;
    if (route.path !== '' || route.component || route.loadComponent) return [];
    const children = outletRoutes(route.children ?? []);
    return children.length ? { ...route, children } : [];
  });
}

/** The lazy routes that may hold any first segment, and that no guard keeps from loading. */
export function unseenRoutes(routes: Routes = []): Routes {
  return routes.flatMap((route) => {
    if (route.path !== '' || route.canMatch?.length || 'canLoad' in route) return [];
    const children = childrenOf(route);
    if (children) return unseenRoutes(children);
    return route.loadChildren && NOTES in route ? route : [];
  });
}

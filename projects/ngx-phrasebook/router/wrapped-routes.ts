import { inject } from '@angular/core';
import {
  type DefaultExport,
  PRIMARY_OUTLET,
  type RedirectFunction,
  type Route,
  type Routes,
} from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { type Observable, firstValueFrom, isObservable } from 'rxjs';
import type { PathNode } from './url-map';

const LOADED = Symbol();

/** A box, which the router's copies of a route share. */
type Wrapped = Route & { [LOADED]?: { routes?: Routes } };

export function isPrimary({ outlet }: Route): boolean {
  return (outlet ?? PRIMARY_OUTLET) === PRIMARY_OUTLET;
}

/** A route's children, as far as they have loaded. Those of an NgModule cannot be seen. */
export function childrenOf(route: Wrapped): Routes | undefined {
  return route.children ?? route[LOADED]?.routes;
}

export function pathNodes(routes: Routes): PathNode[] {
  return routes.flatMap((route) => {
    if (route.path === undefined || !isPrimary(route)) return [];
    const children = childrenOf(route);
    const unseen = route.loadChildren && 'unknown';
    return { path: route.path, children: children ? pathNodes(children) : unseen };
  });
}

type Load = NonNullable<Route['loadChildren']>;
type Loaded = Exclude<Awaited<ReturnType<Load>>, Observable<unknown> | DefaultExport<unknown>>;

/** The routes or the NgModule that a call of `loadChildren` comes to. */
export async function unwrapLoaded(result: ReturnType<Load>): Promise<Loaded> {
  const loaded = await (isObservable(result) ? firstValueFrom(result) : result);
  return 'default' in loaded ? loaded.default : loaded;
}

/** A loader whose routes, unless they are in an NgModule, pass through `change`. */
export function mapLoaded(load: Load, change: (routes: Routes) => Routes): Route['loadChildren'] {
  const mapped: typeof load = async () => {
    const routes = await unwrapLoaded(load());
    return Array.isArray(routes) ? change(routes) : routes;
  };
  // Angular keeps a server's preload hints on the function.
  return Object.assign(mapped, load);
}

function copyOf(routes: Routes): Routes {
  return routes.map((route) =>
    route.children ? { ...route, children: copyOf(route.children) } : { ...route },
  );
}

/** Makes each lazy route, at any depth, run `check` once it has loaded, and fail if that throws. */
export function checkOnLoad(routes: Routes, check: () => void): void {
  for (const route of routes) {
    if (route.children) checkOnLoad(route.children, check);
    if (!route.loadChildren) continue;
    route.loadChildren = mapLoaded(route.loadChildren, (loaded) => {
      check();
      // A server's requests share the routes that were loaded, so this app changes copies.
      const own = copyOf(loaded);
      checkOnLoad(own, check);
      return own;
    });
  }
}

/** @angular/ssr answers a string by itself, without the language. A function is left to the router. */
function asFunction(target: string): RedirectFunction {
  return () =>
    target.replace(/^\/:lang(?=$|[/?#;(])/, () => `/${inject(TranslateService).lang() ?? ''}`);
}

/** Copies of the routes that tell what they load, and redirect on a server as in a browser. */
export function wrapRoutes(routes: Routes): Routes {
  return routes.map((route) => {
    const { children, loadChildren, redirectTo } = route;
    const copy: Wrapped = { ...route };
    if (children) copy.children = wrapRoutes(children);
    // In a browser a string stays where it can, as the router detects a loop of those.
    const needsFunction = typeof window === 'undefined' || `${redirectTo}`.startsWith('/:lang');
    if (typeof redirectTo === 'string' && needsFunction) copy.redirectTo = asFunction(redirectTo);
    if (loadChildren) {
      const box: Wrapped[typeof LOADED] = {};
      copy[LOADED] = box;
      copy.loadChildren = mapLoaded(loadChildren, (more) => {
        box.routes = wrapRoutes(more);
        return box.routes;
      });
    }
    return copy;
  });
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
    return LOADED in route ? route : [];
  });
}

import { isPlatformServer } from '@angular/common';
import { DestroyRef, PLATFORM_ID, inject } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type CanActivateFn,
  type Event,
  NavigationStart,
  type Route,
  RouteConfigLoadStart,
  Router,
  RoutesRecognized,
} from '@angular/router';
import type { ɵBuiltCatalogs as BuiltCatalogs, ɵPageTexts as PageTexts } from 'ngx-phrasebook';
import { firstValueFrom, isObservable } from 'rxjs';
import { injectFirstRoutes, requestCode } from './first-page';
import { isEnd } from './navigation-ends';
import { type RouteParts, RoutePartsIndex } from './route-parts-index';

const LOADERS = ['loadComponent', 'loadChildren'] as const;

/**
 * A module's constructor and the guards of its routes may read texts as soon as it has loaded, so
 * the code is handed over only with them. The route gets its own loader back on that call.
 */
function holdCode(route: Route, texts: () => Promise<void>): void {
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

/** Tells the built catalogs where the router goes, and lets a route wait for texts that it lacks. */
class RouteFollower {
  readonly #router = inject(Router);
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #page: PageTexts;
  readonly #index: RoutePartsIndex;
  /** The routes whose code the router has asked for. */
  readonly #requested = new WeakSet<Route>();
  /** The router's own navigation is still there while preloading begins. */
  #isNavigating = false;

  constructor(page: PageTexts, index: RoutePartsIndex) {
    this.#page = page;
    this.#index = index;
    const subscription = this.#router.events.subscribe((event) => this.#onEvent(event));
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** The router may be held until the language has loaded, and only then tell of the first page. */
  foreseeFirstPage(): void {
    const routes = injectFirstRoutes();
    this.#page.approach(routes.flatMap(({ route }) => this.#index.partsOfLoading(route)));
    if (!this.#onServer) for (const route of routes) void requestCode(route);
  }

  #onEvent(event: Event): void {
    if (event instanceof NavigationStart) {
      this.#isNavigating = true;
      this.#page.approach([]);
    } else if (event instanceof RouteConfigLoadStart) {
      this.#onLoad(event.route);
    } else if (event instanceof RoutesRecognized) {
      this.#onRecognized(event.state.root);
    } else if (isEnd(event)) {
      this.#isNavigating = false;
      this.#page.arrive(this.#index.partsBelow(this.#router.routerState.snapshot.root, () => true));
    }
  }

  #onRecognized(root: ActivatedRouteSnapshot): void {
    // A component that has yet to load gets its part with its code, after the route's guards.
    const hasCode = (route: Route): boolean => this.#onServer || this.#requested.has(route);
    this.#page.approach(this.#index.partsBelow(root, hasCode));
    if (this.#page.lacksPageTexts()) this.#guard(root);
  }

  #onLoad(route: Route): void {
    // A server has every text, and only names the parts of the page that it has recognised.
    if (this.#onServer) return;
    this.#requested.add(route);
    const parts = this.#index.partsOfLoading(route);
    if (!parts.length) return;
    if (this.#isNavigating) this.#page.approach(parts);
    // When every route is preloaded, their parts would add up to the language, which is on its way.
    const texts = this.#isNavigating ? this.#page.whenCovered() : this.#page.whenWhole();
    holdCode(route, () => texts);
  }

  readonly #waitForTexts: CanActivateFn = () =>
    !this.#page.lacksPageTexts() || this.#page.whenCovered().then(() => true);

  /** After a switch, a route whose code is there may lack its texts, and no loader can hold it. */
  #guard({ routeConfig: route, children }: ActivatedRouteSnapshot): void {
    if (route && this.#requested.has(route) && !route.canActivate?.includes(this.#waitForTexts)) {
      route.canActivate = [this.#waitForTexts, ...(route.canActivate ?? [])];
    }
    for (const child of children) this.#guard(child);
  }
}

/**
 * For `withBuiltCatalogs`: requests a lazy route's texts beside its code, and lets the route wait
 * for both. `phrasebook build` writes the call.
 */
export function partsByRoute(routes: readonly RouteParts[]): NonNullable<BuiltCatalogs['routes']> {
  return (page) => new RouteFollower(page, new RoutePartsIndex(routes)).foreseeFirstPage();
}

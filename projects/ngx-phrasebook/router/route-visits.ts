import {
  DestroyRef,
  Injectable,
  type Injector,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { type ActivatedRouteSnapshot, ChildrenOutletContexts, Router } from '@angular/router';
import { ɵinjectRouteLanguages as injectRouteLanguages } from 'ngx-phrasebook';
import { isEnd } from './navigation-ends';

/** The injectors of the routes that are shown. A route without a component has no outlet. */
function injectorsBelow(
  route: ActivatedRouteSnapshot,
  outlets: ChildrenOutletContexts,
): Injector[] {
  return route.children.flatMap((child) => {
    const outlet = child.component && outlets.getContext(child.outlet);
    return outlet
      ? [outlet.injector, ...injectorsBelow(child, outlet.children)]
      : injectorsBelow(child, outlets);
  });
}

/** Keeps a route's catalogs live only while it is shown, as by default the router keeps its injector. */
@Injectable({ providedIn: 'root' })
export class RouteVisits {
  readonly #router = inject(Router);
  readonly #outlets = inject(ChildrenOutletContexts);
  #releases: (() => void)[] = [];

  constructor() {
    this.#holdShown();
    const subscription = this.#router.events.subscribe((event) => {
      if (isEnd(event)) this.#releaseOthers();
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Holds a route that the navigation under way leads to. */
  approach(injector: Injector): void {
    const languages = runInInjectionContext(injector, () =>
      injectRouteLanguages({ optional: true }),
    );
    if (languages) this.#releases.push(languages.hold());
  }

  #holdShown(): void {
    const { root } = this.#router.routerState.snapshot;
    for (const injector of injectorsBelow(root, this.#outlets)) this.approach(injector);
  }

  #releaseOthers(): void {
    const releases = this.#releases;
    this.#releases = [];
    this.#holdShown();
    for (const release of releases) release();
  }
}

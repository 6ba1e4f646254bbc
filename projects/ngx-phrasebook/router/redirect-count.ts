import { DestroyRef, Injectable, inject } from '@angular/core';
import { Router } from '@angular/router';
import { isFinal } from './navigation-ends';

/** Twice the router's own limit, as a redirect to a path without a language takes two. */
const MAX_REDIRECTS = 62;

/** Ends a loop of the redirects that the router does not count. On a server, it would never yield. */
@Injectable({ providedIn: 'root' })
export class RedirectCount {
  #count = 0;

  constructor() {
    const subscription = inject(Router).events.subscribe((event) => {
      if (isFinal(event)) this.#count = 0;
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  add(target: string): void {
    this.#count++;
    if (this.#count <= MAX_REDIRECTS) return;
    throw new Error(`The redirects around "${target}" form a loop. Check the routes' redirectTo.`);
  }
}

import type { HttpClient } from '@angular/common/http';
import { DestroyRef, InjectionToken, inject } from '@angular/core';
import { type Observable, ReplaySubject, share, tap } from 'rxjs';

interface SharedRequest {
  readonly body: Observable<unknown>;
  /** The live loaders that have been given the body. Empty while it is on its way. */
  readonly holders: Set<SharedRequests>;
  /** The loaders that gave it up. One that asks again wants a later answer than this. */
  readonly left: WeakSet<SharedRequests>;
}

type Requests = Map<string, SharedRequest>;

/** By client, as its interceptors decide what a URL brings. */
const REQUESTS = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateRequests' : '',
  {
    factory: () => new WeakMap<HttpClient, Requests>(),
  },
);

/**
 * One loader's part in the requests of its `HttpClient`. Nothing tells it of a reload, so a body
 * that has arrived is passed on only where nobody can be asking in order to replace it.
 */
export class SharedRequests {
  #requests: Requests = new Map();
  /** To ask for one of these URLs again is to reload it. */
  readonly #had = new Set<string>();

  constructor(http: HttpClient) {
    try {
      const byClient = inject(REQUESTS);
      this.#requests = byClient.get(http) ?? this.#requests;
      byClient.set(http, this.#requests);
      inject(DestroyRef).onDestroy(() => this.#release());
    } catch {
      // Made with `new` outside a provider's factory, a loader has no app to share with.
    }
  }

  /** With `fresh`, only a request that is still on its way will do. */
  get(url: string, fresh: boolean, send: () => Observable<unknown>): Observable<unknown> {
    let request = this.#requests.get(url);
    const reloading = fresh || this.#had.has(url);
    if (!request || request.left.has(this) || (reloading && request.holders.size)) {
      const body = send().pipe(
        share({ connector: () => new ReplaySubject(1), resetOnComplete: false }),
      );
      request = { body, holders: new Set(), left: new WeakSet() };
      this.#requests.set(url, request);
    }
    const { body, holders, left } = request;
    return body.pipe(
      tap({
        next: () => {
          holders.add(this);
          this.#had.add(url);
        },
        error: () => this.forget(url),
        unsubscribe: () => left.add(this),
      }),
    );
  }

  forget(url: string): void {
    this.#requests.delete(url);
  }

  /** A body that no live loader holds would miss the next reload. */
  #release(): void {
    for (const [url, { holders }] of this.#requests) {
      if (holders.delete(this) && !holders.size) this.forget(url);
    }
  }
}

import { Injectable } from '@angular/core';
import { type Observable, ReplaySubject, share, tap } from 'rxjs';

interface SharedRequest {
  readonly body: Observable<unknown>;
  /** The loaders that have been given the body. */
  readonly served: WeakSet<object>;
}

/** Makes one request per URL for all the loaders of an app. */
@Injectable({ providedIn: 'root' })
export class SharedRequests {
  readonly #requests = new Map<string, SharedRequest>();

  /** A loader that asks again for what it was given is reloading, so that makes a new request. */
  get(url: string, loader: object, send: () => Observable<unknown>): Observable<unknown> {
    let request = this.#requests.get(url);
    if (!request || request.served.has(loader)) {
      const body = send().pipe(
        share({ connector: () => new ReplaySubject(1), resetOnComplete: false }),
      );
      this.#requests.set(url, (request = { body, served: new WeakSet() }));
    }
    const { body, served } = request;
    return body.pipe(tap(() => served.add(loader)));
  }

  forget(url: string): void {
    this.#requests.delete(url);
  }
}

import { untracked } from '@angular/core';
import { Observable, type Subscriber } from 'rxjs';

/**
 * Tells listeners of changes, in order and only once the state is whole. Callers wait for a
 * condition rather than for one load, so no order of events can leave them waiting.
 */
export class Notifier {
  readonly #queue: (() => void)[] = [];
  readonly #watchers = new Map<Subscriber<never>, () => void>();
  #busy = false;

  enqueue(job: () => void): void {
    this.#queue.push(job);
  }

  /** Runs the queued jobs, then every watcher. */
  flush(): void {
    this.enqueue(() => this.#watchers.forEach((check) => check()));
    this.#drain();
  }

  /** For each subscriber, runs the check that `prepare` returns now and after every change. */
  watch<T>(prepare: (subscriber: Subscriber<T>) => () => void): Observable<T> {
    return new Observable<T>((subscriber) => {
      const run = prepare(subscriber);
      const check = (): void => {
        try {
          if (!subscriber.closed) run();
        } catch (error) {
          subscriber.error(error);
        }
      };
      this.#watchers.set(subscriber, check);
      untracked(() => this.#drain(check));
      return () => this.#watchers.delete(subscriber);
    });
  }

  close(): void {
    this.#watchers.forEach((_, subscriber) => subscriber.complete());
  }

  /** A listener that changes the state does not overtake the listeners after it. */
  #drain(first?: () => void): void {
    const nested = this.#busy;
    this.#busy = true;
    try {
      first?.();
      while (!nested && this.#queue.length) this.#queue.shift()?.();
    } finally {
      this.#busy = nested;
    }
  }
}

import { type Signal, computed, signal, untracked } from '@angular/core';

/**
 * Begins a service's first loads. That must wait until the service is constructed, as a loader's
 * HTTP interceptors may inject it; so it happens on first use, or in a microtask.
 */
export class LazyStart {
  readonly #hasRun = signal(false);
  #run?: () => void;

  constructor(run: () => void) {
    this.#run = run;
  }

  now(): true {
    const run = this.#run;
    if (run) {
      this.#run = undefined;
      untracked(() => {
        this.#hasRun.set(true);
        run();
      });
    }
    return true;
  }

  soon(): void {
    void Promise.resolve().then(() => this.now());
  }

  /** Gives a signal's value, and starts when it is first read. To hold it starts nothing. */
  onRead<T>(source: Signal<T>): Signal<T> {
    const isArmed = signal(false);
    const starter = computed(() => isArmed() && this.now());
    const result = computed(() => {
      if (!this.#hasRun()) starter();
      return source();
    });
    // Evaluated once, it starts while Angular checks its inputs and not while it computes. So an
    // interceptor that reads it during the start meets no cycle.
    untracked(() => {
      result();
      isArmed.set(true);
    });
    return result;
  }
}

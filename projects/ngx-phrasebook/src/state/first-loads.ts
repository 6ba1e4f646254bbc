import { type Signal, computed, signal, untracked } from '@angular/core';

/**
 * Begins the loads that a service's config asks for. A loader's HTTP interceptors may inject the
 * service, which would be a circular dependency while it is constructed. So the loads begin on its
 * first use, or in a microtask.
 */
export class FirstLoads {
  readonly #run: () => void;
  readonly #hasBegun = signal(false);
  /** The same as a plain field, for the reads that must not be tracked. */
  #isDue = true;

  constructor(run: () => void) {
    this.#run = run;
  }

  /** Does nothing after the first time. */
  begin(): void {
    if (!this.#isDue) return;
    this.#isDue = false;
    untracked(() => {
      this.#hasBegun.set(true);
      this.#run();
    });
  }

  /** A signal with the same value, whose first read begins the loads. To hold it begins nothing. */
  beginOnRead<T>(source: Signal<T>): Signal<T> {
    const isArmed = signal(false);
    const trigger = computed(() => isArmed() && this.begin());
    const result = computed(() => {
      if (!this.#hasBegun()) trigger();
      return source();
    });
    // An interceptor may read `result` during the loads, which is a cycle if `result` is computing.
    // Once it has a value, the trigger runs earlier: while Angular checks whether that is stale.
    untracked(() => {
      result();
      isArmed.set(true);
    });
    return result;
  }
}

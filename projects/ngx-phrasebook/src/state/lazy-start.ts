import { type Signal, computed, signal, untracked } from '@angular/core';

/**
 * Begins a service's first loads. That must wait until the service is constructed, as a loader's
 * HTTP interceptors may inject it; so it happens on first use, or in a microtask.
 */
export interface LazyStart {
  now(): unknown;
  /** Gives a signal's value, and starts when it is first read. To hold it starts nothing. */
  onRead<T>(source: Signal<T>): Signal<T>;
}

export function lazyStart(run: () => void): LazyStart {
  const hasRun = signal(false);
  /** The same, for the reads that must not be tracked. */
  let isDue = true;

  const start = (): void => {
    isDue = false;
    hasRun.set(true);
    run();
  };
  const now = (): unknown => isDue && untracked(start);

  return {
    now,
    onRead(source) {
      const isArmed = signal(false);
      const starter = computed(() => isArmed() && now());
      const result = computed(() => {
        if (!hasRun()) starter();
        return source();
      });
      // Evaluated once, it starts while Angular checks its inputs and not while it computes. So an
      // interceptor that reads it during the start meets no cycle.
      untracked(() => {
        result();
        isArmed.set(true);
      });
      return result;
    },
  };
}

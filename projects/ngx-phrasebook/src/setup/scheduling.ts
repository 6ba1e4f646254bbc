import { EnvironmentInjector, NgZone, effect, inject } from '@angular/core';
import type { RootHooks, Timer } from '../state/hooks';

export function injectTimer(): Timer {
  const zone = inject(NgZone, { optional: true });
  return (ms, run) => {
    const start = (): ReturnType<typeof setTimeout> => setTimeout(run, ms);
    // Inside the zone, the timer would keep the app from being stable.
    const timer = zone ? zone.runOutsideAngular(start) : start();
    return () => clearTimeout(timer);
  };
}

export function injectAfterChangeDetection(): RootHooks['afterChangeDetection'] {
  // An injector that belongs to no app, as in a script, has no change detection to wait for.
  if (!inject(NgZone, { optional: true })) return (run) => queueMicrotask(run);
  const injector = inject(EnvironmentInjector);
  return (run) => {
    // A new effect runs in the next change detection, on a server too, and a microtask after that.
    const once = effect(
      () => {
        once.destroy();
        queueMicrotask(run);
      },
      { injector },
    );
  };
}

import {
  Injector,
  type Provider,
  type Signal,
  computed,
  effect,
  inject,
  runInInjectionContext,
} from '@angular/core';
import type { Engine } from '../state/engine';
import { PIN, createWithChildren } from './create-children';
import { CREATE_WITH_CHILDREN, SERVICE_PROVIDERS } from './provide-translate-service';

/**
 * Shows a component, and all below it, in one language while the rest of the page shows another.
 * A function may call `inject` and read signals.
 *
 * ```ts
 * providers: [providePinnedLanguage(() => inject(Letter).lang())]
 * ```
 */
export function providePinnedLanguage(lang: string | (() => string)): Provider[] {
  const pin = (engine: Engine): Signal<string> => {
    if (typeof lang === 'string') return computed(() => lang);
    const injector = inject(Injector);
    // Read on first use, as the function may inject the component that injects the service.
    const pinned = computed(() => runInInjectionContext(injector, lang));
    let shown: string | undefined;
    effect(() => {
      const previous = shown;
      shown = pinned();
      // Pinned views and streams watch only the revision.
      if (previous !== undefined) engine.change(() => engine.publisher.count('revision'));
    });
    return pinned;
  };
  return [
    { provide: PIN, useValue: pin },
    { provide: CREATE_WITH_CHILDREN, useValue: createWithChildren },
    SERVICE_PROVIDERS,
  ];
}

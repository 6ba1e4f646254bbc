import {
  Injector,
  type Provider,
  type Signal,
  computed,
  effect,
  inject,
  runInInjectionContext,
} from '@angular/core';
import type { LanguageState } from '../state/language-state';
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
  const pin = (state: LanguageState): Signal<string> => {
    if (typeof lang === 'string') return computed(() => lang);
    const injector = inject(Injector);
    // Read on first use, as the function may inject the component that injects the service.
    const pinned = computed(() => runInInjectionContext(injector, lang));
    let shown: string | undefined;
    effect(() => {
      const previous = shown;
      shown = pinned();
      // Pipes and streams watch only the revision.
      if (previous !== undefined) state.write(() => state.touch());
    });
    return pinned;
  };
  return [
    { provide: PIN, useValue: pin },
    { provide: CREATE_WITH_CHILDREN, useValue: createWithChildren },
    SERVICE_PROVIDERS,
  ];
}

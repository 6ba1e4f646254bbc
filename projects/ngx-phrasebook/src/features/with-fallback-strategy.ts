import { Injector, inject, runInInjectionContext } from '@angular/core';
import type { RootHooks } from '../state/hooks';
import type { TranslateFeature } from '../setup/config';
import { RESCUE_HOOK } from '../setup/create-root';

/**
 * Decides which languages are tried, in order, when the first one cannot be loaded. `usual` is its
 * known base languages, the fallbacks, then `lang`. The function may call `inject`.
 *
 * ```ts
 * withFallbackStrategy((failed, usual) => (failed === 'ca' ? ['es', ...usual] : usual));
 * ```
 */
export function withFallbackStrategy(
  strategy: (failed: string, usual: readonly string[]) => readonly string[],
): TranslateFeature {
  const useFactory = (): RootHooks['rescue'] => {
    const injector = inject(Injector);
    return (failed, usual) => {
      try {
        return runInInjectionContext(injector, () => strategy(failed, usual));
      } catch (error) {
        // Thrown from here, it would leave the callers of the failed load waiting.
        console.error(error);
        return usual;
      }
    };
  };
  return { providers: [{ provide: RESCUE_HOOK, useFactory }] };
}

import { inject } from '@angular/core';
import type { Observable } from 'rxjs';
import { toPromise } from '../service/to-promise';
import { awaitLoad } from '../state/await-load';
import { TRANSLATOR } from '../state/translator';
import { whenReady } from '../state/when-ready';

/** What a router integration needs beyond the service. */
export interface RouteLanguages {
  /** Whether a language has been asked for that is not in force yet. */
  isSwitching(): boolean;
  /** Switches as `use` does, but nothing is saved until `use` confirms it. */
  tryOut(lang: string): Observable<unknown>;
  /** As `whenReady`, but only for the catalogs of this injector and its ancestors. */
  whenOwnReady(): Promise<void>;
}

/**
 * For a router integration: the means to switch and wait on behalf of a navigation.
 *
 * ```ts
 * const guard = () => injectRouteLanguages().whenOwnReady().then(() => true);
 * ```
 */
export function injectRouteLanguages(): RouteLanguages {
  const translator = inject(TRANSLATOR);
  const { engine, start } = translator;
  start.now();
  return {
    isSwitching: () => engine.languages.isSwitching(),
    tryOut(lang) {
      engine.chosen.delete(lang);
      engine.use(lang, false);
      return awaitLoad(translator, [lang]);
    },
    whenOwnReady() {
      const alone = { ...translator, engine: { ...engine, sources: () => [] } };
      return toPromise(whenReady(alone, engine.languages.needed), undefined);
    },
  };
}

import { inject } from '@angular/core';
import { type Observable, Subscription } from 'rxjs';
import { toPromise } from '../service/to-promise';
import { awaitLoad } from '../state/await-load';
import { knownLangs } from '../state/known-langs';
import { TRANSLATOR } from '../state/translator';
import { whenReady } from '../state/when-ready';
import type { ChildTranslator } from './presence';

/** What a router integration needs beyond the service. */
export interface RouteLanguages {
  /**
   * Marks the children of this injector and its ancestors as in use, until the result is called.
   * From then on, a switch loads their catalogs only while they are held or read.
   */
  hold(): () => void;
  /** The languages that a URL may name. Tracked by signals. */
  known(): string[];
  /** Whether a language has been asked for that is not in force yet. */
  isSwitching(): boolean;
  /** Switches as `use` does, but nothing is saved until `use` confirms it. */
  tryOut(lang: string): Observable<unknown>;
  /** As `whenReady`, but only for the catalogs of this injector and its ancestors. */
  whenOwnReady(): Promise<void>;
}

/**
 * For a router integration: the means to switch, wait and hold catalogs on behalf of a navigation.
 *
 * ```ts
 * const guard = () => injectRouteLanguages().whenOwnReady().then(() => true);
 * ```
 */
export function injectRouteLanguages(): RouteLanguages;
/** With `optional`, gives `null` where no service is provided. */
export function injectRouteLanguages(options: { optional: boolean }): RouteLanguages | null;
export function injectRouteLanguages({ optional = false } = {}): RouteLanguages | null {
  const translator: ChildTranslator | null = inject(TRANSLATOR, { optional });
  if (!translator) return null;
  const { engine, start } = translator;
  start.now();
  return {
    hold() {
      const hold = new Subscription(translator.presence?.hold());
      return () => hold.unsubscribe();
    },
    known: () => knownLangs(engine),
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

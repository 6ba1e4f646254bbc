import { inject } from '@angular/core';
import { Subscription } from 'rxjs';
import { toPromise } from '../service/to-promise';
import { knownLangs } from '../state/known-langs';
import { TRANSLATOR } from '../state/translator';
import { whenSourcesReady } from '../state/when-ready';
import { presenceOf } from './presence';

/** What a router integration needs beyond the service. */
export interface RouteLanguages {
  /**
   * Marks the children of this injector and its ancestors as in use, until the result is called.
   * From then on, a switch loads their catalogs only while they are held or read.
   */
  hold(): () => void;
  /** The languages that a URL may name. Tracked by signals. */
  known(): string[];
  /** The languages that the app offers, unlike one that some code has merely loaded. */
  declared(): string[];
  /** The language that is on its way, or else the one in force. */
  latest(): string | undefined;
  /** Whether a language has been asked for that is not in force yet. */
  isSwitching(): boolean;
  /** Switches as `use` does, but nothing is saved until `use` confirms it. */
  tryOut(lang: string): void;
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
  const translator = inject(TRANSLATOR, { optional });
  if (!translator) return null;
  const { engine, path } = translator;
  translator.firstLoads.begin();
  return {
    hold() {
      const hold = new Subscription(presenceOf(translator)?.hold());
      return () => hold.unsubscribe();
    },
    known: () => knownLangs(engine),
    declared: () => engine.languages.declared(),
    latest: () => engine.languages.latest(),
    isSwitching: () => engine.languages.isSwitching(),
    tryOut(lang) {
      engine.languages.setChosen(lang, false);
      engine.use(lang);
    },
    whenOwnReady() {
      const ready = whenSourcesReady(
        engine,
        () => path.held,
        () => engine.languages.needed(),
      );
      return toPromise(ready, undefined);
    },
  };
}

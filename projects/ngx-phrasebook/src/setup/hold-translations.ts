import type { Injector } from '@angular/core';
import { Subscription } from 'rxjs';
import { TRANSLATOR } from '../state/translator';
import type { ChildTranslator } from './presence';

/**
 * For a router integration: marks the children of an injector and its ancestors as in use, until
 * the result is called. From then on, a switch loads their catalogs only while they are held or read.
 *
 * ```ts
 * const release = holdTranslations(routeInjector);
 * ```
 */
export function holdTranslations(injector: Injector): () => void {
  const translator: ChildTranslator | null = injector.get(TRANSLATOR, null);
  translator?.start.now();
  const hold = new Subscription(translator?.presence?.hold());
  return () => hold.unsubscribe();
}

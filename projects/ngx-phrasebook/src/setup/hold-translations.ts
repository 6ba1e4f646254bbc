import type { Injector } from '@angular/core';
import { Subscription } from 'rxjs';
import { Translator } from '../state/translator';
import { ChildTranslator } from './child-translator';

/**
 * For a router integration: marks the children of an injector and its ancestors as in use, until
 * the result is called. From then on, a switch loads their catalogs only while they are held or read.
 *
 * ```ts
 * const release = holdTranslations(routeInjector);
 * ```
 */
export function holdTranslations(injector: Injector): () => void {
  const translator = injector.get(Translator, null)?.started();
  const presence = translator instanceof ChildTranslator ? translator.presence : undefined;
  const hold = new Subscription(presence?.hold());
  return () => hold.unsubscribe();
}

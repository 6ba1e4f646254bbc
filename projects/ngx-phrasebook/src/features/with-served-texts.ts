import { inject } from '@angular/core';
import type { TranslateFeature } from '../setup/config';
import { provideInitializer } from '../setup/provide-initializer';
import { TRANSLATOR } from '../state/translator';
import { ServedTexts } from './served-texts';

/**
 * Keeps server-rendered texts on the page while the browser loads their catalog. The page carries
 * the messages that its views showed, and no others. `withServerRendering` includes this.
 *
 * ```ts
 * provideTranslateService(config, withServedTexts());
 * ```
 */
export function withServedTexts(): TranslateFeature {
  const connect = (): void => {
    inject(TRANSLATOR).engine.served = inject(ServedTexts);
  };
  return { providers: [provideInitializer(connect)] };
}

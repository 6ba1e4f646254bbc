import { inject } from '@angular/core';
import type { TranslateFeature } from '../setup/config';
import { provideInitializer } from '../setup/provide-initializer';
import { TRANSLATOR } from '../state/translator';
import { ServedTexts } from './served-texts';

/**
 * Keeps server-rendered texts on the page while the browser loads their catalog. The page carries
 * the messages that its views showed, and no others. It is a part of `withServerRendering`.
 */
export function withServedTexts(): TranslateFeature {
  const connect = (): void => {
    inject(TRANSLATOR).engine.served = inject(ServedTexts);
  };
  return { providers: [provideInitializer(connect)] };
}

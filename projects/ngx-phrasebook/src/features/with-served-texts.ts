import { SERVED_TEXTS } from '../service/served-texts-token';
import type { TranslateFeature } from '../setup/config';
import { ServedTextStore } from './served-texts';

/**
 * Keeps server-rendered texts on the page while the browser loads their catalog. The page carries
 * the messages that its views showed, and no others. It is a part of `withServerRendering`.
 */
export function withServedTexts(): TranslateFeature {
  return { providers: [{ provide: SERVED_TEXTS, useExisting: ServedTextStore }] };
}

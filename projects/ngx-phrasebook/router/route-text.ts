import { type Signal, computed } from '@angular/core';
import { type TranslateService, type TranslationParams, dynamicKey } from 'ngx-phrasebook';

/** A title or description: `''` while its catalog loads, and as written if it names a group. */
export function routeText(
  i18n: TranslateService,
  key: string,
  params?: TranslationParams | (() => TranslationParams),
): Signal<string> {
  const value: Signal<unknown> = i18n.translate(dynamicKey(key), params);
  return computed(() => {
    const text = value();
    return text && typeof text === 'object' ? key : String(text ?? '');
  });
}

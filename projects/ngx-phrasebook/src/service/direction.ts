import { type Signal, computed, inject } from '@angular/core';
import { directionOf } from '../catalog/locales';
import { TranslateService } from './translate-service';

/**
 * The direction of the current language as a signal, in an injection context.
 *
 * ```ts
 * readonly dir = direction();
 * ```
 */
export function direction(): Signal<'ltr' | 'rtl'> {
  const i18n = inject(TranslateService);
  return computed(() => directionOf(i18n.lang() ?? i18n.getFallbackLang() ?? ''));
}

import { type Signal, assertInInjectionContext, inject } from '@angular/core';
import type { TranslationKey } from '../catalog/types';
import type { Keys, MaybeSignal, Params } from './read-keys';
import { TranslateService } from './translate-service';

/**
 * A text as a signal, in an injection context. Each argument may be a signal.
 *
 * ```ts
 * readonly greeting = translate('hello', () => ({ name: this.name() }));
 * ```
 */
export function translate(
  key: MaybeSignal<TranslationKey>,
  params?: MaybeSignal<Params>,
  lang?: MaybeSignal<string | undefined>,
): Signal<string>;
export function translate<K extends TranslationKey>(
  keys: MaybeSignal<readonly K[]>,
  params?: MaybeSignal<Params>,
  lang?: MaybeSignal<string | undefined>,
): Signal<Record<K, string>>;
export function translate<T>(
  key: MaybeSignal<Keys>,
  params?: MaybeSignal<Params>,
  lang?: MaybeSignal<string | undefined>,
): Signal<T>;
export function translate(
  key: MaybeSignal<Keys>,
  params?: MaybeSignal<Params>,
  lang?: MaybeSignal<string | undefined>,
): Signal<unknown> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(translate);
  return inject(TranslateService).translate(key, params, lang);
}

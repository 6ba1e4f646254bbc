import { type Signal, assertInInjectionContext, inject } from '@angular/core';
import type { DynamicKey, GroupKey, TranslationKey } from '../catalog/keys';
import type { Keys, MaybeSignal, Params, SignalArgs } from './read-keys';
import { TranslateService } from './translate-service';

/**
 * A text as a signal, in an injection context. Each argument may be a signal.
 *
 * ```ts
 * readonly greeting = translate('hello', () => ({ name: this.name() }));
 * ```
 */
export function translate<K extends TranslationKey, A extends SignalArgs<K>>(
  key: MaybeSignal<K>,
  ...rest: A
): Signal<string>;
export function translate<K extends TranslationKey>(
  keys: MaybeSignal<readonly K[]>,
  ...rest: SignalArgs<unknown>
): Signal<Record<K, string>>;
export function translate<T>(
  key: MaybeSignal<GroupKey<T>>,
  ...rest: SignalArgs<unknown>
): Signal<NoInfer<T>>;
export function translate(
  key: MaybeSignal<Keys>,
  params?: MaybeSignal<Params>,
  lang?: MaybeSignal<string | undefined>,
): Signal<unknown> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(translate);
  return inject(TranslateService).translate(key as DynamicKey, params, lang);
}

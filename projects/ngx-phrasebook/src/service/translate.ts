import { type Signal, assertInInjectionContext, inject } from '@angular/core';
import type { DynamicKey, GroupKey, KeyArg, TranslationKey } from '../catalog/keys';
import type { GroupArgs, InSpy, KeyList, ListArgs } from '../catalog/overloads';
import type { Keys, MaybeSignal, Params, SignalArgs } from './read-keys';
import { TranslateService } from './translate-service';

/**
 * A text as a signal, in an injection context. Each argument may be a signal.
 *
 * ```ts
 * readonly greeting = translate('hello', () => ({ name: this.name() }));
 * ```
 */
export function translate<K extends TranslationKey, A extends SignalArgs<K>, Spy = never>(
  key: KeyArg<K, MaybeSignal<K>>,
  ...rest: A
): Signal<string | InSpy<Spy>>;
export function translate<K extends TranslationKey, Text = never>(
  keys: MaybeSignal<KeyList<K, Text>>,
  ...rest: ListArgs<Text, SignalArgs<unknown>>
): Signal<Record<K, string> | InSpy<Text>>;
export function translate<T, Spy = never>(
  key: MaybeSignal<GroupKey<T>> | TranslationKey | InSpy<Spy>,
  ...rest: GroupArgs<T, Spy, SignalArgs<unknown>>
): Signal<NoInfer<T> | InSpy<Spy>>;
export function translate(
  key: MaybeSignal<Keys>,
  params?: MaybeSignal<Params>,
  lang?: MaybeSignal<string | undefined>,
): Signal<unknown> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(translate);
  return inject(TranslateService).translate(key as DynamicKey, params, lang);
}

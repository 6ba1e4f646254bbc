import type { TranslationArgs } from '../catalog/keys';
import type { TranslationParams } from '../catalog/types';

export type Keys = string | readonly string[];
export type Params = TranslationParams | null | undefined;

/** One request for a text. Without `lang`, it is in the current language. */
export interface Read {
  readonly key: string;
  readonly params?: TranslationParams;
  readonly lang?: string;
}

/** A value, or a signal or other function that gives it. */
export type MaybeSignal<T> = T | (() => T);

/** The arguments that follow key `K`, each of which may be a signal. */
export type SignalArgs<K> = Signals<TranslationArgs<K>>;
type Signals<Args> = { [Index in keyof Args]: MaybeSignal<Args[Index]> };

export function unwrap<T>(value: MaybeSignal<T>): T {
  return typeof value === 'function' ? (value as () => T)() : value;
}

/** Reads one key, or a list of them into a record. Untyped callers also pass numbers and nothing. */
export function readKeys(keys: Keys, read: (key: string) => unknown): unknown {
  const one = (key: unknown): unknown => read(`${key ?? ''}`);
  return Array.isArray(keys) ? Object.fromEntries(keys.map((key) => [key, one(key)])) : one(keys);
}

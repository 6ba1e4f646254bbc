import type { TranslationKey, TranslationParams } from '../catalog/types';
import type { TranslateService } from './translate-service';

export type Keys = TranslationKey | readonly TranslationKey[];
export type Params = TranslationParams | null | undefined;

/** A value, or a signal or other function that gives it. */
export type MaybeSignal<T> = T | (() => T);

export function unwrap<T>(value: MaybeSignal<T>): T {
  return typeof value === 'function' ? (value as () => T)() : value;
}

/** Reads one key, or a list of them into a record. Untyped callers also pass numbers and nothing. */
export function readKeys(keys: Keys, read: (key: string) => unknown): unknown {
  const one = (key: unknown): unknown => read(`${key ?? ''}`);
  return Array.isArray(keys) ? Object.fromEntries(keys.map((key) => [key, one(key)])) : one(keys);
}

/**
 * What a view shows for a key: the result of the public `instant`, so that spies, subclasses and
 * doubles with no other member work, but nothing while the text is on its way.
 */
export function shownText(
  service: TranslateService,
  keys: Keys,
  params?: Params,
  lang?: string,
): string {
  if (typeof keys !== 'string') {
    return readKeys(keys, (key) => shownText(service, key, params, lang)) as string;
  }
  const text = lang ? service.instant(keys, params, lang) : service.instant(keys, params);
  return service.isPending?.(keys, params ?? undefined, lang) ? '' : text;
}

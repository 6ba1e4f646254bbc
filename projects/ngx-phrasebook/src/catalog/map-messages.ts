import { assertDepth, isMessage, isObject, names } from './shape';
import type { Message, TranslationObject, TranslationValue } from './types';

/** Copies a value, passing each message in it through `map`. All else is kept as it is. */
export function mapMessages(
  value: TranslationValue,
  map: (message: Message, key: string) => TranslationValue,
  key = '',
  depth = 1,
): TranslationValue {
  if (isMessage(value)) return map(value, key);
  if (!isObject(value)) return value;
  assertDepth(depth);
  const copy = (Array.isArray(value) ? [] : {}) as TranslationObject;
  for (const name of names(value)) {
    copy[name] = mapMessages(value[name], map, `${key}.${name}`, depth + 1);
  }
  return copy;
}

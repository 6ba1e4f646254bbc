import { assertDepth, entry, isGroup, isObject } from './shape';
import type { TranslationObject, TranslationValue } from './types';

/**
 * Offers `pick` each place where a dotted key could live, the most nested first, until it returns
 * something. A dot may separate two levels or belong to a name.
 */
export function search<T>(
  group: TranslationObject,
  key: string,
  pick: (owner: TranslationObject, name: string) => T | undefined,
  depth = 1,
): T | undefined {
  assertDepth(depth);
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const child = entry(group, key.slice(0, dot));
    const found = isObject(child) ? search(child, key.slice(dot + 1), pick, depth + 1) : undefined;
    if (found !== undefined) return found;
  }
  return pick(group, key);
}

/** The entry if it is a value of its own: not a group, not `null`. */
export function leaf(owner: TranslationObject, name: string): TranslationValue {
  const value = entry(owner, name);
  return value === null || isGroup(value) ? undefined : value;
}

/** What a catalog holds under a key. A message wins over a group of the same name. */
export function findValue(catalog: TranslationObject, key: string): TranslationValue {
  return (
    search(catalog, key, leaf) ??
    search(catalog, key, (owner, name) => entry(owner, name) ?? undefined)
  );
}

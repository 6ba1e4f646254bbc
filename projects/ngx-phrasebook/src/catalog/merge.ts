import { leaf, search } from './find';
import { mapMessages } from './map-messages';
import { assertDepth, entry, isGroup, isObject, names } from './shape';
import type { TranslationObject, TranslationValue } from './types';

export function copy<T extends TranslationValue>(value: T): T {
  return mapMessages(value, (message) => message) as T;
}

/** Puts a value where its key already lives, however that is spelled, or else at `path`. */
function write(target: TranslationObject, path: string[], value: TranslationValue): boolean {
  const isFiller = value == null || isGroup(value);
  const place = search(target, path.join('.'), (owner, name) =>
    leaf(owner, name) === undefined ? undefined : { owner, name },
  );
  let owner = place?.owner ?? target;
  let name = place?.name ?? path[0];
  for (const next of place ? [] : path.slice(1)) {
    const child = entry(owner, name) ?? (owner[name] = {});
    // A message is in the way: `a` and `a.b` then stand side by side.
    [owner, name] = isGroup(child) ? [child, next] : [owner, `${name}.${next}`];
  }
  const old = entry(owner, name);
  if (old === value || (isFiller && old !== undefined)) return false;
  owner[name] = copy(value);
  if (isGroup(old)) mergeInto(target, old, path);
  return true;
}

/**
 * Writes each entry of `source` into `target`, below `path`, and tells whether anything changed.
 * Only a message with the same key replaces a message.
 */
export function mergeInto(
  target: TranslationObject,
  source: TranslationObject,
  path: string[] = [],
): boolean {
  let changed = false;
  const visit = (group: TranslationObject, within: string[]): void => {
    assertDepth(path.length + within.length + 1);
    for (const name of names(group)) {
      const value = group[name];
      const at = [...within, name];
      if (isGroup(value) && names(value).length) visit(value, at);
      else {
        // A source that spells one key twice keeps the reading that a lookup gives.
        const winner = isObject(value) ? value : (search(source, at.join('.'), leaf) ?? value);
        changed = write(target, [...path, ...at], winner) || changed;
      }
    }
  };
  visit(source, []);
  return changed;
}

/**
 * Merges catalogs into a new one. A later message replaces an earlier one with the same key,
 * whether that is nested or dotted; `null` replaces nothing. The arguments are not changed.
 */
export function mergeCatalogs(...catalogs: readonly object[]): TranslationObject {
  const [first = {}, ...rest] = catalogs as TranslationObject[];
  const merged = copy(first) as TranslationObject;
  for (const catalog of rest) mergeInto(merged, catalog);
  return merged;
}

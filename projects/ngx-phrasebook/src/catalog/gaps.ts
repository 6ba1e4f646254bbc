import { assertDepth, isObject, names } from './shape';
import type { TranslationObject, TranslationValue } from './types';

type IsGap = (value: TranslationValue) => boolean;

export function hasGaps(group: TranslationObject, isGap: IsGap, depth = 1): boolean {
  assertDepth(depth);
  return Object.values(group).some(
    (value) => isGap(value) || (isObject(value) && hasGaps(value, isGap, depth + 1)),
  );
}

/** A copy of a group with what `fill` gives for the key of each gap. Without that, it is left out. */
export function fillGaps(
  group: TranslationObject,
  key: string,
  isGap: IsGap,
  fill: (key: string) => TranslationValue,
): TranslationObject {
  const copy = (Array.isArray(group) ? [] : {}) as TranslationObject;
  for (const name of names(group)) {
    const [value, own] = [group[name], `${key}.${name}`];
    const filled = isGap(value) ? fill(own) : value;
    if (filled === value && isObject(value)) copy[name] = fillGaps(value, own, isGap, fill);
    else if (filled !== undefined) copy[name] = filled;
    // The other entries of a list must keep their places.
    else if (Array.isArray(group)) copy[name] = value;
  }
  return copy;
}

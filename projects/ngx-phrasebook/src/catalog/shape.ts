import type { Message, TranslationObject, TranslationValue } from './types';

const MAX_DEPTH = 100;

export function isObject(value: unknown): value is TranslationObject {
  return typeof value === 'object' && value !== null;
}

export function isGroup(value: unknown): value is TranslationObject {
  return isObject(value) && !Array.isArray(value);
}

export function isMessage(value: unknown): value is Message {
  return typeof value === 'string' || typeof value === 'function';
}

/** Reads an entry, blind to inherited members, `__proto__` and an array's `length`. */
export function entry(group: TranslationObject, name: string): TranslationValue {
  // `propertyIsEnumerable` would say it all, but costs more than the rest of a lookup.
  const isHidden = name === '__proto__' || (name === 'length' && Array.isArray(group));
  return !isHidden && Object.hasOwn(group, name) ? group[name] : undefined;
}

export function names(group: TranslationObject): string[] {
  return Object.keys(group).filter((name) => name !== '__proto__');
}

/** Every walk calls this, so that a circular or absurd catalog cannot overflow the stack. */
export function assertDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new RangeError(`The catalog is nested past ${MAX_DEPTH} levels, or contains itself.`);
  }
}

export function assertGroup(value: unknown): asserts value is TranslationObject {
  if (!isGroup(value)) {
    const kind = value == null ? value : Array.isArray(value) ? 'array' : typeof value;
    throw new TypeError(`A catalog must be an object of messages, but got: ${kind}.`);
  }
}

function assertNesting(value: unknown, depth: number): void {
  if (isObject(value)) {
    assertDepth(depth);
    for (const child of Object.values(value)) assertNesting(child, depth + 1);
  }
}

/**
 * Throws unless the value is an object nested at most 100 levels deep. A loader can call it to
 * refuse a bad file whole.
 */
export function assertCatalog(value: unknown): asserts value is TranslationObject {
  assertGroup(value);
  assertNesting(value, 1);
}

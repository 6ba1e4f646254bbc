export function isDefinedAndNotNull<T>(value: T | null | undefined): value is T {
  return value !== undefined && value !== null;
}

/** As in version 17, `null` is defined. */
export function isDefined<T>(value: T | null | undefined): value is T | null {
  return value !== undefined;
}

export function isObject(value: unknown): value is Record<string, any> {
  return typeof value === 'object' && value !== null;
}

export function isArray(value: unknown): value is any[] {
  return Array.isArray(value);
}

export function isDict(value: unknown): value is Record<string, any> {
  return isObject(value) && !isArray(value);
}

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

export function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

/** Compares deeply. */
export function equals(a: any, b: any): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || isArray(a) !== isArray(b)) return false;
  if (isArray(b) && a['length'] !== b.length) return false;
  return Object.keys({ ...a, ...b }).every((name) =>
    equals(a[name], (b as Record<string, unknown>)[name]),
  );
}

/** A new object, with `source` laid over `target`. */
export function mergeDeep(target: any, source: any): any {
  if (!isObject(target)) return source;
  if (!isDict(source)) return isArray(target) ? [...target] : { ...target };
  const entries = Object.entries(source).map(([name, value]) => [
    name,
    isDict(value) && Object.hasOwn(target, name) && isDict(target[name])
      ? mergeDeep(target[name], value)
      : value,
  ]);
  return { ...target, ...Object.fromEntries(entries) };
}

/** Reads a dotted path. A name may itself have dots. */
export function getValue(target: any, key: string): any {
  if (!isObject(target)) return undefined;
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const found = getValue(member(target, key.slice(0, dot)), key.slice(dot + 1));
    if (found !== undefined) return found;
  }
  return member(target, key);
}

function member(owner: unknown, name: string): unknown {
  return isObject(owner) && name !== '__proto__' ? owner[name] : undefined;
}

/** Writes a dotted path into `target`. */
export function setValue(target: any, key: string, value: unknown): void {
  const path = key.split('.');
  if (path.includes('__proto__')) return;
  const last = path.pop() as string;
  const owner = path.reduce(
    (group, name) =>
      Object.hasOwn(group, name) && isDict(group[name]) ? group[name] : (group[name] = {}),
    target,
  );
  owner[last] = value;
}

/** A copy of `target` with a value at a dotted path. */
export function insertValue<T>(target: Readonly<T>, key: string, value: unknown): T {
  return mergeDeep(
    target,
    key.split('.').reduceRight((child, name) => ({ [name]: child }), value),
  );
}

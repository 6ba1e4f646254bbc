import { isObject } from './shape';

/** Whether two texts are equal, or two groups entry by entry. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const names = Object.keys(a);
  return names.join() === Object.keys(b).join() && names.every((name) => isSame(a[name], b[name]));
}

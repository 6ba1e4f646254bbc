/** The way from a component to a value: `items[0].label` is `['items', ANY, 'label']`. */
export type Path = readonly string[];

/** Any item of a list, or any property of an object. */
export const ANY = '*';
/** The result of a signal or a method. */
export const CALL = '()';

/** Whether one path leads to the other's value, or through it. */
export function overlaps(one: Path, other: Path): boolean {
  return one
    .slice(0, other.length)
    .every((step, index) => step === other[index] || step === ANY || other[index] === ANY);
}

export function isSame(one: Path, other: Path): boolean {
  return one.length === other.length && overlaps(one, other);
}

/** Whether a use of this path can tell what the value at the other is. A list's length cannot. */
export function reveals(use: Path, value: Path): boolean {
  const isCount = use.at(-1) === 'length' && value[use.length - 1] === ANY;
  return !isCount && overlaps(use, value);
}

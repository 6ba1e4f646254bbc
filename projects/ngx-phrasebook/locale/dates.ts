/** A date, milliseconds since 1970, or an ISO string. */
export type DateValue = Date | number | string | null | undefined;

/** The name of one of `Intl`'s lengths, or its options. */
export type DateFormat = 'short' | 'medium' | 'long' | 'full' | Intl.DateTimeFormatOptions;

const DAY = 86_400;

/** Each unit, its seconds, and the count from which the next unit reads better. */
const UNITS = [
  ['second', 1, 60],
  ['minute', 60, 60],
  ['hour', 3600, 24],
  ['day', DAY, 7],
  ['week', 7 * DAY, 5],
  ['month', 30.44 * DAY, 12],
  ['year', 365.25 * DAY, Infinity],
] as const;

/** Such a string names a day of the calendar. `Date` reads it as midnight in UTC. */
export function isDateOnly(value: unknown): boolean {
  return typeof value === 'string' && /^\d{4}(-\d\d){1,2}$/.test(value);
}

/** How far a date lies from now, in the unit that suits. A bare day is counted in whole days. */
export function distance(
  date: Date,
  now: Date,
  dateOnly: boolean,
): [number, Intl.RelativeTimeFormatUnit] {
  const from = dateOnly
    ? Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())
    : now.getTime();
  const seconds = (date.getTime() - from) / 1000;
  const count = (size: number): number => Math.sign(seconds) * Math.round(Math.abs(seconds) / size);
  const [unit, size] =
    UNITS.find(([, each, limit]) => (!dateOnly || each >= DAY) && Math.abs(count(each)) < limit) ??
    UNITS[0];
  return [count(size), unit];
}

const YEAR_FIRST =
  /^(?<year>\d{4}|[+-]\d{6})(?:[-/](?<month>\d\d?)(?:[-/](?<day>\d\d?)(?<time>[T ]\s*\d\d?:\d\d.*)?)?)?$/i;
const AMERICAN = /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})(?:,? \d\d?:\d\d.*)?$/;
/** As in HTTP headers and `Date.toString()`. */
const IN_WORDS =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?:(?<first>\d\d?)[ -])?(?<name>[a-z]{3})[a-z]*\.?[ -](?:(?<day>\d\d?),? )?(?<year>\d{4})(?:,? \d\d?:\d\d.*)?$/i;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec';

/** The start of that day in UTC, if the calendar has it. */
function calendarDay(year: number, month: number, day: number): Date | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

function moment(value: unknown): { date: Date } | undefined {
  const date = new Date(value as number);
  return Number.isNaN(date.getTime()) ? undefined : { date };
}

// `Date` alone would find a date in "Room 1", and make 31 February a day in March.
function readText(text: string): ReturnType<typeof readDate> {
  const iso = YEAR_FIRST.exec(text);
  const fields = (iso ?? AMERICAN.exec(text) ?? IN_WORDS.exec(text))?.groups;
  if (!fields) return undefined;
  const { year, month, name, first, day = first, time } = fields;
  const monthNumber = name ? MONTHS.split(' ').indexOf(name.toLowerCase()) + 1 : Number(month ?? 1);
  const date = calendarDay(Number(year), monthNumber, Number(day ?? 1));
  if (!date) return undefined;
  if (!iso || time) return moment(text);
  return { date, whole: day ? 'day' : month ? 'month' : 'year' };
}

/**
 * Reads a date as ICU messages and the locale pipes do; `undefined` if it is none. A string such as
 * `2024-03` names a `whole` day, month or year in every time zone: `date` is then its start in UTC.
 *
 * ```ts
 * readDate('2024-02-31'); // undefined
 * ```
 */
export function readDate(
  value: unknown,
): { date: Date; whole?: 'day' | 'month' | 'year' } | undefined {
  if (typeof value === 'string') return readText(value.trim());
  // The objects of date libraries give their milliseconds, as a `Date` does.
  const time: unknown = (value as Partial<Date> | null | undefined)?.valueOf?.();
  return typeof time === 'number' || typeof time === 'bigint' ? moment(Number(time)) : undefined;
}

export interface DateReading {
  readonly date: Date;
  /** Set if the value names no moment but a span of the calendar. `date` is then its start in UTC. */
  readonly whole?: 'day' | 'month' | 'year';
}

type Day = readonly [year: number, month: number, day: number];

/** `2024`, `2024-03`, or `2024-03-01` with any of the usual separators. */
const WHOLE = /^(\d{4}|[+-]\d{6})(?:[-/](\d\d?)|[-/.](\d\d?)[-/.](\d\d?))?$/;
/** Most of the world means 1 March by `1.3.2024`, and `Date` reads 3 January. */
const DAY_FIRST = /(?<![\d.])\d\d?\. ?\d\d?\. ?\d+/;

// What may stand beside the day.
const TIME = /T?(?<!\d)\d\d?:\d[\d:.]*(\s*[ap]m)?(\s*[+-][\d:]+)?/i;
const ZONE = /(?<![a-z])(Z|UTC?|GMT|[ECMP][SD]T)\b(\s*[+-][\d:]+)?|\(.*\)/gi;
const WEEKDAY = /\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*/i;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** The start of that day in UTC, if the calendar has it. */
function calendarDay([year, month, day]: Day): Date | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

function moment(value: string | number): DateReading | undefined {
  const date = new Date(value);
  return Number.isNaN(date.getTime()) ? undefined : { date };
}

/** The day that a text such as `3/1/24 10:00` or `Fri, 1 Mar 2024` names, if it says nothing else. */
function dayOf(text: string): Day | undefined {
  const rest = text.replace(ZONE, ' ').replace(TIME, ' ').replace(WEEKDAY, ' ');
  const words = rest.match(/\p{L}+/gu) ?? [];
  const numbers = (rest.match(/\d+/g) ?? []).map(Number);
  if (words.length > 1 || numbers.length + words.length > 3 || DAY_FIRST.test(rest))
    return undefined;

  const [first, second, third] = numbers;
  const beginsWithYear = first > 31;
  // `March 2024` is a month, but `45 3` is not.
  const firstOfMonth = first >= 1000 ? 1 : NaN;
  if (!words[0])
    return beginsWithYear ? [first, second, third ?? firstOfMonth] : [third, first, second];
  const month = MONTHS.indexOf(words[0].slice(0, 3).toLowerCase()) + 1;
  return beginsWithYear ? [first, month, second ?? firstOfMonth] : [second, month, first];
}

function readWhole([, year, onlyMonth, month = onlyMonth, day]: string[]): DateReading | undefined {
  const date = calendarDay([Number(year), Number(month ?? 1), Number(day ?? 1)]);
  return date && { date, whole: day ? 'day' : month ? 'month' : 'year' };
}

// `Date` alone would find a date in "Room 1", and make 31 February a day in March.
function readText(text: string): DateReading | undefined {
  const whole = WHOLE.exec(text);
  if (whole) return readWhole(whole);
  const day = dayOf(text);
  return day && calendarDay(day) && moment(text);
}

/** Reads a date for ICU messages and the locale pipes; `undefined` if the value is none. */
export function readDate(value: unknown): DateReading | undefined {
  // The objects of date libraries give their milliseconds, as a `Date` does, or else their text.
  const plain: unknown = (value as Partial<Date> | null | undefined)?.valueOf?.();
  if (typeof plain === 'number' || typeof plain === 'bigint') return moment(Number(plain));
  return plain ? readText(String(plain).trim()) : undefined;
}

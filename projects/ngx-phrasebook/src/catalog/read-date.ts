export interface DateReading {
  readonly date: Date;
  /** Set if the value names no moment but a span of the calendar. `date` is then its start in UTC. */
  readonly whole?: 'day' | 'month' | 'year';
}

/** Gives the moment at which a zone's clocks show what those of UTC show at `clock`. */
export type MomentOf = (clock: Date) => Date;

type Day = readonly [year: number, month: number, day: number];

/** `2024`, `2024-03`, or `2024-03-01` with any of the usual separators. */
const WHOLE = /^(\d{4}|[+-]\d{6})(?:[-/](\d\d?)|[-/.](\d\d?)[-/.](\d\d?))?$/;
/** Most of the world means 1 March by `1.3.2024`, where the other spellings have the month first. */
const DAY_FIRST = /(?<![\d.])\d\d?\. ?\d\d?\. ?\d+/;

// What may stand beside the day.
const COMMENT = /\(.*\)/;
const TIME = /T?(?<!\d)(\d\d?:\d[\d:.]*)\s*([ap]m)?\s*([+-][\d:]+)?/i;
const ZONE = /(?<![a-z])(?:Z|UTC?|GMT|([ECMP])([SD])T)\b\s*([+-][\d:]+)?/gi;
const WEEKDAY = /\b(mon|tue|wed|thu|fri|sat|sun)[a-z]*/i;

const CLOCK = /^(\d+):0*([0-5]?\d)(?::0*([0-5]?\d)(?:[.:](\d+))?)?:?$/;
const OFFSET = /^([+-])(\d\d?)(?::?([0-5]\d)|:(\d)?)?$/;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** The start of that day in UTC, if the calendar has it. */
function calendarDay([year, month, day]: Day): Date | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

function moment(time: number): DateReading | undefined {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? undefined : { date };
}

function localMoment(clock: Date): Date {
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(clock.getUTCFullYear(), clock.getUTCMonth(), clock.getUTCDate());
  date.setHours(
    clock.getUTCHours(),
    clock.getUTCMinutes(),
    clock.getUTCSeconds(),
    clock.getUTCMilliseconds(),
  );
  return date;
}

/** Two digits mean 1950 to 2049. */
function fullYear(digits = ''): number {
  const year = parseInt(digits, 10);
  if (digits.length > 2) return year;
  return year + (year < 50 ? 2000 : 1900);
}

/** The day that a text such as `3/1/24` or `1 Mar 2024` names, if it says nothing else. */
function dayOf(text: string): Day | undefined {
  const words = text.match(/\p{L}+/gu) ?? [];
  const numbers: string[] = text.match(/^-\d{6}|\d+/g) ?? [];
  if (words.length > 1 || numbers.length + words.length > 3 || DAY_FIRST.test(text))
    return undefined;

  const [first, second, third] = numbers.map(Number);
  const name = words[0]?.slice(0, 3).toLowerCase();
  const month = name ? MONTHS.indexOf(name) + 1 : undefined;
  if (first > 31 || numbers[0]?.length > 3) {
    const year = fullYear(numbers[0]);
    // `March 2024` is a month, but `45 3` is not.
    const firstOfMonth = first >= 1000 ? 1 : NaN;
    return [year, month ?? second, (name ? second : third) ?? firstOfMonth];
  }
  return month === undefined
    ? [fullYear(numbers[2]), first, second]
    : [fullYear(numbers[1]), month, first];
}

/** The milliseconds since midnight; `NaN` for a time that no clock shows. */
function timeOfDay(clock = '0:00', period?: string): number {
  const [, hours, minutes, seconds = 0, fraction = ''] = CLOCK.exec(clock) ?? [];
  if (period && Number(hours) > 12) return NaN;
  const hour = period ? (Number(hours) % 12) + (/p/i.test(period) ? 12 : 0) : Number(hours);
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  const time = (hour * 60 + Number(minutes)) * MINUTE + Number(seconds) * 1000 + milliseconds;
  // ISO allows `24:00`, for the end of the day.
  return time <= DAY ? time : NaN;
}

/** The minutes that `+1`, `+0100` or `-05:30` is ahead of UTC; `NaN` if it is no offset. */
function offsetMinutes(offset: string): number {
  const [, sign, hours, twoDigits, oneDigit] = OFFSET.exec(offset) ?? [];
  const minutes = Number(hours) * 60 + Number(twoDigits ?? oneDigit ?? 0);
  if (Number(hours) > 24) return NaN;
  return sign === '-' ? -minutes : minutes;
}

/** The minutes that the text's zone is ahead of UTC, if it names one. Digits win over a name. */
function zoneMinutes(text: string, offsetAfterTime?: string): number | undefined {
  const zone = [...text.matchAll(ZONE)].at(-1);
  const offset = zone?.[3] ?? offsetAfterTime;
  if (offset) return offsetMinutes(offset);
  if (!zone) return undefined;
  const [, american, season] = zone;
  if (!american) return 0;
  // Eastern Standard Time is five hours behind, and each zone to the west one more.
  const behind = 5 + 'ECMP'.indexOf(american.toUpperCase());
  return -60 * (/d/i.test(season) ? behind - 1 : behind);
}

function readWhole([, year, onlyMonth, month = onlyMonth, day]: string[]): DateReading | undefined {
  const date = calendarDay([Number(year), Number(month ?? 1), Number(day ?? 1)]);
  return date && { date, whole: day ? 'day' : month ? 'month' : 'year' };
}

// Beyond ISO, each engine's `Date` reads other texts, so a server and a browser would disagree. V8's
// also finds a date in "Room 1", and makes 31 February a day in March.
function readMoment(text: string, momentOf: MomentOf): DateReading | undefined {
  const zoneless = text.replace(ZONE, ' ');
  const day = dayOf(zoneless.replace(TIME, ' ').replace(WEEKDAY, ' '));
  const midnight = day && calendarDay(day);
  if (!midnight) return undefined;

  const [, time, period, offset] = TIME.exec(zoneless) ?? [];
  const clock = moment(midnight.getTime() + timeOfDay(time, period))?.date;
  if (!clock) return undefined;
  const ahead = zoneMinutes(text, offset);
  return moment(ahead === undefined ? momentOf(clock).getTime() : clock.getTime() - ahead * MINUTE);
}

/**
 * Reads a date for ICU messages and the locale pipes; `undefined` if the value is none. `momentOf`
 * places a text that names no zone.
 */
export function readDate(value: unknown, momentOf = localMoment): DateReading | undefined {
  // The objects of date libraries give their milliseconds, as a `Date` does, or else their text.
  const plain: unknown = (value as Partial<Date> | null | undefined)?.valueOf?.();
  if (typeof plain === 'number' || typeof plain === 'bigint') return moment(Number(plain));
  if (!plain) return undefined;
  const text = String(plain).trim();
  const whole = WHOLE.exec(text);
  return whole ? readWhole(whole) : readMoment(text.replace(COMMENT, ' '), momentOf);
}

import type { ɵDateReading as Reading } from 'ngx-phrasebook';

const DAY = 86_400_000;

/** Each unit's milliseconds, and the count from which the next unit reads better. */
const UNITS = {
  second: [1000, 60],
  minute: [60_000, 60],
  hour: [3_600_000, 24],
  day: [DAY, 7],
  week: [7 * DAY, 5],
  month: [30.44 * DAY, 12],
  quarter: [91.31 * DAY, 0],
  year: [365.25 * DAY, Infinity],
} as const;

export type Unit = keyof typeof UNITS;

export interface Calendar {
  /** Gives the weekday, in English, in the reader's time zone. */
  readonly weekdays: Intl.DateTimeFormat;
  readonly locale: string;
}

export interface Distance {
  readonly count: number;
  readonly unit: Unit;
  /** Whether words such as "last year" would be true. */
  readonly fitsWords: boolean;
}

export function unitOf(name: string): Unit | undefined {
  const singular = name.replace(/s$/, '');
  return Object.hasOwn(UNITS, singular) ? (singular as Unit) : undefined;
}

/** Days since 1970. No zone is more than a day from UTC, so the weekday there tells the date. */
function dayNumber({ date, whole }: Reading, { weekdays }: Calendar): number {
  const day = Math.floor(date.getTime() / DAY);
  if (whole) return day;
  const weekday = 'SunMonTueWedThuFriSat'.indexOf(weekdays.format(date)) / 3;
  return day + ((weekday - date.getUTCDay() + 8) % 7) - 1;
}

/** 1 is Monday, which is also the answer where `Intl` has none. */
function firstWeekday(id: string): number {
  type Week = { firstDay: number };
  const locale: Intl.Locale & { getWeekInfo?(): Week; weekInfo?: Week } = new Intl.Locale(id);
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}

/** Numbers the days, weeks, months, quarters or years of the calendar. */
function period(day: number, unit: Unit, locale: string): number {
  if (unit === 'day') return day;
  // 1970 began on a Thursday.
  if (unit === 'week') return Math.floor((day + 4 - firstWeekday(locale)) / 7);
  const date = new Date(day * DAY);
  const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
  return Math.floor(month / (unit === 'month' ? 1 : unit === 'quarter' ? 3 : 12));
}

function round(time: number, unit: Unit): number {
  return Math.sign(time) * Math.round(Math.abs(time) / UNITS[unit][0]);
}

function suiting(units: readonly Unit[], time: number): Unit | undefined {
  return units.find((unit) => Math.abs(round(time, unit)) < UNITS[unit][1]);
}

/** How far a date lies from now, in the unit that is given or that suits. */
export function distance(then: Reading, now: Reading, calendar: Calendar, given?: Unit): Distance {
  const [day, today] = [dayNumber(then, calendar), dayNumber(now, calendar)];
  const inDays = (day - today) * DAY;
  const time = then.whole ? inDays : then.date.getTime() - now.date.getTime();
  const byClock = (unit: Unit): Distance => ({ count: round(time, unit), unit, fitsWords: true });
  const periods = (unit: Unit): number =>
    period(day, unit, calendar.locale) - period(today, unit, calendar.locale);

  const fixed = given ?? (then.whole === 'day' ? undefined : then.whole);
  if (fixed && UNITS[fixed][0] < DAY) return byClock(fixed);
  if (fixed) {
    const isFar = !given && Math.abs(periods(fixed)) >= UNITS[fixed][1];
    if (!isFar) return { count: periods(fixed), unit: fixed, fitsWords: true };
  } else if (!then.whole) {
    const unit = suiting(['second', 'minute', 'hour'], time);
    if (unit || day === today) return byClock(unit ?? 'hour');
  }
  const unit = fixed ? 'year' : (suiting(['day', 'week', 'month'], inDays) ?? 'year');
  const count = round(inDays, unit);
  return { count, unit, fitsWords: count === periods(unit) };
}

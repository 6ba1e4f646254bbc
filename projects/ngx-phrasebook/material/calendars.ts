/** What a typed year, month and day mean. */
export interface Calendar {
  /** Its name in `Intl`. */
  readonly id: string;
  /** Days that cover every month and weekday, each with the number of its month. */
  samples(): [date: Date, month: number][];
  /** Local midnight, or nothing for a day that does not exist. */
  dateOf(year: string, month: number, day: number): Date | undefined;
}

/** A two-digit year is at most this far ahead, and else in the past. */
const YEARS_AHEAD = 20;
/** A year that is this near to another calendar's present year belongs to that calendar. */
const YEARS_AROUND = 200;

function fullYear(digits: string): number {
  if (digits.length !== 2) return digits.length === 3 || digits.length === 4 ? +digits : NaN;
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return latest - ((latest - +digits) % 100);
}

export const GREGORIAN: Calendar = {
  id: 'gregory',
  // The first days of a year's months fall on all seven weekdays.
  samples: () => Array.from({ length: 12 }, (_, index) => [new Date(2024, index, 1), index + 1]),
  dateOf(year, month, day) {
    const date = new Date(2000, 0, 1);
    date.setFullYear(fullYear(year), month - 1, day);
    return date.getMonth() === month - 1 && date.getDate() === day ? date : undefined;
  },
};

function daysFromToday(days: number): Date {
  const now = new Date();
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() + days);
}

/** A calendar such as the Buddhist or the Persian one, which is known only through `Intl`. */
export class OtherCalendar implements Calendar {
  readonly id: string;
  readonly #format: Intl.DateTimeFormat;
  readonly #thisYear: number;

  /** The calendar that a format prints in, if its years can be told from Gregorian ones. */
  static of(locale: string, options?: Intl.DateTimeFormatOptions): OtherCalendar | undefined {
    const { calendar } = new Intl.DateTimeFormat(locale, options).resolvedOptions();
    const other = new OtherCalendar(calendar);
    const apart = Math.abs(other.#thisYear - new Date().getFullYear());
    return apart > 2 * YEARS_AROUND ? other : undefined;
  }

  private constructor(id: string) {
    const fields = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
    this.id = id;
    this.#format = new Intl.DateTimeFormat('en', { ...fields, calendar: id });
    this.#thisYear = this.#fieldsOf(new Date())[0];
  }

  hasYear(year: number): boolean {
    return Math.abs(year - this.#thisYear) <= YEARS_AROUND;
  }

  samples(): [Date, number][] {
    // Steps of 20 days skip no month, and come to every weekday.
    const dates = Array.from({ length: 20 }, (_, index) => daysFromToday(20 * index));
    return dates.map((date) => [date, this.#fieldsOf(date)[1]]);
  }

  /** `Intl` converts only the other way, so this searches by halving. */
  dateOf(digits: string, month: number, day: number): Date | undefined {
    const year = Number(digits);
    if (digits.length < 3 || !this.hasYear(year)) return undefined;
    let last = (YEARS_AROUND + 1) * 366;
    let first = -last;
    while (first <= last) {
      const middle = Math.floor((first + last) / 2);
      const date = daysFromToday(middle);
      const found = this.#fieldsOf(date);
      const order = [found[0] - year, found[1] - month, found[2] - day].find((gap) => gap !== 0);
      if (order === undefined) return date;
      if (order < 0) first = middle + 1;
      else last = middle - 1;
    }
    return undefined;
  }

  #fieldsOf(date: Date): number[] {
    const parts = this.#format.formatToParts(date);
    return ['year', 'month', 'day'].map((field) =>
      Number(parts.find(({ type }) => type === field)?.value),
    );
  }
}

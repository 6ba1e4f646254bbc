import { ɵreadDate as readDate } from 'ngx-phrasebook';
import type { Calendar } from './calendars';
import { consistsOf, lettersOf, names, normalize, numbersOf } from './typed-text';

type Field = 'year' | 'month' | 'day';

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(t\d\d:\d\d.*)?$/;
const YEAR_FIRST: readonly Field[] = ['year', 'month', 'day'];

function orderOf(format: Intl.DateTimeFormat): Field[] {
  const types = format.formatToParts(0).map(({ type }) => type);
  return types.filter((type): type is Field => YEAR_FIRST.includes(type as Field));
}

/** Reads typed dates. It learns a locale's order and words from what `Intl` prints. */
export class DateReader {
  readonly #locale: string;
  readonly #calendar: Calendar;
  readonly #shown: Intl.DateTimeFormat;
  readonly #numericOrder: readonly Field[];
  readonly #namedOrder: readonly Field[];
  readonly #months: [name: string, month: number][] = [];
  /** What may stand in a date and says nothing, such as `de`, `г` or a weekday. */
  readonly #fillers = new Set<string>();

  /** `display` is the format in which the field prints. */
  constructor(locale: string, display: Intl.DateTimeFormatOptions, calendar: Calendar) {
    const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
      new Intl.DateTimeFormat(locale, { ...options, calendar: calendar.id, timeZone: undefined });
    const withMonth = (month: 'numeric' | 'short' | 'long'): Intl.DateTimeFormat =>
      formatOf({ year: 'numeric', month, day: 'numeric' });
    this.#locale = locale;
    this.#calendar = calendar;
    this.#shown = formatOf(display);
    const [numeric, short, long] = [withMonth('numeric'), withMonth('short'), withMonth('long')];
    const alone = formatOf({ month: 'long' });
    for (const format of [this.#shown, numeric, short, long, alone])
      this.#learn(format, format === alone);

    const shownOrder = orderOf(this.#shown);
    const count = numbersOf(this.#print(new Date(0))).length;
    const isWhole = shownOrder.length === 3;
    this.#numericOrder = isWhole && count === 3 ? shownOrder : orderOf(numeric);
    this.#namedOrder = isWhole && count === 2 ? shownOrder : orderOf(long);
  }

  /** Nothing for a text that is not a whole date. */
  read(typed: string): Date | undefined {
    const text = normalize(typed, this.#locale);
    const readings = [...this.#readNumbers(text), ...this.#readName(text)];
    // The field's own print comes first: Kyrgyz looks like ISO, but has the day before the month.
    const exact = readings.find((date) => this.#print(date) === text);
    if (exact) return exact;
    const iso = ISO_DATE.exec(text);
    if (!iso) return readings[0];
    const day = this.#calendar.dateOf(iso[1], +iso[2], +iso[3]);
    if (!day || !iso[4]) return day;
    // With a time, it is a machine's text, whose year can only be Gregorian.
    return day.getFullYear() === +iso[1] ? readDate(text)?.date : undefined;
  }

  #print(date: Date): string {
    return normalize(this.#shown.format(date), this.#locale);
  }

  #learn(format: Intl.DateTimeFormat, onlyMonths: boolean): void {
    for (const [date, month] of this.#calendar.samples()) {
      for (const { type, value } of format.formatToParts(date)) {
        const text = normalize(value, this.#locale);
        if (type === 'month' && !/\d/.test(text)) this.#months.push([lettersOf(text), month]);
        else if (!onlyMonths)
          text.split(/[^\p{L}\p{M}]+/u).forEach((word) => this.#fillers.add(word));
      }
    }
  }

  #readNumbers(text: string): Date[] {
    const numbers = numbersOf(text);
    if (numbers.length !== 3 || !consistsOf(lettersOf(text), this.#fillers)) return [];
    const hasMovedYear = numbers[0].length > 2 && this.#numericOrder[0] !== 'year';
    const order = hasMovedYear ? YEAR_FIRST : this.#numericOrder;
    const [year, month, day] = YEAR_FIRST.map((field) => numbers[order.indexOf(field)]);
    const date = this.#calendar.dateOf(year, +month, +day);
    return date ? [date] : [];
  }

  #readName(text: string): Date[] {
    const numbers = numbersOf(text);
    if (numbers.length !== 2) return [];
    const leadsWithYear = this.#namedOrder.indexOf('year') < this.#namedOrder.indexOf('day');
    const isYearFirst = numbers[0].length > 2 || (leadsWithYear && numbers[1].length <= 2);
    const [year, day] = isYearFirst ? numbers : numbers.reverse();
    const letters = lettersOf(text);
    return this.#months
      .filter(([name]) => names(letters, name, this.#fillers))
      .flatMap(([, month]) => this.#calendar.dateOf(year, month, +day) ?? []);
  }
}

import { type Calendar, GREGORIAN, OtherCalendar } from './calendars';
import { DateReader } from './date-reader';
import { normalize, numbersOf } from './typed-text';

type Options = Intl.DateTimeFormatOptions;

/** Gives nothing for a text that is not a whole date. */
export type DateParser = (typed: string) => Date | undefined;

function printsShortYear(locale: string, display: Options): boolean {
  const format = new Intl.DateTimeFormat(locale, display);
  const year = format.formatToParts(new Date()).find(({ type }) => type === 'year')?.value ?? '';
  return numbersOf(normalize(year, locale))[0]?.length === 2;
}

/** Leaves the other calendar's years to it. `67` may be 1967 or 2567, so it needs `shortYears`. */
function gregorianBeside(other: OtherCalendar, shortYears: boolean): Calendar {
  return {
    id: GREGORIAN.id,
    samples: GREGORIAN.samples,
    dateOf: (year, month, day) => {
      const isGregorian = year.length === 2 ? shortYears : !other.hasYear(Number(year));
      return isGregorian ? GREGORIAN.dateOf(year, month, day) : undefined;
    },
  };
}

/**
 * In Thai and Persian, the pipes print another calendar than the field, and people type either.
 * `locale` and `display` are the field's, and `formatLocale` is that of the pipes.
 */
export function createDateParser(
  locale: string,
  display: Options,
  formatLocale: string,
): DateParser {
  const ofField = OtherCalendar.of(locale, display);
  const other = ofField ?? OtherCalendar.of(formatLocale);
  if (!other) {
    const reader = new DateReader(locale, display, GREGORIAN);
    return (typed) => reader.read(typed);
  }
  const shortYears = !ofField && printsShortYear(locale, display);
  const gregorian = new DateReader(locale, display, gregorianBeside(other, shortYears));
  const local = new DateReader(ofField ? locale : formatLocale, display, other);
  return (typed) => gregorian.read(typed) ?? local.read(typed);
}

import type { DateAdapter } from '@angular/material/core';
import { OtherCalendar } from './calendars';

/** Luxon, Moment and date-fns would take the Thai year 2567 for a Gregorian one. */
export function refuseOtherYears(adapter: DateAdapter<unknown>, formatLocale: () => string): void {
  const parse = adapter.parse.bind(adapter);
  adapter.parse = (value: unknown, format: unknown) => {
    const date = parse(value, format);
    if (typeof value !== 'string' || !date) return date;
    // Not the adapter's `getYear`, which is rightly 1402 in one that knows the Persian calendar.
    const year = new Date(Number(date)).getFullYear();
    return OtherCalendar.of(formatLocale())?.hasYear(year) ? adapter.invalid() : date;
  };
}

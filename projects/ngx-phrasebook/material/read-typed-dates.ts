import {
  MAT_NATIVE_DATE_FORMATS,
  type MatDateFormats,
  NativeDateAdapter,
} from '@angular/material/core';
import { createDateParser } from './create-date-parser';
import { TimeReader } from './time-reader';

type Options = Intl.DateTimeFormatOptions;

/**
 * Has the native adapter read what it prints; its own `parse` is `Date.parse`, which knows only
 * the American order. A method that the app has overridden stays.
 */
export function readTypedDates(
  adapter: NativeDateAdapter,
  formats: MatDateFormats | null,
  formatLocale: () => string,
): void {
  const native = NativeDateAdapter.prototype;
  const display = { ...MAT_NATIVE_DATE_FORMATS.display, ...formats?.display };

  /** By the adapter's locale, which the app may set as well, and by that of the pipes. */
  const perLocale = <T>(create: (locale: string) => T): (() => T) => {
    let last: { key: string; reader: T } | undefined;
    return () => {
      const locale = adapter['locale'] as string;
      const key = `${locale} ${formatLocale()}`;
      if (last?.key !== key) last = { key, reader: create(locale) };
      return last.reader;
    };
  };

  if (adapter.parse === native.parse) {
    const dates = perLocale((locale) =>
      createDateParser(locale, display.dateInput as Options, formatLocale()),
    );
    adapter.parse = (value: unknown) => {
      if (typeof value !== 'string') return native.parse.call(adapter, value);
      return value.trim() ? (dates()(value) ?? adapter.invalid()) : null;
    };
  }
  if (adapter.parseTime === native.parseTime) {
    const times = perLocale((locale) => new TimeReader(locale, display.timeInput as Options));
    adapter.parseTime = (value: unknown) => {
      if (typeof value !== 'string' || !value.trim()) return native.parseTime.call(adapter, value);
      const time = times().read(value);
      return time ? adapter.setTime(adapter.today(), ...time) : adapter.invalid();
    };
  }
}

import {
  MAT_NATIVE_DATE_FORMATS,
  type MatDateFormats,
  NativeDateAdapter,
} from '@angular/material/core';
import { DateReader } from './date-reader';
import { TimeReader } from './time-reader';

type Options = Intl.DateTimeFormatOptions;

/**
 * Has the native adapter read what it prints; its own `parse` is `Date.parse`, which knows only
 * the American order. A method that the app has overridden stays.
 */
export function readTypedDates(adapter: NativeDateAdapter, formats: MatDateFormats | null): void {
  const native = NativeDateAdapter.prototype;
  const display = { ...MAT_NATIVE_DATE_FORMATS.display, ...formats?.display };

  /** By the adapter's locale, which the app may set as well. */
  const perLocale = <T>(create: (locale: string) => T): (() => T) => {
    let last: { locale: string; reader: T } | undefined;
    return () => {
      const locale = adapter['locale'] as string;
      if (last?.locale !== locale) last = { locale, reader: create(locale) };
      return last.reader;
    };
  };

  if (adapter.parse === native.parse) {
    const dates = perLocale((locale) => new DateReader(locale, display.dateInput as Options));
    adapter.parse = (value: unknown) => {
      if (typeof value !== 'string') return native.parse.call(adapter, value);
      return value.trim() ? (dates().read(value) ?? adapter.invalid()) : null;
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

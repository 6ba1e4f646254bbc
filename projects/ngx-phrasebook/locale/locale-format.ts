import { InjectionToken, type Signal, computed, inject } from '@angular/core';
import { TranslateService, injectFormatLocale, intlLocale } from 'ngx-phrasebook';
import { type DateFormat, type DateValue, distance, isDateOnly } from './dates';
import { IntlCache } from './intl-cache';

/** A number, or a string that holds one. */
export type NumberValue = number | bigint | string | null | undefined;

/** With a `unit`, the value is a count of it; without, a date that is compared with `now`. */
export interface RelativeTimeOptions extends Intl.RelativeTimeFormatOptions {
  unit?: Intl.RelativeTimeFormatUnit;
  now?: Date | number;
}

/**
 * Formats values in the current language. Each call is tracked by signals. `null` gives `''`, and
 * a value that cannot be read is shown as it is.
 */
export interface LocaleFormat {
  /** The `Intl` locale in use. */
  readonly locale: Signal<string>;
  date(value: DateValue, format?: DateFormat): string;
  time(value: DateValue, format?: DateFormat): string;
  number(value: NumberValue, options?: Intl.NumberFormatOptions): string;
  currency(value: NumberValue, currency: string, options?: Intl.NumberFormatOptions): string;
  /** `0.25` gives 25%. */
  percent(value: NumberValue, options?: Intl.NumberFormatOptions): string;
  relativeTime(
    value: DateValue,
    options?: Intl.RelativeTimeFormatUnit | RelativeTimeOptions,
  ): string;
  list(items: readonly unknown[] | null | undefined, options?: Intl.ListFormatOptions): string;
  /** The name of a language; pass its own id as `inLang` for a language menu. */
  languageName(id: string | null | undefined, inLang?: string): string;
}

const FORMATS = new InjectionToken('LocaleFormats', {
  factory: () => new WeakMap<TranslateService, LocaleFormat>(),
});

function withDate(value: DateValue, format: (date: Date) => string): string {
  const date = new Date(value ?? NaN);
  return Number.isNaN(date.getTime()) ? String(value ?? '') : format(date);
}

function withNumber(value: unknown, format: (value: number) => string): string {
  const text = String(value ?? '');
  return text.trim() && !Number.isNaN(Number(value)) ? format(value as number) : text;
}

function nameOf(names: Intl.DisplayNames, id: string): string {
  for (const parts = id.split(/[-_]/, 12); parts.length; parts.pop()) {
    try {
      const name = names.of(parts.join('-'));
      if (name) return name;
    } catch {
      // Not a well-formed tag; a shorter one may be.
    }
  }
  return id;
}

/**
 * The functions behind the locale pipes, in an injection context.
 *
 * ```ts
 * readonly format = injectLocaleFormat();
 * readonly total = computed(() => this.format.currency(this.sum(), 'EUR'));
 * ```
 */
export function injectLocaleFormat(): LocaleFormat {
  const i18n = inject(TranslateService);
  const made = inject(FORMATS);
  // One per service, as every pipe in a long table asks for it.
  if (!made.has(i18n)) made.set(i18n, createLocaleFormat(i18n, inject(IntlCache)));
  return made.get(i18n) as LocaleFormat;
}

function createLocaleFormat(i18n: TranslateService, cache: IntlCache): LocaleFormat {
  const localeOf = injectFormatLocale();
  const lang = (): string => i18n.lang() ?? i18n.getFallbackLang() ?? '';
  const locale = computed(() => localeOf(lang()));

  const dateTime = (value: DateValue, options: Intl.DateTimeFormatOptions): string => {
    const zoned = isDateOnly(value) ? { ...options, timeZone: 'UTC' } : options;
    return withDate(value, (date) => cache.get(Intl.DateTimeFormat, locale(), zoned).format(date));
  };
  const number: LocaleFormat['number'] = (value, options = {}) =>
    withNumber(value, (each) => cache.get(Intl.NumberFormat, locale(), options).format(each));

  return {
    locale,
    number,
    date: (value, format = 'medium') =>
      dateTime(value, typeof format === 'string' ? { dateStyle: format } : format),
    time: (value, format = 'short') => {
      if (typeof format === 'string') return dateTime(value, { timeStyle: format });
      // Given no field, `Intl` would show the date.
      const hasField = format.timeStyle ?? format.hour ?? format.minute ?? format.second;
      return dateTime(value, hasField ? format : { hour: 'numeric', minute: 'numeric', ...format });
    },
    currency: (value, currency, options) =>
      number(value, { style: 'currency', currency, ...options }),
    percent: (value, options) => number(value, { style: 'percent', ...options }),
    relativeTime: (value, options = {}) => {
      const {
        unit,
        now = Date.now(),
        ...rest
      }: RelativeTimeOptions = typeof options === 'string' ? { unit: options } : options;
      const format = cache.get(Intl.RelativeTimeFormat, locale(), {
        numeric: 'auto' as const,
        ...rest,
      });
      return unit
        ? withNumber(value, (count) =>
            Number.isFinite(Number(count)) ? format.format(count, unit) : String(count),
          )
        : withDate(value, (date) =>
            format.format(...distance(date, new Date(now), isDateOnly(value))),
          );
    },
    list: (items, options = {}) =>
      cache
        .get(Intl.ListFormat, locale(), options)
        .format((items ?? []).filter((item) => item != null).map(String)),
    languageName: (id, inLang) => {
      const options = { type: 'language', fallback: 'none' } as const;
      return nameOf(
        cache.get(Intl.DisplayNames, inLang ? intlLocale(inLang) : locale(), options),
        id ?? '',
      );
    },
  };
}

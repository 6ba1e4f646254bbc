import { InjectionToken, type Signal, computed, inject } from '@angular/core';
import {
  TranslateService,
  injectFormatLocale,
  intlLocale,
  ɵTIME_ZONE as TIME_ZONE,
  ɵreadDate as readDate,
} from 'ngx-phrasebook';
import type { DateFormat, DateValue } from './dates';
import { distance, unitOf } from './distance';
import { IntlCache } from './intl-cache';

/** A number, or a string that holds one. */
export type NumberValue = number | bigint | string | null | undefined;

/** With a `unit`, a number is a count of it. Any other value is a date that is compared with `now`. */
export interface RelativeTimeOptions extends Intl.RelativeTimeFormatOptions {
  unit?: Intl.RelativeTimeFormatUnit;
  now?: Date | number;
  /** Where days begin and end. Default: the zone of `withTimeZone`, else the platform's. */
  timeZone?: string;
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
  currency(
    value: NumberValue,
    currency: string | null | undefined,
    options?: Intl.NumberFormatOptions,
  ): string;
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

function isNumeric(value: unknown): boolean {
  if (typeof value === 'symbol') return false;
  return String(value ?? '').trim() !== '' && !Number.isNaN(Number(value));
}

function withNumber(value: unknown, format: (value: number) => string): string {
  return isNumeric(value) ? format(value as number) : String(value ?? '');
}

/** Writes `code` in the currency's place. Without one, the space beside that goes too. */
function withCode(parts: Intl.NumberFormatPart[], code: string): string {
  const at = parts.findIndex(({ type }) => type === 'currency');
  return parts
    .map(({ value }, index) => {
      if (index === at) return code;
      return !code && Math.abs(index - at) === 1 ? value.trim() : value;
    })
    .join('');
}

function toList(items: unknown): unknown[] {
  const isIterable = typeof items === 'object' && items !== null && Symbol.iterator in items;
  return isIterable ? [...(items as Iterable<unknown>)] : [items];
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
  const appZone = inject(TIME_ZONE, { optional: true });
  const lang = (): string => i18n.lang() ?? i18n.getFallbackLang() ?? '';
  const locale = computed(() => localeOf(lang()));

  const dateTime = (value: DateValue, options: Intl.DateTimeFormatOptions): string => {
    const zone = appZone?.();
    const read = readDate(value, zone?.momentOf);
    if (!read) return String(value ?? '');
    const zoned = read.whole ? { ...options, timeZone: 'UTC' } : options;
    return cache.get(Intl.DateTimeFormat, locale(), zoned, zone?.id).format(read.date);
  };
  const numbers = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    cache.get(Intl.NumberFormat, locale(), options);
  const number: LocaleFormat['number'] = (value, options) =>
    withNumber(value, (each) => numbers(options ?? {}).format(each));

  const relativeTime = (value: DateValue, options: RelativeTimeOptions): string => {
    const { unit: name, now, timeZone, ...rest } = options;
    const format = (fitsWords: boolean): Intl.RelativeTimeFormat => {
      const numeric = fitsWords ? (rest.numeric ?? 'auto') : 'always';
      return cache.get(Intl.RelativeTimeFormat, locale(), { ...rest, numeric });
    };
    const given = name ? unitOf(String(name)) : undefined;
    if (name && !given) return String(value ?? '');
    if (given && typeof value !== 'object' && isNumeric(value)) {
      const count = Number(value);
      return Number.isFinite(count) ? format(true).format(count, given) : String(value);
    }
    const zone = appZone?.();
    const [then, from] = [value, now ?? Date.now()].map((each) => readDate(each, zone?.momentOf));
    if (!then || !from) return String(value ?? '');
    const weekday = { weekday: 'short', timeZone } as const;
    const weekdays = cache.get(Intl.DateTimeFormat, 'en', weekday, zone?.id);
    const { count, unit, fitsWords } = distance(then, from, { weekdays, locale: locale() }, given);
    return Number.isFinite(count) ? format(fitsWords).format(count, unit) : String(value);
  };

  return {
    locale,
    number,
    date: (value, given) => {
      const format = given || 'medium';
      return dateTime(value, typeof format === 'string' ? { dateStyle: format } : format);
    },
    time: (value, given) => {
      const format = given || 'short';
      if (typeof format === 'string') return dateTime(value, { timeStyle: format });
      if (format.dateStyle) return dateTime(value, { timeStyle: 'short', ...format });
      // Given no field, `Intl` would show the date.
      const hasField = format.timeStyle ?? format.hour ?? format.minute ?? format.second;
      return dateTime(value, hasField ? format : { hour: 'numeric', minute: 'numeric', ...format });
    },
    currency: (value, currency, options) => {
      const given = options?.currency ?? currency;
      const code = typeof given === 'string' ? given.trim() : '';
      const money = { style: 'currency', ...options, currency: code } as const;
      if (/^[a-z]{3}$/i.test(code)) return number(value, money);
      // `Intl` takes only three letters. XTS, the code for tests, holds the place.
      const format = numbers({ ...money, currency: 'XTS', currencyDisplay: 'code' });
      return withNumber(value, (each) => withCode(format.formatToParts(each), code));
    },
    percent: (value, options) => number(value, { style: 'percent', ...options }),
    relativeTime: (value, options) =>
      relativeTime(value, typeof options === 'string' ? { unit: options } : (options ?? {})),
    list: (items, options) =>
      cache.get(Intl.ListFormat, locale(), options ?? {}).format(
        toList(items)
          .filter((item) => item != null)
          .map(String),
      ),
    languageName: (id, inLang) => {
      const options = { type: 'language', fallback: 'none' } as const;
      return nameOf(
        cache.get(
          Intl.DisplayNames,
          inLang && typeof inLang === 'string' ? intlLocale(inLang) : locale(),
          options,
        ),
        String(id ?? ''),
      );
    },
  };
}

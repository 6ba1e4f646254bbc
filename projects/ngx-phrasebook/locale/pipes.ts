import { Pipe, type PipeTransform } from '@angular/core';
import type { DateFormat, DateValue } from './dates';
import type { NumberValue, RelativeTimeOptions } from './locale-format';
import { Memo } from './memo';

/** Shows a date in the current language: `{{ day | localeDate: 'long' }}`. */
@Pipe({ name: 'localeDate', pure: false })
export class LocaleDatePipe implements PipeTransform {
  readonly #memo = new Memo('date');

  transform(value: DateValue, format?: DateFormat): string {
    return this.#memo.text(value, format);
  }
}

/** Shows a time of day in the current language: `{{ start | localeTime }}`. */
@Pipe({ name: 'localeTime', pure: false })
export class LocaleTimePipe implements PipeTransform {
  readonly #memo = new Memo('time');

  transform(value: DateValue, format?: DateFormat): string {
    return this.#memo.text(value, format);
  }
}

/** Shows a number in the current language: `{{ size | localeNumber: { maximumFractionDigits: 1 } }}`. */
@Pipe({ name: 'localeNumber', pure: false })
export class LocaleNumberPipe implements PipeTransform {
  readonly #memo = new Memo('number');

  transform(value: NumberValue, options?: Intl.NumberFormatOptions): string {
    return this.#memo.text(value, options);
  }
}

/** Shows an amount of money in the current language: `{{ price | localeCurrency: 'EUR' }}`. */
@Pipe({ name: 'localeCurrency', pure: false })
export class LocaleCurrencyPipe implements PipeTransform {
  readonly #memo = new Memo('currency');

  transform(
    value: NumberValue,
    currency: string | null | undefined,
    options?: Intl.NumberFormatOptions,
  ): string {
    return this.#memo.text(value, currency, options);
  }
}

/** Shows a share in the current language: `{{ 0.25 | localePercent }}`. */
@Pipe({ name: 'localePercent', pure: false })
export class LocalePercentPipe implements PipeTransform {
  readonly #memo = new Memo('percent');

  transform(value: NumberValue, options?: Intl.NumberFormatOptions): string {
    return this.#memo.text(value, options);
  }
}

/** Shows a distance in time in the current language: `{{ -1 | localeRelativeTime: 'day' }}`. */
@Pipe({ name: 'localeRelativeTime', pure: false })
export class LocaleRelativeTimePipe implements PipeTransform {
  readonly #memo = new Memo('relativeTime');

  transform(value: DateValue, options?: Intl.RelativeTimeFormatUnit | RelativeTimeOptions): string {
    return this.#memo.text(value, options);
  }
}

/** Shows a list in the current language: `{{ names | localeList }}`. */
@Pipe({ name: 'localeList', pure: false })
export class LocaleListPipe implements PipeTransform {
  readonly #memo = new Memo('list');

  transform(
    items: readonly unknown[] | null | undefined,
    options?: Intl.ListFormatOptions,
  ): string {
    return this.#memo.text(items, options);
  }
}

/** Shows a language's name in the current language: `{{ 'de' | languageName }}`. */
@Pipe({ name: 'languageName', pure: false })
export class LanguageNamePipe implements PipeTransform {
  readonly #memo = new Memo('languageName');

  transform(id: string | null | undefined, inLang?: string): string {
    return this.#memo.text(id, inLang);
  }
}

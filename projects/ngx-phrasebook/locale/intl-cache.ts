import { Injectable } from '@angular/core';

/** Options may come from data, so the cache needs a bound. */
const MAX_FORMATS = 500;

type Maker<T, O> = new (locale: string, options: O) => T;

/** An option that `Intl` refuses is left out, as an error in a pipe would cost the whole view. */
function make<T, O extends object>(
  type: Maker<T, O>,
  locale: string,
  options: O,
  zone?: string,
): T {
  const create = (given: Intl.DateTimeFormatOptions): T =>
    new type(locale, { ...given, timeZone: given.timeZone ?? zone } as O);
  try {
    return create(options);
  } catch (error) {
    console.warn(`Intl.${type.name} refuses ${JSON.stringify(options)}: ${error}`);
  }
  for (const name of Object.keys(options).reverse()) {
    try {
      return create({ ...options, [name]: undefined });
    } catch {
      // Another option is at fault.
    }
  }
  // Without its zone, a bare day would show as the day before.
  const isUtc = (options as Intl.DateTimeFormatOptions).timeZone === 'UTC';
  return create(isUtc ? { timeZone: 'UTC' } : {});
}

/** Making an `Intl` object costs far more than using one. */
@Injectable({ providedIn: 'root' })
export class IntlCache {
  readonly #formats = new Map<string, unknown>();

  /** `zone` counts where the options name no time zone that `Intl` knows. */
  get<T, O extends object>(type: Maker<T, O>, locale: string, options: O, zone?: string): T {
    const key = type.name + locale + JSON.stringify(options) + (zone ?? '');
    let format = this.#formats.get(key) as T | undefined;
    if (!format) {
      if (this.#formats.size >= MAX_FORMATS) this.#formats.clear();
      this.#formats.set(key, (format = make(type, locale, options, zone)));
    }
    return format;
  }
}

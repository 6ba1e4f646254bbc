import { Injectable } from '@angular/core';

/** Options may come from data, so the cache needs a bound. */
const MAX_FORMATS = 500;

/** Making an `Intl` object costs far more than using one. */
@Injectable({ providedIn: 'root' })
export class IntlCache {
  readonly #formats = new Map<string, unknown>();

  get<T, O>(type: new (locale: string, options: O) => T, locale: string, options: O): T {
    const key = type.name + locale + JSON.stringify(options);
    let format = this.#formats.get(key) as T | undefined;
    if (!format) {
      if (this.#formats.size >= MAX_FORMATS) this.#formats.clear();
      this.#formats.set(key, (format = new type(locale, options)));
    }
    return format;
  }
}

import { inject } from '@angular/core';
import { ɵTIME_ZONE as TIME_ZONE } from 'ngx-phrasebook';
import { type LocaleFormat, injectLocaleFormat } from './locale-format';

/** Formats again only when an argument, the locale or the zone changes. A pure pipe sees only the first. */
export class Memo {
  readonly #format = injectLocaleFormat();
  readonly #appZone = inject(TIME_ZONE, { optional: true });
  readonly #compute: (...args: unknown[]) => string;
  #locale?: string;
  #zone: unknown;
  #value: unknown;
  #first: unknown;
  #second: unknown;
  #text = '';

  constructor(method: Exclude<keyof LocaleFormat, 'locale'>) {
    this.#compute = this.#format[method] as (...args: unknown[]) => string;
  }

  text(value: unknown, first: unknown, second?: unknown): string {
    const locale = this.#format.locale();
    const zone = this.#appZone?.();
    if (
      locale !== this.#locale ||
      zone !== this.#zone ||
      !Object.is(value, this.#value) ||
      first !== this.#first ||
      second !== this.#second
    ) {
      this.#text = this.#compute(value, first ?? undefined, second ?? undefined);
      this.#locale = locale;
      this.#zone = zone;
      this.#value = value;
      this.#first = first;
      this.#second = second;
    }
    return this.#text;
  }
}

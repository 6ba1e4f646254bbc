import { type LocaleFormat, injectLocaleFormat } from './locale-format';

/** Formats again only when an argument or the locale changes. A pure pipe would miss the locale. */
export class Memo {
  readonly #format = injectLocaleFormat();
  readonly #compute: (...args: unknown[]) => string;
  #locale?: string;
  #value: unknown;
  #first: unknown;
  #second: unknown;
  #text = '';

  constructor(method: Exclude<keyof LocaleFormat, 'locale'>) {
    this.#compute = this.#format[method] as (...args: unknown[]) => string;
  }

  text(value: unknown, first: unknown, second?: unknown): string {
    const locale = this.#format.locale();
    if (
      locale !== this.#locale ||
      !Object.is(value, this.#value) ||
      first !== this.#first ||
      second !== this.#second
    ) {
      this.#text = this.#compute(value, first ?? undefined, second ?? undefined);
      this.#locale = locale;
      this.#value = value;
      this.#first = first;
      this.#second = second;
    }
    return this.#text;
  }
}

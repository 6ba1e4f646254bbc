import type { NumberOptions } from './number-skeleton';

/** Most counts are small, and a call into `Intl` costs more than all the rest of a message. */
const SMALL = 1000;

function remembering(compute: (value: number) => string): (value: number) => string {
  const known = new Map<number, string>();
  return (value) => {
    if (!Number.isInteger(value) || value <= 0 || value > SMALL) return compute(value);
    let result = known.get(value);
    if (result === undefined) known.set(value, (result = compute(value)));
    return result;
  };
}

/** Rounded, as 0.29 times 100 is a little less than 29. */
function scaled(value: number, scale = 1): number {
  return scale === 1 ? value : Number((Number(value) * scale).toPrecision(15));
}

function withSymbol(parts: Intl.NumberFormatPart[], symbol: string): string {
  return parts
    .map(({ type, value }) => (/^(percentSign|currency|unit)$/.test(type) ? symbol : value))
    .join('')
    .trim();
}

/** The `Intl` objects of one app, which its messages share. Catalogs and zones bound their number. */
export class IntlFormats {
  readonly #made = new Map<string, unknown>();

  category(locale: string, type: Intl.PluralRuleType = 'cardinal'): (value: number) => string {
    return this.#once(['plural', locale, type], () => {
      const rules = new Intl.PluralRules(locale, { type });
      return remembering((value) => rules.select(value));
    });
  }

  number(locale: string, options: NumberOptions = {}): (value: number) => string {
    return this.#once(['number', locale, options], () => {
      const format = new Intl.NumberFormat(locale, options);
      const { scale, symbol } = options;
      return remembering((value) =>
        symbol === undefined
          ? format.format(scaled(value, scale))
          : withSymbol(format.formatToParts(scaled(value, scale)), symbol),
      );
    });
  }

  date(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return this.#once(['date', locale, options], () => new Intl.DateTimeFormat(locale, options));
  }

  #once<T>(id: unknown[], make: () => T): T {
    const key = JSON.stringify(id);
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as T;
  }
}

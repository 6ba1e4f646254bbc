import {
  type DateElement,
  type NumberElement,
  TYPE,
  type TimeElement,
} from '@formatjs/icu-messageformat-parser';

// Declared here, as the command compiles this file without Angular's types.
declare const ngDevMode: unknown;

type Styles<T> = Readonly<Record<string, T>>;

const NUMBER: Styles<Intl.NumberFormatOptions> = {
  '': {},
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
};

const DATE: Styles<Intl.DateTimeFormatOptions> = {
  '': {},
  short: { year: '2-digit', month: 'numeric', day: 'numeric' },
  medium: { year: 'numeric', month: 'short', day: 'numeric' },
  long: { year: 'numeric', month: 'long', day: 'numeric' },
  full: { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long' },
};

const SECONDS = { hour: 'numeric', minute: 'numeric', second: 'numeric' } as const;
const TIME: Styles<Intl.DateTimeFormatOptions> = {
  '': SECONDS,
  short: { hour: 'numeric', minute: 'numeric' },
  medium: SECONDS,
  long: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
  full: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
};

/** The `Intl` options of a skeleton or a named style. Throws for an unknown name. */
export function optionsOf({ type, style }: NumberElement | DateElement | TimeElement): object {
  if (style && typeof style === 'object') return style.parsedOptions;
  const styles = type === TYPE.number ? NUMBER : type === TYPE.date ? DATE : TIME;
  if (Object.hasOwn(styles, style ?? '')) return styles[style ?? ''];
  const hint =
    typeof ngDevMode === 'undefined' || ngDevMode
      ? `; use a skeleton such as ${type === TYPE.number ? '::currency/EUR' : '::yMMMd'}`
      : '';
  throw new SyntaxError(`the style "${style}" is unknown${hint}`);
}

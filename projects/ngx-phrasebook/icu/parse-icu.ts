import { type MessageFormatElement, TYPE, parse } from '@formatjs/icu-messageformat-parser';
import { NAME, type Slot, toStrictIcu } from './strict-icu';

const TYPED = new RegExp(
  `(?<!{){\\s*${NAME}\\s*,\\s*(plural|select|selectordinal|number|date|time)\\s*[,}]`,
);

/** The options of `withIcu`. */
export interface IcuOptions {
  /**
   * Reads every message as ICU, with its quoting, as the messageformat compiler does. By default,
   * only a message with a typed argument is ICU.
   */
  allMessages?: boolean;
}

export interface ParsedIcu {
  /** Each argument's `value` is its index in `slots`. */
  readonly elements: MessageFormatElement[];
  readonly slots: readonly Slot[];
}

/** By default only a typed argument makes a message ICU, so that no `{{ }}` message changes. */
export function isIcu(text: string, { allMessages }: IcuOptions = {}): boolean {
  return allMessages ? /[{']/.test(text) : TYPED.test(text);
}

/** Puts back the names of the selects' cases, which were kept from the parser. */
function nameCases(elements: MessageFormatElement[], cases: readonly string[]): void {
  for (const element of elements) {
    if (!('options' in element)) continue;
    const options = Object.entries(element.options);
    for (const [, { value }] of options) nameCases(value, cases);
    if (element.type === TYPE.select)
      element.options = Object.fromEntries(options.map(([id, option]) => [cases[+id], option]));
    // A select may show nothing, as in Angular. No count should go without a text.
    else if (!element.options['other']) throw new SyntaxError('MISSING_OTHER_CLAUSE');
  }
}

/** Throws if the message is malformed. */
export function parseIcu(source: string, locale: string, options: IcuOptions = {}): ParsedIcu {
  const { text, slots, cases } = toStrictIcu(source, options.allMessages);
  const elements = parse(text, {
    ignoreTag: true,
    requiresOtherClause: false,
    locale: new Intl.Locale(locale),
  });
  nameCases(elements, cases);
  return { elements, slots };
}

/** What is malformed, in words. The parser gives codes such as `EMPTY_ARGUMENT`. */
export function describeFault({ message }: Error): string {
  return /^[A-Z_]+$/.test(message) ? message.toLowerCase().replace(/_/g, ' ') : message;
}

import { type MessageFormatElement, TYPE, parse } from '@formatjs/icu-messageformat-parser';
import { NAME, type Slot, type StrictIcu, toStrictIcu } from './strict-icu';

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

/** Puts back what was kept from the parser. */
function restore(elements: MessageFormatElement[], strict: StrictIcu): MessageFormatElement[] {
  return elements.map((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return element;
    const { isPound, style } = strict.slots[Number(element.value)];
    if (isPound) return { type: TYPE.pound };
    if (element.type === TYPE.number) return { ...element, style };
    if (!('options' in element)) return element;
    const options = Object.fromEntries(
      Object.entries(element.options).map(([id, { value }]) => [
        strict.cases[Number(id)],
        { value: restore(value, strict) },
      ]),
    );
    // A select may show nothing, as in Angular. No count should go without a text.
    if (element.type === TYPE.plural && !options['other']) throw new Error('missing other clause');
    return { ...element, options };
  });
}

/** Throws an error that says, in words, what is malformed. */
export function parseIcu(text: string, locale: string, options: IcuOptions = {}): ParsedIcu {
  const strict = toStrictIcu(text, options.allMessages ?? false);
  try {
    const elements = parse(strict.text, {
      ignoreTag: true,
      requiresOtherClause: false,
      // Its own reading refuses many letters of a date skeleton.
      shouldParseSkeletons: false,
      locale: new Intl.Locale(locale),
    });
    return { elements: restore(elements, strict), slots: strict.slots };
  } catch (cause) {
    const code = (cause as Error).message;
    throw new SyntaxError(/^[A-Z_]+$/.test(code) ? code.toLowerCase().replace(/_/g, ' ') : code, {
      cause,
    });
  }
}

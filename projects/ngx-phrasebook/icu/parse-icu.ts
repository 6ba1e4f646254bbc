import { type MessageFormatElement, parse } from '@formatjs/icu-messageformat-parser';

const MAX_DEPTH = 20;
const NAME = '[^\\s{},#]+';
const TYPED = new RegExp(
  `(?<!{){\\s*${NAME}\\s*,\\s*(plural|select|selectordinal|number|date|time)\\s*[,}]`,
);
/** Within a text: a placeholder, the start of a typed argument, or something quoted. */
const TOKEN = new RegExp(`{{\\s*([^{}\\s]+)\\s*}}|{\\s*(${NAME})\\s*([,}])|'([{}#]+)'|''?`, 'y');

/** An argument of the parsed message. One without a name stands for its text. */
export interface Slot {
  readonly name?: string;
  /** What is shown when the param is absent. */
  readonly written: string;
}

export interface ParsedIcu {
  /** Each argument's `value` is its index in `slots`. */
  readonly elements: MessageFormatElement[];
  readonly slots: readonly Slot[];
}

/** Only a typed argument makes a message ICU, so that no `{{ }}` message changes. */
export function isIcu(text: string): boolean {
  return TYPED.test(text);
}

/**
 * Turns every name and apostrophe into a numbered argument. What is left is strict ICU, with no
 * `{{ }}`, no dotted names and no quoting.
 */
function numberSlots(text: string, slots: Slot[]): string {
  let strict = '';
  let depth = 0;
  for (let index = 0; index < text.length;) {
    TOKEN.lastIndex = index;
    // Braces alternate between ICU syntax, at odd depths, and the texts of its branches.
    const match = depth % 2 ? null : TOKEN.exec(text);
    const written = match?.[0] ?? text[index];
    index += written.length;
    if (match) {
      const [, doubled, single, end = '}', quoted = "'"] = match;
      const name = doubled ?? single;
      slots.push({ name, written: end === ',' ? `{${name}}` : name ? written : quoted });
      strict += `{${slots.length - 1}${end}`;
      if (end === ',') depth++;
    } else {
      strict += written;
      if (written === '{') depth++;
      if (written === '}' && depth) depth--;
    }
    if (depth > 2 * MAX_DEPTH) throw new RangeError(`it is nested past ${MAX_DEPTH} levels`);
  }
  return strict;
}

/** Throws an error that says, in words, what is malformed. */
export function parseIcu(text: string, locale: string): ParsedIcu {
  const slots: Slot[] = [];
  const strict = numberSlots(text, slots);
  try {
    return { elements: parse(strict, { ignoreTag: true, locale: new Intl.Locale(locale) }), slots };
  } catch (cause) {
    const code = (cause as Error).message;
    throw new SyntaxError(/^[A-Z_]+$/.test(code) ? code.toLowerCase().replace(/_/g, ' ') : code, {
      cause,
    });
  }
}

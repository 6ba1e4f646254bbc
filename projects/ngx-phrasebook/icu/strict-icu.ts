const MAX_DEPTH = 20;
export const NAME = '[^\\s{},#]+';

const PLACEHOLDER = new RegExp(`{{\\s*([^{}\\s]+)\\s*}}|{\\s*(${NAME})\\s*}`, 'y');
const TYPED_START = new RegExp(`{\\s*(${NAME})\\s*,\\s*(\\w*)\\s*`, 'y');
const STYLE = /,\s*([^{}\s][^{}]*)(?=})/y;
const OFFSET = /,\s*offset\s*:\s*([+-]?\d+)/y;
const CASE = /\s*([^{}\s][^{}]*)(?={)/y;
const EXACT = /^=?\s*([+-]?\d+(?:\.\d+)?)$/;
/** By default only syntax can be quoted, which leaves `l'{item}` and `'{{name}}'` to be filled in. */
const QUOTED_SYNTAX = /'([{}#](?:[{}#]|'')*)'/y;
const QUOTED_TEXT = /'([{}#](?:[^']|'')*)'(?!')/y;
/** An apostrophe, or an entity, whose `#` is no count. */
const VERBATIM = /''?|&#(?:\d+|x[\da-f]+);/iy;

/** An argument of the parsed message. One without a name stands for its text. */
export interface Slot {
  readonly name?: string;
  /** What is shown when the param is absent. */
  readonly written: string;
  /** That of a number. */
  readonly style?: string;
  /** It stands for the count of the plural around it. */
  readonly isPound?: boolean;
}

export interface StrictIcu {
  readonly text: string;
  readonly slots: readonly Slot[];
  /** The names of the cases, by their numbers. */
  readonly cases: readonly string[];
}

/** What a brace has opened: a typed argument, or the `text` of one of its cases. */
interface Level {
  readonly type: string;
  readonly hasCount: boolean;
}

function isPlural(type: string): boolean {
  return type === 'plural' || type === 'selectordinal';
}

class Scanner implements StrictIcu {
  text = '';
  readonly slots: Slot[] = [];
  readonly cases: string[] = [];
  readonly #open: Level[] = [];
  readonly #source: string;
  readonly #allMessages: boolean;
  #index = 0;

  constructor(source: string, allMessages: boolean) {
    this.#source = source;
    this.#allMessages = allMessages;
    while (this.#index < source.length) {
      const { type = 'text', hasCount = false } = this.#open.at(-1) ?? {};
      this.text += type === 'text' ? this.#inText(hasCount) : this.#inArgument(type, hasCount);
      if (this.#open.length > 2 * MAX_DEPTH)
        throw new RangeError(`it is nested past ${MAX_DEPTH} levels`);
    }
  }

  #inText(hasCount: boolean): string {
    const placeholder = this.#take(PLACEHOLDER);
    if (placeholder) {
      const [written, doubled, single] = placeholder;
      return `{${this.#slot({ name: doubled ?? single, written })}}`;
    }
    const start = this.#take(TYPED_START);
    if (start) return this.#startArgument(start[1], start[2], hasCount);
    const literal = this.#literal(hasCount);
    if (literal) return `{${this.#slot({ written: literal })}}`;
    const char = this.#next(hasCount);
    return char === '#' && hasCount ? `{${this.#slot({ written: char, isPound: true })}}` : char;
  }

  #literal(hasCount: boolean): string | undefined {
    // Where `#` means nothing, it needs no quoting.
    const mayQuote = hasCount || this.#source[this.#index + 1] !== '#';
    const quoted = mayQuote ? this.#take(this.#allMessages ? QUOTED_TEXT : QUOTED_SYNTAX) : null;
    return (quoted?.[1] ?? this.#take(VERBATIM)?.[0])?.replaceAll("''", "'");
  }

  #startArgument(name: string, type: string, hasCount: boolean): string {
    // The messageformat compiler, unlike ICU, lets a select see the count of the plural around it.
    this.#open.push({ type, hasCount: isPlural(type) || (hasCount && this.#allMessages) });
    const style = type === 'number' ? this.#take(STYLE)?.[1].trim() : undefined;
    const start = `{${this.#slot({ name, written: `{${name}}`, style })},${type} `;
    const offset = isPlural(type) && this.#take(OFFSET);
    return offset ? `${start},offset:${offset[1]} ` : start + (this.#take(/,/y) ?? '');
  }

  #inArgument(type: string, hasCount: boolean): string {
    const isChoice = type === 'select' || isPlural(type);
    const written = isChoice && this.#take(CASE)?.[1].trim();
    if (!written) return this.#take(/[^{}]+/y)?.[0] ?? this.#next(hasCount);
    // As in Angular, any text names a case of a select, and a plural's `1` is `=1`.
    const exact = isPlural(type) && EXACT.exec(written);
    if (isPlural(type) && !exact && !/^\p{L}+$/u.test(written))
      throw new SyntaxError(
        `"${written}" is not a plural argument selector, such as "one" or "=1"`,
      );
    const name = exact ? `=${Number(exact[1])}` : written;
    if (!this.cases.includes(name)) this.cases.push(name);
    return ` ${this.cases.indexOf(name)}`;
  }

  #next(hasCount: boolean): string {
    const char = this.#source[this.#index++];
    if (char === '{') this.#open.push({ type: 'text', hasCount });
    if (char === '}') this.#open.pop();
    return char;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#source);
    this.#index += match?.[0].length ?? 0;
    return match;
  }

  #slot(slot: Slot): number {
    return this.slots.push(slot) - 1;
  }
}

/**
 * Turns every name, case and apostrophe into a number. What is left is strict ICU, with no `{{ }}`,
 * no dotted names and no quoting.
 */
export function toStrictIcu(text: string, allMessages: boolean): StrictIcu {
  return new Scanner(text, allMessages);
}

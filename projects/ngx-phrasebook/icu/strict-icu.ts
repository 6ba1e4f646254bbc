const MAX_DEPTH = 20;
export const NAME = '[^\\s{},#]+';

/** A placeholder, or a typed argument up to its style or its first case. */
const ARGUMENT = new RegExp(
  `{{\\s*([^{}\\s]+)\\s*}}|{\\s*(${NAME})\\s*(?:}|(,\\s*(\\w*)\\s*,?\\s*(?:offset:\\s*[+-]?\\d+)?))`,
  'y',
);
/** By default only syntax can be quoted, which leaves `l'{item}` and `'{{name}}'` to be filled in. */
const QUOTED_SYNTAX = /'([{}#](?:[{}#]|'')*)'/y;
const QUOTED_TEXT = /'([{}#](?:[^']|'')*)'(?!')/y;
/** An apostrophe, or an entity, whose `#` is no count. */
const VERBATIM = /''?|&#\w+;/y;

/** An argument of the parsed message. One with neither a name nor a text is the count, `#`. */
export interface Slot {
  readonly name?: string;
  /** What is shown when there is no name, or the param is absent. */
  readonly written: string;
}

export interface StrictIcu {
  readonly text: string;
  readonly slots: readonly Slot[];
  /** The names of the selects' cases, by their numbers. */
  readonly cases: readonly string[];
}

/** What a brace has opened: a typed argument, or else the text of one of its cases. */
interface Level {
  readonly type?: string;
  readonly hasCount?: boolean;
}

function isPlural(type: string): boolean {
  return type === 'plural' || type === 'selectordinal';
}

/**
 * Turns every name and apostrophe into a number. What is left is strict ICU, with no `{{ }}`,
 * no dotted names and no quoting.
 */
export function toStrictIcu(source: string, allMessages?: boolean): StrictIcu {
  const slots: Slot[] = [];
  const cases: string[] = [];
  const open: Level[] = [];
  let index = 0;

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = index;
    const match = pattern.exec(source);
    index += match?.[0].length ?? 0;
    return match;
  };

  const slot = (written: string, name?: string, end = '}'): string =>
    `{${slots.push({ name, written }) - 1}${end}`;

  const next = (hasCount?: boolean): string => {
    const char = source[index++];
    if (char === '{') open.push({ hasCount });
    if (char === '}') open.pop();
    return char;
  };

  const inText = (hasCount?: boolean): string => {
    const argument = take(ARGUMENT);
    if (argument) {
      const [written, doubled, name = doubled, rest, type] = argument;
      if (!rest) return slot(written, name);
      // The messageformat compiler, unlike ICU, lets a select see the count of the plural around it.
      open.push({ type, hasCount: isPlural(type) || (hasCount && allMessages) });
      return slot(`{${name}}`, name, rest);
    }
    // Where `#` means nothing, it needs no quoting.
    const mayQuote = hasCount || source[index + 1] !== '#';
    const quoted = mayQuote ? take(allMessages ? QUOTED_TEXT : QUOTED_SYNTAX) : null;
    const literal = quoted?.[1] ?? take(VERBATIM)?.[0];
    if (literal) return slot(literal.replaceAll("''", "'"));
    const char = next(hasCount);
    return char === '#' && hasCount ? slot('') : char;
  };

  // As in Angular, any text names a case of a select, and a plural's `1` is `=1`.
  const inArgument = (type: string, hasCount?: boolean): string => {
    const syntax = take(/[^{}]+/y)?.[0];
    if (!syntax) return next(hasCount);
    const name = syntax.trim();
    if (isPlural(type)) return syntax.replace(/^\s*(?=\d)/, ' =');
    if (type !== 'select' || !name) return syntax;
    if (!cases.includes(name)) cases.push(name);
    return ` ${cases.indexOf(name)}`;
  };

  let text = '';
  while (index < source.length) {
    const { type, hasCount } = open.at(-1) ?? {};
    text += type ? inArgument(type, hasCount) : inText(hasCount);
    if (open.length > 2 * MAX_DEPTH) throw new RangeError(`it is nested past ${MAX_DEPTH} levels`);
  }
  return { text, slots, cases };
}

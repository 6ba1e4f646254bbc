import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { type IcuOptions, isIcu, optionsOf, parseIcu, parseMessage } from '@phrasebook/syntax';

export interface Plural {
  readonly type: Intl.PluralRuleType;
  readonly offset: number;
  readonly selectors: readonly string[];
}

/** What a message is made of, as the library reads it. */
export interface Syntax {
  /** The params that it prints through a placeholder. */
  readonly printed: Set<string>;
  /** Those, and the ones that it chooses by. */
  readonly params: Set<string>;
  /** Names in single braces outside ICU, which are params only if they are given. */
  readonly lone: Set<string>;
  readonly plurals: Plural[];
  /** Why it is malformed ICU. */
  error?: string;
}

function readIcu(text: string, syntax: Syntax, icu: IcuOptions): void {
  const { elements, slots } = parseIcu(text, 'en', icu);
  const visit = (element: MessageFormatElement): void => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return;
    const { name } = slots[Number(element.value)];
    if (!name) return;
    syntax.params.add(name);
    if (element.type === TYPE.plural) {
      const { pluralType = 'cardinal', offset, options } = element;
      syntax.plurals.push({ type: pluralType, offset, selectors: Object.keys(options) });
    }
    if ('options' in element)
      return Object.values(element.options).forEach(({ value }) => value.forEach(visit));
    if (element.type === TYPE.number || element.type === TYPE.date || element.type === TYPE.time) {
      const options = optionsOf(element);
      // Throws for options that `Intl` refuses.
      if (element.type === TYPE.number) new Intl.NumberFormat('en', options);
      else new Intl.DateTimeFormat('en', options);
    }
    syntax.printed.add(name);
  };
  elements.forEach(visit);
}

export function readSyntax(text: string, icu: IcuOptions): Syntax {
  const syntax: Syntax = { printed: new Set(), params: new Set(), lone: new Set(), plurals: [] };
  if (isIcu(text, icu)) {
    try {
      readIcu(text, syntax, icu);
    } catch (error) {
      syntax.error = (error as Error).message;
    }
    return syntax;
  }
  for (const { name } of parseMessage(text).placeholders) {
    syntax.printed.add(name);
    syntax.params.add(name);
  }
  for (const [, name] of text.matchAll(/(?<!{){\s*([^\s{},#]+)\s*}(?!})/g)) syntax.lone.add(name);
  return syntax;
}

/** Says how a translation's params differ from the source's. It may do without a plural or select. */
export function paramDifference(source: Syntax, target: Syntax): string | undefined {
  if (source.error ?? target.error) return undefined;
  const only = (names: Set<string>, other: Syntax): string =>
    [...names]
      .filter((name) => !other.params.has(name) && !other.lone.has(name))
      .map((name) => `"${name}"`)
      .join(', ');
  const [lost, added] = [only(source.printed, target), only(target.params, source)];
  return (
    [lost && `lacks the placeholder ${lost}`, added && `has the unknown placeholder ${added}`]
      .filter(Boolean)
      .join(' and ') || undefined
  );
}

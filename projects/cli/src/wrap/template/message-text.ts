import { isIcu, parseIcu, parseMessage } from '@phrasebook/syntax';
import { type Choice, type Part, Unsafe, flatten } from './parts';

interface Syntax {
  readonly isRich: boolean;
  readonly isIcu: boolean;
  readonly allMessages: boolean;
  readonly names: ReadonlyMap<Part, string>;
}

function escapeMarkup(text: string): string {
  return text
    .replace(/&(?=#?\w*(;|$))/g, '&amp;')
    .replace(/<(?=[a-z/]|$)/gi, '&lt;')
    .replaceAll('{', '&lbrace;')
    .replaceAll('}', '&rbrace;');
}

/** @param isOpen An apostrophe at the end could not quote what follows. */
function escapeIcu(text: string, hasCount: boolean, isOpen: boolean): string {
  const special = hasCount ? /[{}#][{}#']*|'+/g : /[{}][{}#']*|'+/g;
  return text.replace(special, (run, index: number) => {
    const doubled = run.replaceAll("'", "''");
    if (run[0] !== "'") return `'${doubled}'`;
    const next = text.at(index + run.length);
    return run.length > 1 || (next ? '{}#'.includes(next) : !isOpen) ? doubled : run;
  });
}

function joinTexts(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (part.kind === 'text' && last?.kind === 'text')
      joined[joined.length - 1] = { kind: 'text', text: last.text + part.text };
    else joined.push(part);
  }
  return joined;
}

function writeChoice(choice: Choice, syntax: Syntax, hasCount: boolean): string {
  const { type, cases } = choice;
  if (type !== 'plural' && type !== 'select') throw new Unsafe(`Angular has no ICU type "${type}"`);
  const texts = joinTexts(flatten([choice])).filter((part) => part.kind === 'text');
  if (!choice.isDerived && texts.some(({ text }) => /<[a-z/!?]|&(#|\w+;|lt|gt|amp)/i.test(text)))
    throw new Unsafe(
      'Angular reads the text of its ICU as HTML a second time; write what it should show',
    );
  const counts = type === 'plural' || (hasCount && syntax.allMessages);
  const written = cases.map(([name, parts]) => `${name} {${write(parts, syntax, counts)}}`);
  if (type === 'plural' && !cases.some(([name]) => name === 'other')) written.push('other {}');
  return `{${syntax.names.get(choice)}, ${type}, ${written.join(' ')}}`;
}

function write(parts: readonly Part[], syntax: Syntax, hasCount: boolean): string {
  const pieces = joinTexts(parts).map((part, index, all) => {
    const name = syntax.names.get(part);
    if (part.kind === 'choice') return writeChoice(part, syntax, hasCount);
    if (part.kind === 'tag')
      return part.children
        ? `<${name}>${write(part.children, syntax, hasCount)}</${name}>`
        : `<${name}/>`;
    if (part.kind !== 'text') return `{{${name}}}`;
    const text = syntax.isRich ? escapeMarkup(part.text) : part.text;
    const isOpen = !syntax.allMessages && all.at(index + 1)?.kind === 'param';
    return syntax.isIcu ? escapeIcu(text, hasCount, isOpen) : text;
  });
  return pieces.join('');
}

/** A plain message has no way to escape a brace. */
function assertPlain(text: string, params: readonly string[]): void {
  const read = parseMessage(text).placeholders.map(({ name }) => name);
  const lone = Array.from(
    text.matchAll(/(?<!{){\s*([^\s{},#.[]+)[^\s{},#]*\s*}(?!})/g),
    ([, name]) => name,
  );
  if (isIcu(text) || read.join() !== params.join() || lone.some((name) => params.includes(name)))
    throw new Unsafe('its braces would be read as a placeholder; pass them in as a param');
}

/** The catalog's text for these parts. Plain, rich and ICU messages each escape in their own way. */
export function messageText(
  parts: readonly Part[],
  names: ReadonlyMap<Part, string>,
  allMessages: boolean,
): string {
  const all = flatten(parts);
  const has = (kind: Part['kind']): boolean => all.some((part) => part.kind === kind);
  const syntax = { isRich: has('tag'), isIcu: allMessages || has('choice'), allMessages, names };
  const text = write(parts, syntax, false);
  if (!syntax.isIcu) {
    assertPlain(
      text,
      all.flatMap((part) => (part.kind === 'tag' ? [] : (names.get(part) ?? []))),
    );
    return text;
  }
  try {
    parseIcu(text, 'en', { allMessages });
  } catch (error) {
    throw new Unsafe(`it would be malformed ICU: ${(error as Error).message}`);
  }
  return text;
}

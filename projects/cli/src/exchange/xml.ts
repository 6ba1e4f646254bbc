import { ILLEGAL } from './inline';

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  return text
    .replace(new RegExp(ILLEGAL, 'gu'), '\uFFFD')
    .replace(special, (char) => NAMED[char] ?? `&#${char.charCodeAt(0)};`);
}

/** A parser would turn a raw carriage return into a line feed. */
export function xmlText(text: string): string {
  return escape(text, /[&<>\r\u0085\u2028\u2029]/g);
}

/** An element. Its content is XML already; attributes without a value are left out. */
export function tag(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(`${value}`, /[&<>"\t\n\r\u0085\u2028\u2029]/g)}"`,
  );
  return content === undefined
    ? `<${name}${pairs.join('')}/>`
    : `<${name}${pairs.join('')}>${content}</${name}>`;
}

/** Content of one child per line, for an element at this depth. */
export function lines(depth: number, children: readonly (string | false | undefined)[]): string {
  const indent = `\n${'  '.repeat(depth)}`;
  return children.map((child) => (child ? `${indent}  ${child}` : '')).join('') + indent;
}

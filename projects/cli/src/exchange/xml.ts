import { DOMParser, type Element, type Node } from '@xmldom/xmldom';
import { Failure, shownPath } from '@phrasebook/tooling';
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

/** The parser fetches nothing and expands no entity of a DTD: one that is used is an error. */
export function parseXml(path: string, text: string): Element {
  let failure: Failure | undefined;
  const parser = new DOMParser({
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
    onError: (level, message, context) => {
      if (level === 'warning' && /Unicode replacement/.test(message)) return;
      const hint = /entity/i.test(message)
        ? ' Entities are not resolved; write the character itself, and & as &amp;.'
        : '';
      throw (failure ??= new Failure(
        `${shownPath(path)}:${context?.locator?.lineNumber ?? 1}: this is not well-formed XML: ${message.split('\n')[0]}.${hint}`,
      ));
    },
  });
  try {
    // Editors leave blank lines before the declaration.
    return parser.parseFromString(text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1'), 'text/xml')
      .documentElement as Element;
  } catch (error) {
    throw failure ?? error;
  }
}

function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

/** The child elements with one of these names, whatever their namespace prefix. */
export function children(parent: Element | undefined, ...names: string[]): Element[] {
  const found: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (isElement(node) && names.includes(node.localName ?? '')) found.push(node);
  }
  return found;
}

export function descendants(parent: Element, name: string): Element[] {
  return Array.from(parent.getElementsByTagNameNS('*', name));
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return element?.getAttribute(name) || undefined;
}

/** An element's text. `inline` gives that of each element within. */
export function mixedText(parent: Element, inline: (element: Element) => string): string {
  let text = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isElement(node)) text += inline(node);
    else if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE)
      text += node.nodeValue;
  }
  return text;
}

/** Undoes a tool's indenting of a text, unless the file says that its white space counts. */
export function unindent(text: string, element: Element): string {
  for (let node: Node | null = element; node && isElement(node); node = node.parentNode) {
    if (node.getAttribute('xml:space') === 'preserve') return text;
  }
  return /^\n[ \t]/.test(text) && /\n[ \t]*$/.test(text)
    ? text.trim().replace(/\n[ \t]+/g, ' ')
    : text;
}

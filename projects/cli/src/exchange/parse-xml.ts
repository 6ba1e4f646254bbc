import { SaxesParser } from 'saxes';
import { Failure, shownPath } from '@phrasebook/tooling';

export interface Element {
  /** Without its namespace prefix. */
  readonly localName: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: Element;
  readonly content: (Element | string)[];
}

export interface XmlReader<T> {
  isUnit(element: Element): boolean;
  /** Gets each unit whole. Its ancestors have their attributes, and no content. */
  read(unit: Element): void;
  finish(): T;
}

const MAX_DEPTH = 200;
const MAX_NODES = 200_000;
/** The parser takes up to 32 bytes for a character of a text that it has not finished. */
const MAX_CHARS = 12_000_000;
const CHUNK = 1_000_000;

/**
 * Holds one unit at a time. The parser fetches nothing and expands no entity of a DTD: one that is
 * used is an error.
 */
export function parseXml<T>(path: string, text: string, start: (root: Element) => XmlReader<T>): T {
  const parser = new SaxesParser();
  const fail = (reason: string): never => {
    throw new Failure(`${shownPath(path)}:${parser.line}: ${reason}`);
  };
  let reader: XmlReader<T> | undefined;
  let current: Element | undefined;
  let unit: Element | undefined;
  let depth = 0;
  let nodes = 0;
  let chars = 0;
  const count = (): void => {
    if (++nodes > MAX_NODES) fail('this element is too large to be a message.');
  };
  const append = (node: Element | string): void => {
    if (!unit) return;
    count();
    current?.content.push(node);
  };

  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
    // Tools write control characters raw, and nothing is lost by reading them.
    if (reason === 'disallowed character' && unit) return;
    const hint = /entity/i.test(reason)
      ? ' Entities are not resolved; write the character itself, and & as &amp;.'
      : '';
    fail(`this is not well-formed XML: ${reason}.${hint}`);
  });
  parser.on('attribute', count);
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) fail('the elements are nested too deeply.');
    const localName = name.slice(name.indexOf(':') + 1);
    const element: Element = { localName, attributes, parent: current, content: [] };
    append(element);
    current = element;
    reader ??= start(element);
    if (!unit && reader.isUnit(element)) unit = element;
  });
  parser.on('closetag', () => {
    depth--;
    if (unit && unit === current) {
      reader?.read(unit);
      unit = undefined;
    }
    if (!unit) nodes = chars = 0;
    current = current?.parent;
  });
  // Editors leave blank lines before the declaration.
  const xml = text.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  for (let offset = 0; offset < xml.length; offset += CHUNK) {
    chars += CHUNK;
    if (chars > MAX_CHARS) fail('this element is too large to be a message.');
    parser.write(xml.slice(offset, offset + CHUNK));
  }
  parser.close();
  return (reader ?? fail('this is not well-formed XML: it has no element.')).finish();
}

/** The child elements with one of these names. */
export function children(parent: Element | undefined, ...names: string[]): Element[] {
  return (parent?.content ?? []).filter(
    (node): node is Element => typeof node !== 'string' && names.includes(node.localName),
  );
}

export function ancestor(element: Element | undefined, name: string): Element | undefined {
  return !element || element.localName === name ? element : ancestor(element.parent, name);
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return element?.attributes[name] || undefined;
}

/** An element's text. `inline` gives that of each element within. */
export function mixedText(parent: Element, inline: (element: Element) => string): string {
  return parent.content.map((node) => (typeof node === 'string' ? node : inline(node))).join('');
}

export function textOf(element: Element | undefined): string | undefined {
  return element && mixedText(element, (child) => textOf(child) ?? '');
}

/** Undoes a tool's indenting of a text, unless the file says that its white space counts. */
export function unindent(text: string, element: Element): string {
  if (!/^\n[ \t]/.test(text)) return text;
  for (let node: Element | undefined = element; node; node = node.parent) {
    if (attribute(node, 'xml:space') === 'preserve') return text;
  }
  return /\n[ \t]*$/.test(text) ? text.trim().replace(/\n[ \t]+/g, ' ') : text;
}

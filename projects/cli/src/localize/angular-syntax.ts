import * as ng from '@angular/compiler';
import { type Part, Unsafe } from '../wrap/template/parts';
import { isAngularIcu } from './marked-message';

/** A piece of a message of Angular's, in which a tag is still two placeholders. */
export type Token =
  | Extract<Part, { kind: 'text' }>
  | { readonly kind: 'placeholder'; readonly name: string }
  | {
      readonly kind: 'icu';
      readonly name: string;
      readonly type: string;
      readonly cases: readonly (readonly [string, readonly Token[]])[];
    };

const ICU_HEAD = /^\s*(VAR_\w+)\s*,\s*(plural|select)\s*,/;

/** Splits at the outermost braces: the odd pieces were within them. */
function splitBraces(text: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const char of text) {
    if (char === '}') depth--;
    if (depth < 0) break;
    if (!depth && '{}'.includes(char)) pieces.push('');
    else pieces[pieces.length - 1] += char;
    if (char === '{') depth++;
  }
  if (depth) throw new Unsafe('its braces do not match');
  return pieces;
}

/** Angular reads a plural's `=other` as `other`, and of two cases with one label takes the first. */
function readCases(text: string, type: string): [string, Token[]][] {
  const pieces = splitBraces(text);
  const cases = new Map<string, Token[]>();
  for (let index = 1; index < pieces.length; index += 2) {
    const written = pieces[index - 1].trim();
    const label = type === 'plural' ? written.replace(/^=(?=[a-z])/, '') : written;
    if (!cases.has(label)) cases.set(label, readIcu(pieces[index]));
  }
  return [...cases];
}

function readBraced(content: string): Token {
  if (/^\w+$/.test(content)) return { kind: 'placeholder', name: content };
  const head = ICU_HEAD.exec(content);
  if (!head) throw new Unsafe(`"{${content}}" is neither a placeholder nor ICU`);
  const [written, name, type] = head;
  return { kind: 'icu', name, type, cases: readCases(content.slice(written.length), type) };
}

/** Angular reads the cases as HTML. */
function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => {
    const [node] = new ng.HtmlParser().parse(entity, '').rootNodes;
    return node instanceof ng.Text ? node.value : entity;
  });
}

function readIcu(text: string): Token[] {
  return splitBraces(text).map((piece, index) =>
    index % 2 ? readBraced(piece) : { kind: 'text', text: decodeEntities(piece) },
  );
}

/** Throws `Unsafe` for ICU that is malformed. */
export function tokensOf(text: string): Token[] {
  if (isAngularIcu(text)) return readIcu(text);
  return text
    .split(/{\$([^}]*)}/)
    .map((piece, index) =>
      index % 2 ? { kind: 'placeholder', name: piece } : { kind: 'text', text: piece },
    );
}

import type * as ng from '@angular/compiler';
import { type Part, type Range, Unsafe, rangeOf } from './parts';
import { shownText } from './prose';

const LEADING = /^[ \t\r\n\u00a0\uE500]+/;
const TRAILING = /[ \t\r\n\u00a0\uE500]+$/;

/** A stretch of text, an entity or an interpolation, with its place. */
export interface Piece extends Range {
  readonly kind: 'text' | 'entity' | 'expression';
  readonly value: string;
}

export function piecesOf(
  tokens: readonly { parts: string[]; sourceSpan: ng.ParseSourceSpan }[],
): Piece[] {
  const pieces: Piece[] = [];
  // The compiler does not export its token types, but each has its own number of parts.
  for (const token of tokens) {
    const { parts } = token;
    const { start, end } = rangeOf(token);
    if (end === start) continue;
    if (parts.length === 3) pieces.push({ start, end, kind: 'expression', value: parts[1] });
    else if (parts.length === 2 && parts[0] !== '{{')
      pieces.push({ start, end, kind: 'entity', value: parts[0] });
    else if (parts[0].includes('{{')) pieces.push(...splitRawText(parts.join(''), start));
    else pieces.push({ start, end, kind: 'text', value: parts[0] });
  }
  return pieces;
}

/** Within `<title>` and `<textarea>`, an interpolation has no token of its own. */
function splitRawText(value: string, start: number): Piece[] {
  let end = start;
  return value
    .split(/({{[^]*?}})/)
    .map((written, index): Piece => {
      end += written.length;
      const range = { start: end - written.length, end };
      return index % 2
        ? { ...range, kind: 'expression', value: written.slice(2, -2) }
        : { ...range, kind: 'text', value: written };
    })
    .filter((piece) => piece.end > piece.start);
}

export function staticText(pieces: readonly Piece[]): string {
  return pieces.map(({ kind, value }) => (kind === 'expression' ? ' ' : value)).join('');
}

/** The parts as they are written, to judge a text by. Unlike `toParts`, it refuses none. */
export function looseParts(pieces: readonly Piece[]): Part[] {
  return pieces.map(({ kind, value }) =>
    kind === 'expression' ? { kind: 'param', expression: value } : { kind: 'text', text: value },
  );
}

/** Angular collapses white space within an expression's strings too. */
export function expressionOf({ value }: Piece, preserve: boolean): string {
  if (/&(#\w+|\w+);/.test(value))
    throw new Unsafe('an expression in it has an entity; write the character');
  return preserve ? value : value.replace(/[^\S\u00a0]{2,}/g, ' ');
}

/** Angular looks for interpolations after it has decoded the entities. */
function assertClearBraces(pieces: readonly Piece[]): void {
  if (
    pieces
      .map(({ kind, value }) => (kind === 'expression' ? '{ ' : value))
      .join('')
      .includes('{{')
  )
    throw new Unsafe('its braces may be read as an interpolation; pass them in as a param');
}

export function toParts(pieces: readonly Piece[], preserve: boolean): Part[] {
  assertClearBraces(pieces);
  const parts: Part[] = [];
  let text = '';
  const flush = (): void => {
    if (text) parts.push({ kind: 'text', text: shownText(text, preserve) });
    text = '';
  };
  for (const piece of pieces) {
    if (piece.kind !== 'expression') text += piece.value;
    else {
      flush();
      parts.push({ kind: 'param', expression: expressionOf(piece, preserve) });
    }
  }
  flush();
  return parts;
}

/** The pieces without the white space at the chosen ends, which stays in the template. */
export function trimPieces(all: readonly Piece[], atStart: boolean, atEnd: boolean): Piece[] {
  const isShown = ({ kind, value }: Piece): boolean =>
    kind === 'expression' || value.replace(LEADING, '') !== '';
  const pieces = [...all];
  while (atStart && pieces.length && !isShown(pieces[0])) pieces.shift();
  while (atEnd && pieces.length && !isShown(pieces[pieces.length - 1])) pieces.pop();
  return pieces.map((piece, index) => {
    if (piece.kind !== 'text') return piece;
    const left = atStart && index === 0 ? piece.value.replace(LEADING, '') : piece.value;
    const value = atEnd && index === pieces.length - 1 ? left.replace(TRAILING, '') : left;
    const start = piece.start + piece.value.length - left.length;
    return { kind: 'text', value, start, end: piece.end - (left.length - value.length) };
  });
}

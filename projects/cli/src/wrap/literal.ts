import type TS from 'typescript';
import type { Splice } from '@phrasebook/tooling';
import { type Evaluator, exactText, ts } from '@phrasebook/tooling/sources';

/** A template as Angular sees it, and the way back to the file that holds it. */
export interface TemplateText {
  readonly text: string;
  offsetOf(index: number): number;
  /** Gives nothing for a change that touches a `${…}`. */
  toFile(splice: Splice): Splice | undefined;
}

const PIECE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])|[^]/gi;
const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

function unescape(piece: string): string {
  if (piece.length === 1) return piece;
  if (/^\\[\r\n\u2028\u2029]/.test(piece)) return '';
  if (piece.length > 2) return String.fromCodePoint(parseInt(piece.replace(/[\\ux{}]/g, ''), 16));
  return ESCAPES[piece[1]] ?? piece[1];
}

function escape(text: string, quote: string): string {
  if (quote === '`') return text.replace(/[\\`]|\$(?=\{)/g, '\\$&');
  return text.replace(/[\\'"\r\n]/g, (char) => {
    if (char === '\n') return '\\n';
    if (char === '\r') return '\\r';
    return char === quote || char === '\\' ? `\\${char}` : char;
  });
}

export function plainText(text: string): TemplateText {
  return { text, offsetOf: (index) => index, toFile: (splice) => splice };
}

/** Reads a string in any quotes. Gives nothing if a `${…}` in it is not a constant. */
export function literalText(
  literal: TS.StringLiteralLike | TS.TemplateExpression,
  evaluator: Evaluator,
): TemplateText | undefined {
  const source = literal.getSourceFile().text;
  const quote = source[literal.getStart()];
  const offsets: number[] = [];
  const holes: [number, number][] = [];
  let text = '';
  const add = (value: string, offset: number): void => {
    text += value;
    while (offsets.length < text.length) offsets.push(offset);
  };
  const read = (token: TS.Node, closer: number): void => {
    const start = token.getStart() + 1;
    for (const { 0: piece, index } of source.slice(start, token.end - closer).matchAll(PIECE))
      add(unescape(piece), start + index);
  };

  if (ts.isTemplateExpression(literal)) {
    read(literal.head, 2);
    for (const { expression, literal: rest } of literal.templateSpans) {
      const value = exactText(evaluator.of(expression));
      if (value === undefined) return undefined;
      holes.push([expression.pos - 2, rest.getStart() + 1]);
      add(value, expression.pos - 2);
      read(rest, ts.isTemplateTail(rest) ? 1 : 2);
    }
  } else read(literal, 1);
  offsets.push(literal.end - 1);

  const isInHole = (index: number): boolean => index > 0 && offsets[index] === offsets[index - 1];
  return {
    text,
    offsetOf: (index) => offsets[index],
    toFile(splice) {
      const [start, end] = [offsets[splice.start], offsets[splice.end]];
      if (isInHole(splice.start) || isInHole(splice.end)) return undefined;
      if (holes.some(([from, to]) => start < to && from < end)) return undefined;
      // A `$` that stays and a `{` that comes would open a substitution.
      const opens = quote === '`' && source[start - 1] === '$' && splice.text.startsWith('{');
      return { start, end, text: (opens ? '\\' : '') + escape(splice.text, quote) };
    },
  };
}

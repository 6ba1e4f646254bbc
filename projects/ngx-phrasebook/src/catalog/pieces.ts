import { PLACEHOLDER } from './placeholders';

const MARKUP = /<\/?[a-z][^<>]*>|&#?\w+;/;
const ARGUMENT = /{\s*[^\s{},#]+\s*(,\s*(number|date|time)\b[^{}]*)?}/;

export interface Piece {
  /** A piece of `text` or `syntax` is one character. */
  readonly kind: 'text' | 'param' | 'markup' | 'syntax';
  readonly written: string;
  /** How many ICU braces are open around it. */
  readonly depth: number;
}

/** Cuts a message, ICU or not, into what is read, what is filled in, and what is neither. */
export function* pieces(message: string, placeholder = PLACEHOLDER): Generator<Piece> {
  const param = new RegExp(`${placeholder.source}|${ARGUMENT.source}`, 'y');
  const markup = new RegExp(MARKUP, 'iy');
  let depth = 0;
  for (let index = 0; index < message.length;) {
    // Braces alternate between ICU syntax, at odd depths, and the texts of its branches.
    const inText = depth % 2 === 0;
    param.lastIndex = markup.lastIndex = index;
    const filled = inText && param.exec(message)?.[0];
    const marked = inText && markup.exec(message)?.[0];
    const written = filled || marked || message[index];
    index += written.length;
    const isSyntax = !inText || written === '{' || written === '}';
    yield {
      kind: filled ? 'param' : marked ? 'markup' : isSyntax ? 'syntax' : 'text',
      written,
      depth,
    };
    if (written === '{') depth++;
    if (written === '}' && depth) depth--;
  }
}

import type { Message, MessageFormatContext } from 'ngx-phrasebook';

const LONE = /((?<!{){\s*[^\s{},#]+\s*}(?!}))/;

/** Fills `{name}` in a message that is not ICU. The text around it stays the parser's business. */
export function withLoneParams(text: string, context: MessageFormatContext): Message {
  const pieces = text.split(LONE);
  if (pieces.length === 1) return text;
  const parts = pieces.map((piece, index) => {
    if (index % 2 === 0) return (params: object) => context.interpolate(piece, params);
    const read = context.param(piece.slice(1, -1).trim());
    return (params: object) => String(read(params) ?? piece);
  });
  return (params: object) => parts.map((part) => part(params)).join('');
}

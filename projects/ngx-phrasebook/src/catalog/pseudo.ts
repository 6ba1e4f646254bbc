import { PLACEHOLDER } from './placeholders';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
const MARKUP = /<\/?[a-z][^<>]*>|&#?\w+;/;
const GROWTH = 0.3;

/** Accents and lengthens a message. Placeholders, tags, entities and ICU syntax stay as they are. */
export function pseudoLocalize(message: string, placeholder = PLACEHOLDER): string {
  const verbatim = new RegExp(`${placeholder.source}|${MARKUP.source}`, 'iy');
  let result = '';
  let letters = 0;
  // Braces alternate between ICU syntax, at odd depths, and the texts of its branches.
  let depth = 0;
  for (let index = 0; index < message.length;) {
    const isText = depth % 2 === 0;
    verbatim.lastIndex = index;
    const piece = (isText && verbatim.exec(message)?.[0]) || message[index];
    index += piece.length;
    if (piece === '{') depth++;
    if (piece === '}' && depth) depth--;
    const isLetter = isText && piece.length === 1;
    if (isLetter && !depth) letters++;
    result += (isLetter && ACCENTED[PLAIN.indexOf(piece)]) || piece;
  }
  return `⟦${result}${'~'.repeat(Math.max(1, Math.ceil(letters * GROWTH)))}⟧`;
}

import { pieces } from './pieces';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';
const GROWTH = 0.3;

/** Accents and lengthens a message. Placeholders, tags, entities and ICU syntax stay as they are. */
export function pseudoLocalize(message: string, placeholder?: RegExp): string {
  let result = '';
  let letters = 0;
  for (const { kind, written, depth } of pieces(message, placeholder)) {
    if (kind === 'text' && !depth) letters++;
    result += (kind === 'text' && ACCENTED[PLAIN.indexOf(written)]) || written;
  }
  return `⟦${result}${'~'.repeat(Math.max(1, Math.ceil(letters * GROWTH)))}⟧`;
}

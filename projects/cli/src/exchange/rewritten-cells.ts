import { guard } from './cell-guard';
import { hasFigures, isTruth, mayBeValue } from './sheet-values';

/** A value as an English spreadsheet saves it. */
const ENGLISH_VALUE =
  /^(-?\d+(\.\d+)?(E[+-]\d+)?|\d+\/\d+\/\d+( [\d:]+)?|\d+:\d\d:\d\d( [AP]M)?|\d+-[A-Z][a-z]{2})$/;
/** `03.03.26`, `2026-03-03` or `2026. 3. 3.`, and the German Excel's `03. Mrz`. */
const DATE = /^(\d{1,4}([./-] ?)\d\d?\2\d{1,4}\.?( [\d:]+)?|0\d\. \p{L}{3})$/u;
const TIME = /^(\D{2,6} )?\d\d?[:.]\d\d[:.]00( \D{2,6})?$/;

function numbersIn(text: string): number {
  return text.match(/\p{Nd}+/gu)?.length ?? 0;
}

/** A spreadsheet completes a date with this year, and a time with its seconds. */
function isCompleted(cell: string, text: string): boolean {
  if (!hasFigures(text)) return false;
  const parts = numbersIn(text) + Number(/\p{L}/u.test(text));
  return (DATE.test(cell) && parts === 2) || (TIME.test(cell) && numbersIn(text) < 3);
}

/** It saves a truth value in capitals, and may do so in English. */
function isShoutedTruth(cell: string, text: string): boolean {
  return isTruth(cell) && /^\p{Lu}+$/u.test(cell) && /\p{Ll}/u.test(text);
}

/** `5,00 €` for `5 €`. */
function hasPaddedNumber(cell: string, text: string): boolean {
  const bare = (each: string): string => each.replace(/[.,]00(?!\d)|\s/g, '');
  return /\d[.,]00(?!\d)/.test(cell) && !/[.,]00/.test(text) && bare(cell) === bare(text);
}

/** Whether a cell is what a spreadsheet makes of this text, or of its guard. */
export function isRewritten(cell: string, text: string | undefined): boolean {
  if (!text || cell === text) return false;
  if (text === `'${cell}` || (cell === `'${text}` && cell === guard(text))) return true;
  if (ENGLISH_VALUE.test(cell) && mayBeValue(text)) return true;
  // These need no list of months, which cannot be complete.
  if (DATE.test(cell) && hasFigures(text) && /\p{L}/u.test(text)) return true;
  if (isCompleted(cell, text) || hasPaddedNumber(cell, text)) return true;
  return isShoutedTruth(cell, text) && isTruth(text);
}

/** Whether a cell is what a spreadsheet makes of a translation of this text, typed into it. */
export function isConvertedEntry(cell: string, source: string): boolean {
  return isShoutedTruth(cell, source) || (isCompleted(cell, source) && mayBeValue(source));
}

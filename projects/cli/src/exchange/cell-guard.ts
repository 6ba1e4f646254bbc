/** What became of the apostrophes that guard a file's cells. `unknown` is also any file of 0.1.0. */
export type Guards = 'kept' | 'removed' | 'unknown';

/** Longer texts are no numbers or dates. */
const MAX_VALUE = 80;
const PLAIN_NUMBER = /^(0|[1-9]\d{0,9})$/;
const TRUTH = /^(true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|falso|vero|waar|onwaar)$/i;
/** Words within times, dates and sums of money. */
const UNIT =
  /^([a-z]|am|pm|de|st|nd|rd|th|kr|zł|kč|ft|fr|rp|rs|lei|chf|eur|usd|руб|р|г|[年月日時时分秒円元년월일])$/;
const LOCALES = 'en de fr es it pt nl sv da nb fi pl cs hu ro tr el ru uk ar he id'.split(' ');

let dateWords: Set<string> | undefined;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

/** A spreadsheet reads months in its user's language, which may be any. */
function isDateWord(word: string): boolean {
  dateWords ??= new Set(
    LOCALES.flatMap((locale) =>
      (['long', 'short'] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(locale, { month, day: 'numeric' });
        const dates = Array.from({ length: 12 }, (_, index) => new Date(2000, index, 15));
        return dates.flatMap((date) => wordsOf(format.format(date)));
      }),
    ),
  );
  return dateWords.has(word);
}

/** A formula, a truth value or digits: all that 0.1.0 guarded. */
function isFormulaOrDigits(cell: string): boolean {
  const text = cell.replace(/^'+/, '');
  return (
    /^([\t\r\n]|\s*[=+\-@＝＋－＠])|^(true|false)$/i.test(text) ||
    (/^\d[\d\s.,:/%e-]*$/i.test(text) && !PLAIN_NUMBER.test(text))
  );
}

/** Money, a date, a time, a truth value or an error value. */
function mayBeValue(text: string): boolean {
  if (text.length > MAX_VALUE || PLAIN_NUMBER.test(text)) return false;
  if (TRUTH.test(text.trim()) || /^#[A-Z/\d]+[!?]?$/.test(text)) return true;
  if (!/\p{Nd}/u.test(text) || /[{<]/.test(text)) return false;
  return wordsOf(text).every((word) => UNIT.test(word) || isDateWord(word));
}

function isAtRisk(text: string): boolean {
  return text.startsWith("'") || isFormulaOrDigits(text) || mayBeValue(text);
}

/** Keeps a spreadsheet from running or rewriting a text. */
export function guard(text = ''): string {
  return isAtRisk(text) ? `'${text}` : text;
}

export function unguard(cell: string, guards: Guards): string {
  if (guards === 'removed' || !cell.startsWith("'")) return cell;
  const text = cell.slice(1);
  return (guards === 'kept' ? isAtRisk(text) : isFormulaOrDigits(text)) ? text : cell;
}

/**
 * Gnumeric takes a guard off and Excel leaves it, so a cell alone cannot say whether its apostrophe
 * is text. Where that matters, the last heading stands in apostrophes, and shows which happened.
 */
export function lastHeading(rows: readonly string[][]): string {
  const isUnclear = (cell: string): boolean =>
    cell.startsWith("''") || (cell.startsWith("'") && !isFormulaOrDigits(cell));
  return rows.some((row) => row.some(isUnclear)) ? "'locations'" : 'locations';
}

export function guardsOf(header: readonly string[]): Guards {
  if (header.includes("'locations'")) return 'kept';
  return header.includes("locations'") ? 'removed' : 'unknown';
}

/** Whether a cell is what a spreadsheet makes of this text, or of its guard. */
export function isRewritten(cell: string, text: string | undefined): boolean {
  if (!text || cell === text) return false;
  if (text === `'${cell}` || cell === guard(text)) return true;
  const value =
    /^(-?\d+(\.\d+)?(E[+-]\d+)?|\d+\/\d+\/\d+( [\d:]+)?|\d+:\d\d:\d\d( [AP]M)?|\d+-[A-Z][a-z]{2})$/;
  return value.test(cell) && mayBeValue(text);
}

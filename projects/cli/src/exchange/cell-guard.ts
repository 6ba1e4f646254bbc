import { PLAIN_NUMBER, mayBeValue } from './sheet-values';

/** What became of the apostrophes that guard a file's cells. `unknown` is also any file of 0.1.0. */
export type Guards = 'kept' | 'removed' | 'unknown';

/** A formula, a truth value or digits: all that 0.1.0 guarded. */
function isFormulaOrDigits(cell: string): boolean {
  const text = cell.replace(/^'+/, '');
  return (
    /^([\t\r\n]|\s*[=+\-@＝＋－＠])|^(true|false)$/i.test(text) ||
    (/^\d[\d\s.,:/%e-]*$/i.test(text) && !PLAIN_NUMBER.test(text))
  );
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

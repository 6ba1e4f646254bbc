import { clearLine, cursorTo } from 'node:readline';

/** What a command has to say, for people and for `--json`. */
export interface Report {
  readonly lines: readonly string[];
  readonly json: object;
  /** The lines of a patch, printed first. They keep their tabs and line ends. */
  readonly diff?: readonly string[];
  /** Lines for stderr, printed with `--json` too. */
  readonly asides?: readonly string[];
  /** There are findings that should fail a build. */
  readonly failed?: boolean;
}

/** A run that ends sooner shows no progress. */
const QUIET_MS = 500;
const WIDTH = 100;

/** Gives a function that shows a count on a terminal, and clears it when called with none. */
export function showProgress(label: string): (done?: number, total?: number) => void {
  let shownAt = 0;
  return (done, total) => {
    if (!process.stderr.isTTY || process.env['TERM'] === 'dumb') return;
    if (done ? performance.now() < QUIET_MS || Date.now() - shownAt < 80 : !shownAt) return;
    shownAt = Date.now();
    cursorTo(process.stderr, 0);
    clearLine(process.stderr, 0);
    if (done) process.stderr.write(`${label}: ${done} of ${total}`);
  };
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Indented lines of items with commas between them. */
export function wrapList(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + item.length + 2 <= WIDTH) lines[last] += `, ${item}`;
    else lines.push(`  ${item}`);
  }
  return lines;
}

/** The first column is aligned left, the others right. */
export function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => `${row[column]}`.length)),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column ? `${cell}`.padStart(widths[column]) : `${cell}`.padEnd(widths[0]),
      )
      .join('  '),
  );
}

/** Keys and texts come from other people's files, and must not steer the terminal. */
export function printable(line: string): string {
  return line.replace(
    /\p{Cc}/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

import type { Splice } from '@phrasebook/tooling';
import type { TemplateSource } from './types';

/** A template as Angular reads it, and the way back to its file. */
export interface Code {
  readonly text: string;
  toOffset(offset: number): number;
  toSplice(splice: Splice): Splice;
}

const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,6})\}|(\r\n|[^]))/gi;
const CONTROLS = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' }),
);

function unescape([, byte, unit, point, char]: RegExpMatchArray): string {
  if (!char) return String.fromCodePoint(Math.min(parseInt(byte ?? unit ?? point, 16), 0x10ffff));
  return /^[\r\n]/.test(char) ? '' : (CONTROLS.get(char) ?? char);
}

function escape(text: string, quote: string): string {
  if (quote === '`') return text.replace(/[\\`]|\$(?={)/g, '\\$&');
  return text
    .replaceAll('\\', '\\\\')
    .replaceAll(quote, `\\${quote}`)
    .replaceAll('\r', '\\r')
    .replaceAll('\n', '\\n');
}

export function readCode({ text: file, range }: TemplateSource): Code {
  if (!range) return { text: file, toOffset: (offset) => offset, toSplice: (splice) => splice };
  /** From each offset on, how much further along the file is. */
  const shifts = [{ from: 0, by: range.start }];
  const written = file.slice(range.start, range.end);
  let text = '';
  let done = 0;
  for (const match of written.matchAll(ESCAPE)) {
    text += written.slice(done, match.index) + unescape(match);
    done = match.index + match[0].length;
    shifts.push({ from: text.length, by: range.start + done - text.length });
  }
  const toOffset = (offset: number): number =>
    offset + shifts.reduce((found, each) => (each.from <= offset ? each : found)).by;
  return {
    text: text + written.slice(done),
    toOffset,
    toSplice: (splice) => ({
      start: toOffset(splice.start),
      end: toOffset(splice.end),
      text: escape(splice.text, file[range.start - 1]),
    }),
  };
}

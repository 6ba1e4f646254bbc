import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { Failure } from '../failure';
import { shownPath } from './places';

const MAX_BYTES = 50 * 1024 * 1024;

const BOMS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** Loaded only for a file that is not UTF-8. */
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite');

/** A file's text, and how to write it back as it was. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
  readonly encoding?: string;
  readonly bom?: boolean;
  /** What was there when it was read. With one, it is not written over anything else. */
  readonly stamp?: string;
}

export function readBytes(path: string): Buffer {
  const file = open(path);
  try {
    const stats = fstatSync(file);
    if (stats.isDirectory()) throw new Failure(`${shownPath(path)} is a folder, not a file.`);
    if (stats.size > MAX_BYTES)
      throw new Failure(`${shownPath(path)} is over 50 MB. Split it into smaller files.`);
    const bytes = Buffer.allocUnsafe(stats.size);
    // A pipe has no size.
    return stats.size && readSync(file, bytes, 0, stats.size, 0) === stats.size
      ? bytes
      : readFileSync(file);
  } finally {
    closeSync(file);
  }
}

function open(path: string): number {
  try {
    return openSync(path, 'r');
  } catch (error) {
    throw existsSync(path) ? error : new Failure(`${shownPath(path)} does not exist.`);
  }
}

/** Text has no zero bytes, except that UTF-16 has one in every ASCII character. */
function sniffUtf16(bytes: Buffer): string | undefined {
  if (!bytes.subarray(0, 400).includes(0)) return undefined;
  const zeros = [0, 0];
  bytes.subarray(0, 400).forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < Math.min(bytes.length, 400) / 20 || !bytes.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function firstBadLine(bytes: Buffer): number {
  const text = bytes.toString('utf8');
  return text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
}

/** `legacy` is the code page for bytes that are not Unicode. None is ever guessed. */
export function decode(path: string, bytes: Buffer, legacy?: string): TextFile {
  const marked = BOMS.find(([, bom]) => bom.every((byte, index) => bytes[index] === byte))?.[0];
  const wide = marked === 'utf-8' ? undefined : (marked ?? sniffUtf16(bytes));
  const encoding = wide ?? (isUtf8(bytes) ? 'utf-8' : legacy);
  if (!encoding || (!wide && /^utf-?8$/i.test(encoding) && !isUtf8(bytes))) {
    throw new Failure(
      `${shownPath(path)}:${firstBadLine(bytes)}: this is not valid UTF-8. Save the file as UTF-8, ` +
        'or name its code page, as in --encoding windows-1252.',
    );
  }
  if (encoding !== 'utf-8' && !iconv().encodingExists(encoding))
    throw new Failure(`The encoding "${encoding}" is unknown.`);
  const text = encoding === 'utf-8' ? bytes.toString('utf8') : iconv().decode(bytes, encoding);
  if (encoding === legacy && text.includes('\uFFFD')) {
    throw new Failure(
      `${shownPath(path)} is not valid ${encoding}. Name its code page with --encoding.`,
    );
  }
  return { path, text: text.replace(/^\uFEFF+/, ''), encoding, bom: !!marked };
}

/** The stamp of a file that does not exist. */
export const NO_FILE = '';

function digest(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('base64');
}

export function stampOf(path: string): string {
  return existsSync(path) ? digest(readFileSync(path)) : NO_FILE;
}

export function readText(path: string, legacy?: string): TextFile {
  const bytes = readBytes(path);
  return { ...decode(path, bytes, legacy), stamp: digest(bytes) };
}

export function encode({ text, encoding = 'utf-8', bom }: TextFile): string | Buffer {
  const whole = bom ? `\uFEFF${text}` : text;
  return encoding === 'utf-8' ? whole : iconv().encode(whole, encoding, { addBOM: false });
}

import { Failure, decode, shownPath } from '@phrasebook/tooling';

export interface PoEntry {
  /** The strings by their keywords, such as `msgid` and `msgstr[0]`. */
  readonly fields: Map<string, string>;
  isFuzzy: boolean;
}

const ESCAPES: Record<string, string | undefined> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
/** Far more than any message has, and few enough to hold. */
const MAX_PIECES = 2_000_000;

/** A string's pieces. Octal and hex escapes are bytes, and one letter's may lie on two lines. */
class PoString {
  readonly #pieces: string[] = [];
  #bytes: number[] = [];

  constructor(private readonly decodeBytes: (bytes: Buffer) => string) {}

  get size(): number {
    return this.#pieces.length + this.#bytes.length;
  }

  add(piece: string | number): void {
    if (typeof piece === 'number') this.#bytes.push(piece);
    else if (piece) this.#pieces.push(this.#takeBytes() + piece);
  }

  finish(): string {
    return this.#pieces.join('') + this.#takeBytes();
  }

  #takeBytes(): string {
    if (!this.#bytes.length) return '';
    const text = this.decodeBytes(Buffer.from(this.#bytes));
    this.#bytes = [];
    return text;
  }
}

/** Reads entries one at a time. gettext-parser holds them all, and knows no octal escapes. */
export function* poEntries(path: string, text: string, charset?: string): Generator<PoEntry> {
  let offset = 0;
  const fail = (reason: string): never => {
    const breaks = /\r\n?|\n/g;
    let line = 1;
    while (breaks.test(text) && breaks.lastIndex <= offset) line++;
    throw new Failure(`${shownPath(path)}:${line}: ${reason}`);
  };
  const notPo = (): never =>
    fail('this is not a line of a PO file. A quote within a text needs a backslash.');
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text)?.[0];
    offset += found?.length ?? 0;
    return found;
  };
  const decodeBytes = (bytes: Buffer): string => {
    if (bytes.every((byte) => byte < 0x80)) return bytes.toString('latin1');
    try {
      // The space keeps the bytes from being taken for a byte order mark.
      return decode(path, Buffer.concat([Buffer.from(' '), bytes]), charset).text.slice(1);
    } catch {
      return fail(`the escapes in this text are not valid ${charset ?? 'UTF-8'}.`);
    }
  };
  const readString = (): string => {
    const string = new PoString(decodeBytes);
    if (!take(/\s*"/y)) notPo();
    do {
      for (;;) {
        if (string.size > MAX_PIECES) fail('this text is too long to be a message.');
        string.add(take(/[^"\\\r\n]*/y) ?? '');
        if (take(/"/y)) break;
        const escape = (take(/\\([0-7]{1,3}|x[\da-fA-F]{1,2}|[^\r\n])/y) ?? notPo()).slice(1);
        if (/^[0-7]/.test(escape)) string.add(parseInt(escape, 8));
        else if (escape.length > 1) string.add(parseInt(escape.slice(1), 16));
        else string.add(ESCAPES[escape] ?? escape);
      }
    } while (take(/\s*"/y));
    return string.finish();
  };

  let entry: PoEntry = { fields: new Map(), isFuzzy: false };
  let isWhole = false;
  for (take(/\s*/y); offset < text.length; take(/\s*/y)) {
    const word = take(/#[^\r\n]*|msg(ctxt|id_plural|id|str(\[\d\d?])?)/y) ?? notPo();
    if (isWhole && !word.startsWith('msgstr')) {
      yield entry;
      entry = { fields: new Map(), isFuzzy: false };
      isWhole = false;
    }
    if (word.startsWith('#')) {
      // The flags before an obsolete entry are its own.
      if (word.startsWith('#~')) entry.isFuzzy = false;
      else if (word.startsWith('#,') && /\bfuzzy\b/.test(word)) entry.isFuzzy = true;
      continue;
    }
    isWhole = word.startsWith('msgstr');
    if (entry.fields.has(word) || (isWhole && !entry.fields.has('msgid')))
      fail(`this ${word} is out of place. An entry has one msgid, and then its msgstr.`);
    entry.fields.set(word, readString());
  }
  if (isWhole) yield entry;
  else if (entry.fields.size) fail('the file ends before the msgstr of its last entry.');
}

const QUOTED = /(['"`])(?=((?:(?!\1)[^\n]){1,500})\1(\s*\|\s*translate(?:Pure|Html)?\b)?)/g;
const HOLE = /\$?{{?[^{}]*}}?|%[sd]|\*/;
const SEPARATOR = /[._:/-]/;
const WORD_START = /^(\p{Ll}\p{Lu}|\p{L}\d)/u;

/** Has no dot, and no separator at an end: nothing shows that it is meant as a part of a key. */
export function isBareWord(text: string): boolean {
  return !/\.|^[_:/-]|[_:/-]$/.test(text);
}

/** A string, and the file where it first stands. */
export interface Witness {
  readonly text: string;
  readonly file: string;
}

/** A slice would keep its whole file's text in memory. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

export type StringKind = 'parts' | 'wholes' | 'names';

/** Hears of a string in each file that has it, where `Strings` keeps only the first. */
export type StringListener = (kind: StringKind, text: string, file: string) => void;

/** The strings of a workspace. Any may become a key, or a part of one, by a way that is not followed. */
export class Strings {
  /** Those that may be joined to others. */
  readonly parts = new Map<string, string>();
  /** Those that can only be a whole key. */
  readonly wholes = new Map<string, string>();
  /** Names of properties and enum members, which `Object.keys` and the like turn into strings. */
  readonly names = new Map<string, string>();
  /** Some code changes the case of a string. */
  changesCase = false;
  #folded?: Map<string, string>;
  #isUrl = false;

  constructor(private readonly listener?: StringListener) {}

  /** Runs `add` for what stands in a URL. Routes are often named as groups of keys are. */
  inUrl(isUrl: boolean, add: () => void): void {
    this.#isUrl = isUrl;
    add();
    this.#isUrl = false;
  }

  /** A string, and what it may hold: a template, a format, or a list of keys. */
  add(text: string, file: string): void {
    this.#addPlain(text, file);
    if (/^[\w.-]*$/.test(text)) return;
    this.addQuoted(text, file);
    for (const [, content] of text.matchAll(/>([^<>]+)</g)) this.#addPlain(content, file);
    const words = /\s/.test(text) ? /(?<![\w-])[\w-]+(?:\.[\w-]+)+/g : /[\w.-]+/g;
    for (const [word] of text.matchAll(words)) this.#record('wholes', word, file);
  }

  /** The strings within source text. Any quote may open one, so that an apostrophe hides none. */
  addQuoted(source: string, file: string): void {
    this.changesCase ||= /(lower|upper|title)case/i.test(source);
    for (const [, , text, pipe] of source.matchAll(QUOTED)) {
      // In a string within a string, the closing quote is escaped.
      const plain = text.replace(/\\+$/, '');
      if (pipe) this.#record('wholes', plain, file);
      else this.#addPlain(plain, file);
    }
  }

  addWhole(text: string, file: string): void {
    this.#record('wholes', text, file);
  }

  addName(name: string, file: string): void {
    this.#record('names', name, file);
  }

  /**
   * A string that is the key, or starts or ends it at a separator.
   * @param isLoose Some key is not known at all, so names and other cases count too.
   */
  witness(key: string, isLoose: boolean, pieces = piecesOf(key)): Witness | undefined {
    const find = (strings: Map<string, string>, texts: string[]): Witness | undefined => {
      const text = texts.find((each) => strings.has(each));
      return text === undefined ? undefined : { text, file: strings.get(text) as string };
    };
    const found = find(this.wholes, [key]) ?? find(this.parts, pieces);
    if (found || !isLoose) return found;
    if (!this.changesCase) return find(this.names, [key]);
    const lower = pieces.map((piece) => piece.toLowerCase());
    return find(this.names, [key, lower[0], key.toUpperCase()]) ?? find(this.#foldedParts(), lower);
  }

  /** Whether more speaks for a key than one bare word at its start or end. */
  isLikely(key: string, isLoose: boolean): boolean {
    const pieces = piecesOf(key);
    const telling = pieces.filter((piece) => piece === key || !isBareWord(piece));
    if (this.witness(key, isLoose, telling)) return true;
    return this.#spells(key, pieces, isLoose && this.changesCase);
  }

  /** Whether strings make up all of a key: its two halves, or each of its segments, as in a menu. */
  #spells(key: string, pieces: string[], inAnyCase: boolean): boolean {
    const has = (text: string): boolean =>
      this.parts.has(text) || (inAnyCase && this.#foldedParts().has(text.toLowerCase()));
    const rest = (head: string): string => key.slice(head.length).replace(/^[._:/-]/, '');
    if (pieces.some((head) => key.startsWith(head) && has(head) && has(rest(head)))) return true;
    return key.split('.').every(has);
  }

  #foldedParts(): Map<string, string> {
    this.#folded ??= new Map(Array.from(this.parts, ([text, file]) => [text.toLowerCase(), file]));
    return this.#folded;
  }

  #record(kind: StringKind, text: string, file: string): void {
    if (!text || text.length > 500) return;
    if (!this[kind].has(text)) this[kind].set(detach(text), file);
    this.listener?.(this.#isUrl ? 'names' : kind, text, file);
  }

  #addPlain(text: string, file: string): void {
    this.#record('parts', text, file);
    for (const piece of text.split(HOLE)) this.#record('parts', piece.trim(), file);
  }
}

/** What a key may have been put together from, the longest first. */
export function piecesOf(key: string): string[] {
  const cuts: number[] = [];
  const isSentence = /\s/.test(key);
  for (let at = 1; at < key.length; at++) {
    const pair = key.slice(at - 1, at + 1);
    if (SEPARATOR.test(pair) || (!isSentence && WORD_START.test(pair))) cuts.push(at);
  }
  const ends = cuts.flatMap((at) => [key.slice(0, at), key.slice(at)]);
  // A middle counts if it shows that it is one, as `.name.` does.
  const middles = cuts.flatMap((from) =>
    cuts
      .filter((to) => to > from && (key[from] === '.' || key[to - 1] === '.'))
      .map((to) => key.slice(from, to)),
  );
  return [key, ...ends, ...middles]
    .filter((piece) => piece === key || /[^._:/\s-]/.test(piece))
    .sort((a, b) => b.length - a.length);
}

import type { CatalogWriter } from '../catalogs/catalog-writer';
import type { Notes } from '../exchange/units';
import type { Loaded } from '../project/load';
import type { Message } from './template';

type Text = Omit<Message, 'offset'>;

const FEW_WORDS = 4;
const MOST_WORDS = 7;
const LONGEST_WORD = 24;
/** These scripts have no spaces, so a "word" may be a whole sentence. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{1,10}/u;

/** The group of the texts that several components share. */
const SHARED = 'common';
/** A name that ends in one of these reads as if it was cut off. */
const LINKING_WORD =
  /^(a|an|and|are|as|at|be|been|but|by|for|from|has|have|if|in|into|is|its|my|nor|of|on|or|our|than|that|the|their|to|via|was|were|which|will|with|your)$/;
/** After these, "in" and "on" are part of the verb. */
const PHRASAL_VERB = /^(add|built|check|(log|sign|turn)(g?ed)?|opt|zoom)$/;

function withoutLooseEnd(words: readonly string[]): readonly string[] {
  const isLoose = (word: string, index: number): boolean =>
    LINKING_WORD.test(word) && !(/^[io]n$/.test(word) && PHRASAL_VERB.test(words[index - 1] ?? ''));
  const end = words.map(isLoose).lastIndexOf(false) + 1;
  return words.slice(0, end || 1);
}

export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]/gu, '')
    .normalize('NFC')
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? []).map(
    (word) => UNSPACED.exec(word)?.[0] ?? [...word].slice(0, LONGEST_WORD).join(''),
  );
}

/** In camel case, or with `_` where a script has no capitals. */
export function joinWords(words: readonly string[]): string {
  return words.reduce((name, word) => {
    const capital = word.replace(/^./u, (first) => first.toUpperCase());
    return name ? name + (capital === word && !/^\d/.test(word) ? `_${word}` : capital) : word;
  }, '');
}

function startsOf(key: string): string[] {
  return Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index));
}

function identity(group: string, text: string, meaning = ''): string {
  return [group, meaning, text].join('\0');
}

/** Names new texts. It takes no name that any catalog or any code has for something else. */
export class Keys {
  /** The source texts to write. */
  readonly added = new Map<string, string>();
  hasNewNotes = false;
  readonly #taken = new Set<string>();
  readonly #groups = new Set<string>();
  readonly #byText = new Map<string, string>();
  readonly #texts = new Map<string, string>();
  /** For each text and meaning, the groups that asked for it. */
  readonly #askers = new Map<string, Set<string>>();
  /** For each text and meaning, a key of the source catalog that any component can read. */
  readonly #reusable = new Map<string, string>();

  /** @param repeated Given if components are to share keys: the `repeatedTexts` of a trial run. */
  constructor(
    private readonly loaded: Loaded,
    readonly notes: Map<string, Notes>,
    private readonly repeated?: ReadonlySet<string>,
  ) {
    const { catalogs, usage } = loaded;
    for (const key of usage.keys.keys()) this.#reserve(key);
    for (const lang of catalogs.langs)
      for (const key of catalogs.messages(lang).keys()) this.#reserve(key);
    for (const [key, { text }] of usage.definitions) this.#texts.set(key, text);
    for (const [key, { entry }] of catalogs.messages(catalogs.sourceLang)) {
      if (entry.text === undefined) continue;
      this.#texts.set(key, entry.text);
      const id = identity(startsOf(key).at(-1) ?? '', entry.text, notes.get(key)?.meaning);
      if (!this.#byText.has(id)) this.#byText.set(id, key);
      const text = identity('', entry.text, notes.get(key)?.meaning);
      const isFirst = !this.#reusable.has(text) || key.startsWith(`${SHARED}.`);
      const isScoped = [...catalogs.prefixes.values(), 'material.'].some(
        (prefix) => prefix && key.startsWith(prefix),
      );
      if (isFirst && !isScoped && /^[\p{L}\p{N}_.-]+$/u.test(key)) this.#reusable.set(text, key);
    }
  }

  /** The texts that more than one group has asked for. */
  repeatedTexts(): Set<string> {
    return new Set([...this.#askers].flatMap(([text, groups]) => (groups.size > 1 ? text : [])));
  }

  /** A group of that name or near it. A scope's will not do, as its catalog may not be loaded. */
  freeGroup(name: string): string {
    const { catalogs, usage } = this.loaded;
    const scopes = [...catalogs.prefixes.values(), 'material.'];
    const isFree = (group: string): boolean =>
      !this.#taken.has(group) &&
      !scopes.includes(`${group}.`) &&
      !usage.isExternal(`${group}.`) &&
      !(group in {});
    let group = name;
    for (let index = 1; !isFree(group); index++) group = `${name}Texts${index > 1 ? index : ''}`;
    return group;
  }

  /** Gives nothing for a text whose own id is in use for something else. */
  keyFor(own: string, message: Text): string | undefined {
    if (message.id !== undefined) return this.#byId(message.id, message);
    const text = identity('', message.text, message.meaning);
    this.#askers.set(text, new Set(this.#askers.get(text)).add(own));
    const old = this.repeated && this.#reusable.get(text);
    if (old) return this.#byText.get(identity(own, message.text, message.meaning)) ?? old;
    const group = this.repeated?.has(text) ? this.freeGroup(SHARED) : own;
    const id = identity(group, message.text, message.meaning);
    const key = this.#byText.get(id) ?? this.#newKey(group, message.words);
    this.#byText.set(id, key);
    return key;
  }

  /** Records that a key is now in the code. */
  keep(key: string, { text, description, meaning }: Text): void {
    if (!this.#texts.has(key)) {
      this.#texts.set(key, text);
      this.added.set(key, text);
    }
    const old = this.notes.get(key);
    if (!(description && !old?.description) && !(meaning && !old?.meaning)) return;
    this.notes.set(key, { description, meaning, ...old });
    this.hasNewNotes = true;
  }

  /** Gives a key that could not be written, if any. */
  write(writer: CatalogWriter): string | undefined {
    const { sourceLang } = this.loaded.catalogs;
    return [...this.added].find(([key, text]) => !writer.set(sourceLang, key, text))?.[0];
  }

  #byId(id: string, { legacyId, legacyDecimalId, text }: Text): string | undefined {
    const key = [id, legacyId, legacyDecimalId].find((each) => each && this.#texts.has(each)) ?? id;
    const known = this.#texts.get(key) ?? this.#byText.get(key);
    // Angular's files keep white space that a page does not show.
    if (known !== undefined)
      return known.replace(/\s/g, '') === text.replace(/\s/g, '') ? key : undefined;
    if (this.#isGroup(key) || key === '__proto__') return undefined;
    this.#byText.set(key, text);
    this.#reserve(key);
    return key;
  }

  #newKey(group: string, text: string): string {
    const words = wordsOf(text);
    const few = UNSPACED.test(text) ? 2 : FEW_WORDS;
    const named = (count: number): string =>
      `${group}.${joinWords(withoutLooseEnd(words.slice(0, count))) || 'text'}`;
    const isFree = (key: string): boolean =>
      !this.#taken.has(key) && !this.#isGroup(key) && !(key.slice(group.length + 1) in {});
    let key = named(few);
    for (let count = few + 1; !isFree(key) && count <= MOST_WORDS; count++) key = named(count);
    for (let index = 2; !isFree(key); index++) key = `${named(few)}${index}`;
    this.#reserve(key);
    return key;
  }

  #isGroup(key: string): boolean {
    const { catalogs } = this.loaded;
    return this.#groups.has(key) || catalogs.langs.some((lang) => catalogs.isGroup(lang, key));
  }

  #reserve(key: string): void {
    this.#taken.add(key);
    for (const start of startsOf(key)) this.#groups.add(start);
  }
}

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, type TextFile, readText, shownPath } from '@phrasebook/tooling';
import type { Project } from '../project/project';
import type { Catalogs } from './catalogs';

const HEAD = '# phrasebook.lock 1';
const HELP =
  '# Which source text each translation was made for. Commit it; in a merge conflict, keep both sides.';

/** No key with an empty source text is recorded, so this matches none, and stays stale. */
const UNREVIEWED = '';

/** For each translation, the source texts that it is good for. More than one come from a merge. */
type Section = Map<string, string[]>;

function digest(text: string, length: number): string {
  return createHash('sha256')
    .update(text.replace(/\r\n?/g, '\n'))
    .digest('base64url')
    .slice(0, length);
}

/** It covers the text, so a translation that is edited by hand is a new one, and not stale. */
function idOf(key: string, translation: string): string {
  return digest(`${key}\0${translation}`, 8);
}

/**
 * Remembers the source text behind each translation. A language has a section of its own, whose
 * lines are in the order of their hashes, so that two branches rarely touch neighbouring ones.
 */
export class LockFile {
  readonly #path: string;
  readonly #dir: string;
  readonly #catalogs: Catalogs;
  readonly #text: string;
  readonly #sections = new Map<string, Section>();

  constructor({ root, dir }: Project, catalogs: Catalogs) {
    this.#path = join(root, 'phrasebook.lock');
    this.#dir = shownPath(dir, root);
    this.#catalogs = catalogs;
    this.#text = existsSync(this.#path) ? readText(this.#path).text.replace(/\r\n/g, '\n') : '';
    if (this.#text) this.#parse();
  }

  isStale(lang: string, key: string): boolean {
    const section = this.#sections.get(`${this.#dir} ${lang}`);
    const [source, text] = [
      this.#catalogs.text(this.#catalogs.sourceLang, key),
      this.#catalogs.text(lang, key),
    ];
    return (
      !!section &&
      !!source &&
      !!text &&
      section.get(idOf(key, text))?.includes(digest(source, 6)) === false
    );
  }

  /** Takes the translations that it does not know as up to date, and forgets those that are gone. */
  refresh(isKept: (key: string) => boolean = () => true): void {
    const catalogs = this.#catalogs;
    for (const lang of catalogs.langs.filter((each) => each !== catalogs.sourceLang)) {
      const old = this.#section(lang);
      const section: Section = new Map();
      for (const { key, entry, isForeign } of catalogs.messages(lang).values()) {
        const source = catalogs.text(catalogs.sourceLang, key);
        if (!source || !entry.text || isForeign || !isKept(key)) continue;
        const [id, current] = [idOf(key, entry.text), digest(source, 6)];
        section.set(
          id,
          old.get(id)?.includes(current) === false ? (old.get(id) as string[]) : [current],
        );
      }
      this.#sections.set(`${this.#dir} ${lang}`, section);
    }
  }

  record(lang: string, key: string, translation: string, source: string): void {
    const section = this.#section(lang);
    section.delete(idOf(key, this.#catalogs.text(lang, key) ?? ''));
    section.set(idOf(key, translation), [digest(source, 6)]);
  }

  /** Follows keys to their new names, and texts whose references change. What was stale stays so. */
  rename(newKey: (key: string) => string, newText: (key: string, text: string) => string): void {
    const catalogs = this.#catalogs;
    for (const lang of catalogs.langs) {
      const section = this.#sections.get(`${this.#dir} ${lang}`);
      const moved: Section = new Map();
      for (const { key, entry } of catalogs.messages(lang).values()) {
        const { text = '' } = entry;
        const sources = section?.get(idOf(key, text));
        if (!sources) continue;
        const source = catalogs.text(catalogs.sourceLang, key) ?? '';
        const [before, after] = [digest(source, 6), digest(newText(key, source), 6)];
        section?.delete(idOf(key, text));
        moved.set(
          idOf(newKey(key), newText(key, text)),
          sources.map((each) => (each === before ? after : each)),
        );
      }
      for (const [id, sources] of moved) section?.set(id, sources);
    }
  }

  /** Gives a search for those of the keys whose translations were made for a source text. */
  indexBySource(keys: readonly string[]): (source: string) => string[] {
    const index = new Map<string, Set<string>>();
    for (const lang of this.#catalogs.langs) {
      const section = this.#sections.get(`${this.#dir} ${lang}`);
      for (const key of keys)
        for (const source of section?.get(idOf(key, this.#catalogs.text(lang, key) ?? '')) ?? [])
          index.set(source, (index.get(source) ?? new Set<string>()).add(key));
    }
    return (source) => [...(index.get(digest(source, 6)) ?? [])];
  }

  /** Makes a translation stale until it is edited, or confirmed in an import. */
  recordUnreviewed(lang: string, key: string, translation: string): void {
    this.record(lang, key, translation, UNREVIEWED);
  }

  isUnreviewed(lang: string, key: string): boolean {
    const id = idOf(key, this.#catalogs.text(lang, key) ?? '');
    return !!this.#sections.get(`${this.#dir} ${lang}`)?.get(id)?.includes(digest(UNREVIEWED, 6));
  }

  /** The file, if it changes. */
  render(): TextFile[] {
    if (!this.#text && ![...this.#sections.values()].some(({ size }) => size)) return [];
    const blocks = [...this.#sections.keys()].sort().map((name) => {
      const lines = [...(this.#sections.get(name) ?? [])].flatMap(([id, sources]) =>
        sources.map((source) => `${id} ${source}\n`),
      );
      return `\n[${name}]\n${lines.sort().join('')}`;
    });
    const text = `${HEAD}\n${HELP}\n${blocks.join('')}`;
    return text === this.#text ? [] : [{ path: this.#path, text }];
  }

  #section(lang: string, name = `${this.#dir} ${lang}`): Section {
    if (!this.#sections.has(name)) this.#sections.set(name, new Map());
    return this.#sections.get(name) as Section;
  }

  #parse(): void {
    const lines = this.#text.split('\n');
    const file = shownPath(this.#path);
    if (!lines.includes(HEAD))
      throw new Failure(`${file} is not in version 1 of its format. Update ngx-phrasebook-cli.`);
    let section: Section | undefined;
    lines.forEach((line, index) => {
      const [, id, source] = /^([\w-]{8}) ([\w-]{6})$/.exec(line) ?? [];
      if (/^\[.+]$/.test(line)) section = this.#section('', line.slice(1, -1));
      else if (id && section) section.set(id, [...new Set(section.get(id)).add(source)]);
      else if (line.trim() && !line.startsWith('#'))
        throw new Failure(
          `${file}:${index + 1}: this line is damaged. After a merge conflict, keep both sides and remove the markers.`,
        );
    });
  }
}

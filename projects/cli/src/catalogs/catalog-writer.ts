import { Failure, type TextFile } from '@phrasebook/tooling';
import type { CatalogFile } from './catalog-file';
import type { Catalogs, Message } from './catalogs';
import { type Edits, editFile } from './edit-file';
import { Layout } from './layout';

/** Collects changes to catalogs, and works out every file before the first is written. */
export class CatalogWriter {
  /** The source language's new texts, with `null` for a key that goes or gets no text. */
  readonly sourceChanges = new Map<string, string | null>();
  readonly #catalogs: Catalogs;
  readonly #plans = new Map<CatalogFile, Edits>();
  readonly #begun = new Set<CatalogFile>();

  constructor(catalogs: Catalogs) {
    this.#catalogs = catalogs;
  }

  /** Tells whether it could: a group may have the key's name, or no file a place for it. */
  set(lang: string, key: string, text: string | null): boolean {
    const catalogs = this.#catalogs;
    if (catalogs.isStray(key)) return false;
    const holders = catalogs.holders(lang, key);
    const source = catalogs.messages(catalogs.sourceLang).get(key);
    for (const { file, name } of holders.length ? holders : [catalogs.home(lang, key)]) {
      if (name === '__proto__' || (file.groups.has(name) && !file.values.has(name))) return false;
      if (!holders.length && this.#clashesInMerge(lang, key, file)) return false;
      const { set, lists } = this.#editsOf(file);
      set.set(name, text);
      for (let owner = source?.entry.parent; owner; owner = owner.parent)
        if (owner.kind === 'list') lists.add(owner.key);
    }
    if (lang === catalogs.sourceLang) this.sourceChanges.set(key, text);
    return true;
  }

  /** Gives a language a file, even if it gets no text. */
  begin(lang: string): void {
    const catalogs = this.#catalogs;
    if (catalogs.langs.includes(lang) || catalogs.files.some(({ part }) => part)) return;
    const file = catalogs.fileFor(lang, '');
    this.#begun.add(file);
    this.#editsOf(file);
  }

  remove(lang: string, { key, file, entry }: Message): void {
    if (lang === this.#catalogs.sourceLang) this.sourceChanges.set(key, null);
    this.#editsOf(file).remove.add(entry.key);
    for (const { file, name } of this.#catalogs.holders(lang, key))
      this.#editsOf(file).remove.add(name);
  }

  /** The files whose text changes. */
  render(): TextFile[] {
    this.#assertNoGuess();
    const { files, sourceLang } = this.#catalogs;
    const sample = files.find(
      ({ lang, folder, isVendor }) => lang === sourceLang && !folder && !isVendor,
    );
    const isFlat = !!sample && new Layout(sample.file).isFlat;
    return [...this.#plans].flatMap(([file, edits]) => {
      const { source } = editFile(file, edits, isFlat);
      const isSame = source.text === file.source.text && !this.#begun.has(file);
      return isSame ? [] : [{ ...source, stamp: file.source.stamp }];
    });
  }

  /** Under a wrong name, every key of a file looks unused. */
  #assertNoGuess(): void {
    const losing = this.#catalogs.files.filter(({ file }) => this.#plans.get(file)?.remove.size);
    const doubts = this.#catalogs.doubtsAbout(losing);
    if (doubts.length)
      throw new Failure(
        `${doubts.join('\n')}\nNo key is removed on a guess, so nothing was changed.`,
      );
  }

  /** Merged with the language's other files, the text would replace a group of theirs. */
  #clashesInMerge(lang: string, key: string, file: CatalogFile): boolean {
    return (
      this.#catalogs.isGroup(lang, key) &&
      this.#catalogs.files.some((each) => each.part && each.lang === lang && each.file !== file)
    );
  }

  #editsOf(file: CatalogFile): Edits {
    const edits = this.#plans.get(file) ?? { set: new Map(), remove: new Set(), lists: new Set() };
    this.#plans.set(file, edits);
    return edits;
  }
}

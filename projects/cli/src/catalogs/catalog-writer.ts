import type { TextFile } from '@phrasebook/tooling';
import type { CatalogFile } from './catalog-file';
import type { Catalogs, Message } from './catalogs';
import { type Edits, editFile } from './edit-file';
import { Layout } from './layout';

/** Collects changes to catalogs, and works out every file before the first is written. */
export class CatalogWriter {
  readonly #catalogs: Catalogs;
  readonly #plans = new Map<string, { file: CatalogFile; edits: Edits }>();

  constructor(catalogs: Catalogs) {
    this.#catalogs = catalogs;
  }

  /** Tells whether it could: a group may have the key's name. */
  set(lang: string, key: string, text: string | null): boolean {
    const { folder, name } = this.#catalogs.home(lang, key);
    const id = `${folder}/${lang}`;
    const file = this.#plans.get(id)?.file ?? this.#catalogs.fileFor(lang, folder);
    if (name === '__proto__' || (file.groups.has(name) && !file.values.has(name))) return false;
    const { set, lists } = this.#editsOf(id, file);
    set.set(name, text);
    const source = this.#catalogs.messages(this.#catalogs.sourceLang).get(key);
    for (let owner = source?.entry.parent; owner; owner = owner.parent)
      if (owner.kind === 'list') lists.add(owner.key);
    return true;
  }

  remove(lang: string, { file, entry }: Message): void {
    const folder = this.#catalogs.files.find((each) => each.file === file)?.folder;
    this.#editsOf(`${folder}/${lang}`, file).remove.add(entry.key);
  }

  /** The files whose text changes. */
  render(): TextFile[] {
    const isFlat = new Layout(this.#catalogs.fileFor(this.#catalogs.sourceLang, '')).isFlat;
    return [...this.#plans.values()].flatMap(({ file, edits }) => {
      const { source } = editFile(file, edits, isFlat);
      return source.text === file.source.text ? [] : [source];
    });
  }

  #editsOf(id: string, file: CatalogFile): Edits {
    let plan = this.#plans.get(id);
    if (!plan)
      this.#plans.set(
        id,
        (plan = { file, edits: { set: new Map(), remove: new Set(), lists: new Set() } }),
      );
    return plan.edits;
  }
}

import { type Splice, type TextFile, shownPath, shownPlace } from '@phrasebook/tooling';
import type { CatalogFile, Entry } from '../catalogs/catalog-file';
import type { Catalogs, Home, NamedFile } from '../catalogs/catalogs';
import { Layout } from '../catalogs/layout';
import { type Cutting, cuttingOf, paste, renamed, spliced, without } from './move-entries';
import { type Rename, isWithin, refuse } from './rename';

/** An entry that gets a new name, and where it goes. */
interface Move {
  readonly entry: Entry;
  readonly home: Home;
}

/** Gives the entries of every catalog their new names: in place where it can, or else by moving them. */
export class CatalogRename {
  /** The present state of each file, by the file as it was read. */
  readonly #drafts = new Map<CatalogFile, CatalogFile>();
  readonly #arrivals = new Map<CatalogFile, Map<string, Cutting>>();
  readonly #own: NamedFile[];

  constructor(
    private readonly rename: Rename,
    private readonly catalogs: Catalogs,
    private readonly rewrite: (key: string, text: string) => string,
  ) {
    this.#own = catalogs.files.filter((each) => !catalogs.isForeign(each));
  }

  /** Whether an entry goes to another file, which the app may load at another time. */
  changesFile = false;

  render(): TextFile[] {
    for (const each of this.#own)
      this.#drafts.set(each.file, this.#withoutTwins(each, this.#withReferences(each)));
    for (const each of this.#own) this.#moveWithin(each);
    const sample = this.#own.find(({ lang }) => lang === this.catalogs.sourceLang);
    const isFlat = !!sample && new Layout(sample.file).isFlat;
    for (const [file, cuttings] of this.#arrivals)
      this.#drafts.set(file, paste(this.#draftOf(file), cuttings, isFlat));
    for (const each of this.#own) this.#verify(each);
    return [...this.#drafts]
      .filter(([file, draft]) => draft.source.text !== file.source.text)
      .map(([, draft]) => draft.source);
  }

  #draftOf(file: CatalogFile): CatalogFile {
    return this.#drafts.get(file) ?? file;
  }

  #withReferences({ file, keyPrefix }: NamedFile): CatalogFile {
    const layout = new Layout(file);
    const splices = [...file.values.values()].flatMap(({ key, text, valueStart, end }) => {
      const fresh = text && this.rewrite(keyPrefix + key, text);
      return fresh && fresh !== text
        ? [{ start: valueStart, end, text: layout.literal(fresh) }]
        : [];
    });
    return spliced(file, splices);
  }

  /** Where `extract` has added the new key already, one of the two entries goes: the one without a text. */
  #withoutTwins({ lang, keyPrefix }: NamedFile, file: CatalogFile): CatalogFile {
    const { rename, catalogs } = this;
    const messages = catalogs.messages(lang);
    const losers = new Set<string>();
    for (const { key, entry } of messages.values()) {
      const twin = rename.covers(key) ? messages.get(rename.apply(key)) : undefined;
      if (!twin || rename.covers(twin.key)) continue;
      losers.add(entry.kind === 'null' && twin.entry.kind !== 'null' ? key : twin.key);
    }
    return without(
      file,
      [...file.values.keys()].filter((key) => losers.has(keyPrefix + key)),
    );
  }

  #moveWithin(named: NamedFile): void {
    const file = this.#draftOf(named.file);
    const layout = new Layout(file);
    const splices: Splice[] = [];
    const gone: string[] = [];
    for (const { entry, home } of this.#movesIn(named, file.root)) {
      const name =
        home.file === named.file ? this.#nameInPlace(layout, entry, home.name) : undefined;
      if (name !== undefined) {
        splices.push(renamed(layout, entry, name));
        continue;
      }
      const arrivals = this.#arrivals.get(home.file) ?? new Map<string, Cutting>();
      if (arrivals.has(home.name))
        refuse(
          `${shownPlace(file.placeOf(entry))}: "${entry.key}" is there twice. Make one entry of the two first.`,
        );
      this.#arrivals.set(home.file, arrivals.set(home.name, cuttingOf(layout, entry)));
      this.changesFile ||= home.file !== named.file;
      // As a plain value, a group or a list is taken out whole.
      splices.push({ start: entry.valueStart, end: entry.end, text: 'null' });
      gone.push(entry.key);
    }
    this.#drafts.set(named.file, without(spliced(file, splices), gone));
  }

  /** The outermost entries that can go as they are. */
  #movesIn(named: NamedFile, { children = [] }: Entry): Move[] {
    const { rename } = this;
    return children.flatMap((entry) => {
      const key = named.keyPrefix + entry.key;
      if (!rename.covers(key)) return isWithin(rename.from, key) ? this.#movesIn(named, entry) : [];
      const isGroup = entry.kind === 'group';
      // A group may become the whole of another file, whose prefix is then its name.
      if (isGroup && this.#prefixes().some((prefix) => prefix.startsWith(`${rename.apply(key)}.`)))
        return this.#movesIn(named, entry);
      const home = this.#homeOf(named, key);
      const isJoining =
        isGroup &&
        this.#draftOf(home.file).groups.has(home.name) &&
        !rename.covers(rename.apply(key)) &&
        !isWithin(key, rename.apply(key));
      return isJoining ? this.#movesIn(named, entry) : [{ entry, home }];
    });
  }

  /** An entry stays in its group if its new key is of that group, and a dot in its name suits the file. */
  #nameInPlace({ isFlat }: Layout, { parent, name }: Entry, key: string): string | undefined {
    const start = parent?.parent ? `${parent.key}.` : '';
    if (!key.startsWith(start)) return undefined;
    const rest = key.slice(start.length);
    const isNested = /^\S+\.\S+$/.test(rest) && !isFlat && !/^\S+\.\S+$/.test(name);
    return isNested ? undefined : rest;
  }

  #prefixes(): string[] {
    return [
      ...new Set([
        ...this.catalogs.prefixes.values(),
        ...this.#own.map(({ keyPrefix }) => keyPrefix),
      ]),
    ];
  }

  #homeOf({ file, lang, folder, part, keyPrefix }: NamedFile, key: string): Home {
    const fresh = this.rename.apply(key);
    const name = fresh.slice(keyPrefix.length);
    const entersPrefix = this.#prefixes().some(
      (prefix) => fresh.startsWith(prefix) && !key.startsWith(prefix),
    );
    // Merged files that share a group would overwrite each other in a loader that merges only the top.
    const [top] = name.split('.');
    const isOthersGroup =
      !!part &&
      !file.groups.has(top) &&
      this.#own.some(
        (each) =>
          each.lang === lang &&
          each.folder === folder &&
          each.keyPrefix === keyPrefix &&
          each.file.groups.has(top),
      );
    const stays = fresh.startsWith(keyPrefix) && !entersPrefix && !isOthersGroup;
    return stays ? { file, name } : this.catalogs.home(lang, fresh);
  }

  /** A fault here would damage people's work, so each text is looked up again under its new name. */
  #verify(named: NamedFile): void {
    for (const { key: local, text } of named.file.values.values()) {
      if (text === undefined) continue;
      const key = named.keyPrefix + local;
      const { file, name } = this.rename.covers(key)
        ? this.#homeOf(named, key)
        : { file: named.file, name: local };
      const isTwin = isWithin(key, this.rename.to) && !this.rename.covers(key);
      if (!isTwin && this.#draftOf(file).values.get(name)?.text !== this.rewrite(key, text))
        refuse(`${shownPath(named.file.source.path)}: "${key}" would lose its text.`);
    }
  }
}

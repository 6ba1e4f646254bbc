import { join } from 'node:path';
import { type IcuOptions, baseLangs, matchVariety } from '@phrasebook/syntax';
import { Failure, NO_FILE, type Place, readText, shownPath } from '@phrasebook/tooling';
import { copiedScopes } from '../libs/copies';
import type { Project } from '../project/project';
import { CatalogFile, type Entry } from './catalog-file';
import { type CatalogName, assertOneLayout, findCatalogNames } from './catalog-names';
import { type KeyUses, NO_USES } from './key-uses';
import { filePerLanguage } from './layouts/file-per-language';
import { Mounts } from './mounts';
import { choosePart } from './parts';

/** An entry, under the key that the app asks for. */
export interface Message {
  readonly key: string;
  readonly entry: Entry;
  readonly file: CatalogFile;
  /** A library's, so not the app's to change or translate. */
  readonly isForeign: boolean;
}

export interface NamedFile extends CatalogName {
  readonly file: CatalogFile;
  /** What the app puts before the keys in it: its scope's name, and its namespace. */
  readonly keyPrefix: string;
}

/** Where a key is written: the file, and its name there. */
export interface Home {
  readonly file: CatalogFile;
  readonly name: string;
}

export function placeOf({ file, entry }: Message): Place {
  return file.placeOf(entry);
}

export function choosePrefix(dir: string): string {
  const names = findCatalogNames(dir).filter(({ isVendor }) => !isVendor);
  const top = names.filter(({ folder }) => !folder);
  const prefixes = [...new Set((top.length ? top : names).map(({ prefix }) => prefix))];
  if (prefixes.length > 1) {
    const list = prefixes.map((prefix) => `"${prefix}"`).join(', ');
    throw new Failure(
      `The files in ${shownPath(dir)} have several prefixes: ${list}. Choose one with --prefix.`,
    );
  }
  return prefixes[0] ?? '';
}

/** All the catalogs of a project: a file or folder per language, and a folder per scope. */
export class Catalogs {
  readonly langs: string[];
  readonly sourceLang: string;
  /** How the app reads their messages. */
  readonly icu: IcuOptions;
  /** The prefix of each scope's keys, by its folder; the root's folder is `''`. */
  readonly prefixes = new Map<string, string>();
  readonly files: NamedFile[];

  readonly #project: Project;
  /** The scopes whose folders are copies of a library's. */
  readonly #copied: ReadonlySet<string>;
  readonly #filePrefix: string;
  readonly #messages = new Map<string, Map<string, Message>>();
  readonly #groups = new Map<string, Set<string>>();
  readonly #mounts: Mounts;
  readonly #own = new Map<string, NamedFile[]>();
  readonly #names = new Map<CatalogFile, NamedFile>();
  readonly #created = new Map<string, CatalogFile>();

  /**
   * @param scopes The scopes that the code declares, each with the name that its keys begin with.
   * @param uses What the code asks for.
   */
  constructor(
    project: Project,
    scopes: ReadonlyMap<string, string> = new Map(),
    uses: KeyUses = NO_USES,
  ) {
    const { dir, encoding } = (this.#project = project);
    this.icu = project.icu ?? {};
    this.#copied = copiedScopes(dir);
    this.#filePrefix = project.prefix ?? choosePrefix(dir);
    const files = findCatalogNames(dir, this.#filePrefix).map((name) => ({
      ...name,
      file: new CatalogFile(readText(join(dir, name.path), encoding)),
    }));
    const own = files.filter((each) => !this.isForeign(each));
    assertOneLayout(dir, own);
    const langs = [...new Set(own.map(({ lang }) => lang))];
    this.sourceLang = this.#chooseSourceLang(langs);
    this.langs = [...new Set([this.sourceLang, ...langs])];

    for (const folder of ['', ...scopes.keys(), ...files.map((each) => each.folder)]) {
      this.prefixes.set(folder, folder && `${scopes.get(folder) ?? folder}.`);
    }
    const parts = own.filter(({ part }) => part);
    this.#mounts = new Mounts(project, parts, this.sourceLang, this.prefixes, uses);
    this.files = files.map((each) => ({
      ...each,
      keyPrefix: this.#keyPrefix(each.folder, each.part),
    }));
    // As in the library, the root's own keys come first.
    const rank = (each: CatalogName): number => Number(!!each.folder || each.isVendor);
    for (const each of [...this.files].sort((a, b) => rank(b) - rank(a))) this.#add(each);
  }

  messages(lang: string): ReadonlyMap<string, Message> {
    return this.#messages.get(lang) ?? new Map();
  }

  text(lang: string, key: string): string | undefined {
    return this.#messages.get(lang)?.get(key)?.entry.text;
  }

  isGroup(lang: string, key: string): boolean {
    return !!this.#groups.get(lang)?.has(key);
  }

  /** The languages whose texts a regional one takes over: `de` for `de-CH`. */
  basesOf(lang: string): string[] {
    return baseLangs(lang, this.langs);
  }

  isForeign({ folder, isVendor }: Pick<CatalogName, 'folder' | 'isVendor'>): boolean {
    return isVendor || this.#copied.has(folder);
  }

  /** Whether the key names a text that is there, but by a name that no file could have. */
  isStray(key: string): boolean {
    if (this.messages(this.sourceLang).has(key)) return false;
    const [folder, prefix] = this.#scopeOf(key);
    return !!this.#mounts.namespacesOf(folder)?.isStray(key.slice(prefix.length));
  }

  /** Why the app may know the keys of these files by other names, and how to settle that. */
  doubtsAbout(files: readonly CatalogName[] = this.files): string[] {
    return this.#mounts.doubtsAbout(files.filter((each) => each.part && !this.isForeign(each)));
  }

  /** The files of a language that have a key. Merged files may repeat one. */
  holders(lang: string, key: string): Home[] {
    const known = this.#ownFileOf(lang, key);
    if (!known) return [];
    return this.#filesOf(lang, known.folder)
      .filter(({ keyPrefix }) => key.startsWith(keyPrefix))
      .map(({ file, keyPrefix }) => ({ file, name: key.slice(keyPrefix.length) }))
      .filter(({ file, name }) => file.values.has(name));
  }

  /** Where a key that a language lacks goes: where the source has it, or else among its kin. */
  home(lang: string, key: string): Home {
    const { folder, part } = this.#ownFileOf(this.sourceLang, key) ?? this.#placeNew(key);
    const file = this.fileFor(lang, folder, part);
    return { file, name: key.slice(this.#keyPrefix(folder, part).length) };
  }

  /** The file of a language in a folder: an empty one, named like the others, if there is none. */
  fileFor(lang: string, folder: string, part = ''): CatalogFile {
    const found = this.#filesOf(lang, folder).find((each) => each.part === part);
    if (found) return found.file;
    const id = `${folder}/${lang}/${part}`;
    let file = this.#created.get(id);
    if (!file) {
      const alike = this.files.filter((each) => !each.isVendor && !each.part === !part);
      const { layout = filePerLanguage, suffix = '.json' } =
        alike.find((each) => each.folder === folder && each.part === part) ?? alike.at(0) ?? {};
      const path = layout.pathOf({ folder, prefix: this.#filePrefix, lang, part, suffix });
      const source = { path: join(this.#project.dir, path), text: '', stamp: NO_FILE };
      file = new CatalogFile(source, this.#modelFor(folder, part));
      this.#created.set(id, file);
    }
    return file;
  }

  /** The source language's counterpart of a new file, or else another that has an entry to go by. */
  #modelFor(folder: string, part: string): CatalogFile | undefined {
    const counterpart = this.#filesOf(this.sourceLang, folder).filter((each) => each.part === part);
    const own = [...counterpart, ...this.files.filter((each) => !this.isForeign(each))];
    return (own.find(({ file }) => file.values.size) ?? own.at(0))?.file;
  }

  #filesOf(lang: string, folder: string): NamedFile[] {
    return this.#own.get(`${folder}/${lang}`) ?? [];
  }

  #ownFileOf(lang: string, key: string): NamedFile | undefined {
    const known = this.#messages.get(lang)?.get(key);
    return known && !known.isForeign ? this.#names.get(known.file) : undefined;
  }

  #keyPrefix(folder: string, part: string): string {
    const namespace = this.#mounts.namespacesOf(folder)?.prefixOf(part) ?? '';
    return (this.prefixes.get(folder) ?? '') + namespace;
  }

  #scopeOf(key: string): [folder: string, prefix: string] {
    return [...this.prefixes]
      .filter(([folder, prefix]) => key.startsWith(prefix) && !this.#copied.has(folder))
      .reduce((a, b) => (b[1].length > a[1].length ? b : a));
  }

  #placeNew(key: string): { folder: string; part: string } {
    const [folder, prefix] = this.#scopeOf(key);
    const parts = this.#filesOf(this.sourceLang, folder).filter(({ part }) => part);
    if (!parts.length) return { folder, part: '' };
    const local = key.slice(prefix.length);
    const part = this.#mounts.namespacesOf(folder)?.choose(local) ?? choosePart(parts, local);
    return { folder, part };
  }

  #add(name: NamedFile): void {
    const { lang, folder, part, file, isVendor, keyPrefix: prefix } = name;
    const id = `${folder}/${lang}${isVendor ? '.vendor' : ''}`;
    const siblings = this.#own.get(id) ?? [];
    const twin = siblings.find((each) => each.part === part);
    if (twin)
      throw new Failure(
        `${twin.path} and ${name.path} are both catalogs of "${lang}". Remove one.`,
      );
    this.#own.set(id, [...siblings, name]);
    this.#names.set(file, name);
    const messages = this.#messages.get(lang) ?? new Map<string, Message>();
    const groups = this.#groups.get(lang) ?? new Set<string>();
    const isForeign = this.isForeign(name);
    for (const [local, entry] of file.values) {
      const key = prefix + local;
      if (entry.kind !== 'null' || !messages.has(key))
        messages.set(key, { key, entry, file, isForeign });
    }
    for (const local of file.groups.keys()) groups.add(prefix + local);
    if (part && this.#mounts.namespacesOf(folder))
      for (const { index } of prefix.matchAll(/\./g)) groups.add(prefix.slice(0, index));
    this.#messages.set(lang, messages);
    this.#groups.set(lang, groups);
  }

  #chooseSourceLang(langs: string[]): string {
    const { sourceLang, localeHint, dir } = this.#project;
    if (!langs.length) return sourceLang ?? localeHint ?? 'en';
    const chosen = sourceLang
      ? matchVariety(sourceLang, langs)
      : ((localeHint && matchVariety(localeHint, langs)) ??
        (langs.includes('en') ? 'en' : matchVariety('en', langs)));
    if (chosen ?? (!sourceLang && langs.length === 1)) return chosen ?? langs[0];
    throw new Failure(
      `${shownPath(dir)} has catalogs for ${langs.join(', ')}. Name the one that texts are written in with --source-lang.`,
    );
  }
}

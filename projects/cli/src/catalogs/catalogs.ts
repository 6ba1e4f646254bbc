import { join } from 'node:path';
import { baseLangs, matchLang } from '@phrasebook/syntax';
import { Failure, type Place, readText, shownPath } from '@phrasebook/tooling';
import { copiedScopes } from '../libs/copies';
import type { Project } from '../project/project';
import { CatalogFile, type Entry } from './catalog-file';
import { type CatalogName, findCatalogNames } from './catalog-names';

/** An entry, under the key that the app asks for. */
export interface Message {
  readonly key: string;
  readonly entry: Entry;
  readonly file: CatalogFile;
  /** A library's, so not the app's to change or translate. */
  readonly isForeign: boolean;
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

/** All the catalogs of a project: a file per language, and a folder per scope. */
export class Catalogs {
  readonly langs: string[];
  readonly sourceLang: string;
  /** The prefix of each scope's keys, by its folder; the root's folder is `''`. */
  readonly prefixes = new Map<string, string>();
  readonly files: (CatalogName & { file: CatalogFile })[];

  readonly #project: Project;
  /** The scopes whose folders are copies of a library's. */
  readonly #copied: ReadonlySet<string>;
  readonly #filePrefix: string;
  readonly #messages = new Map<string, Map<string, Message>>();
  readonly #groups = new Map<string, Set<string>>();

  /** @param scopes The scopes that the code declares, each with the name that its keys begin with. */
  constructor(project: Project, scopes: ReadonlyMap<string, string> = new Map()) {
    const { dir, encoding } = (this.#project = project);
    this.#copied = copiedScopes(dir);
    this.#filePrefix = project.prefix ?? choosePrefix(dir);
    this.files = findCatalogNames(dir, this.#filePrefix).map((name) => ({
      ...name,
      file: new CatalogFile(readText(join(dir, name.path), encoding)),
    }));
    const own = this.files.filter((each) => !this.isForeign(each));
    const langs = [...new Set(own.map(({ lang }) => lang))];
    this.sourceLang = this.#chooseSourceLang(langs);
    this.langs = [...new Set([this.sourceLang, ...langs])];

    for (const folder of ['', ...scopes.keys(), ...this.files.map((each) => each.folder)]) {
      this.prefixes.set(folder, folder && `${scopes.get(folder) ?? folder}.`);
    }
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

  /** The folder of a key's file, and its name there: where it is already, or else its scope's. */
  home(lang: string, key: string): { folder: string; name: string } {
    const known = [lang, this.sourceLang]
      .map((each) => this.messages(each).get(key))
      .find((each) => each && !each.isForeign);
    const scopes = [...this.prefixes].filter(([folder, prefix]) =>
      known
        ? this.files.some((each) => each.file === known.file && each.folder === folder)
        : key.startsWith(prefix) && !this.#copied.has(folder),
    );
    const [folder, prefix] = scopes.reduce((a, b) => (b[1].length > a[1].length ? b : a));
    return { folder, name: key.slice(prefix.length) };
  }

  /** The file of a language in a folder: an empty one if there is none yet. */
  fileFor(lang: string, folder: string): CatalogFile {
    const own = this.files.filter(({ isVendor }) => !isVendor);
    const found = own.find((each) => each.lang === lang && each.folder === folder);
    const path = join(
      this.#project.dir,
      folder,
      this.#filePrefix + lang + (own[0]?.suffix ?? '.json'),
    );
    return found?.file ?? new CatalogFile({ path, text: '' });
  }

  #add(name: CatalogName & { file: CatalogFile }): void {
    const { lang, folder, file, isVendor } = name;
    const twin = this.files.find(
      (each) =>
        each !== name && each.lang === lang && each.folder === folder && each.isVendor === isVendor,
    );
    if (twin)
      throw new Failure(
        `${name.path} and ${twin.path} are both catalogs of "${lang}". Remove one.`,
      );
    const prefix = this.prefixes.get(folder) ?? '';
    const messages = this.#messages.get(lang) ?? new Map<string, Message>();
    const groups = this.#groups.get(lang) ?? new Set<string>();
    const isForeign = this.isForeign(name);
    for (const [local, entry] of file.values) {
      const key = prefix + local;
      if (entry.kind !== 'null' || !messages.has(key))
        messages.set(key, { key, entry, file, isForeign });
    }
    for (const local of file.groups.keys()) groups.add(prefix + local);
    this.#messages.set(lang, messages);
    this.#groups.set(lang, groups);
  }

  #chooseSourceLang(langs: string[]): string {
    const { sourceLang, localeHint, dir } = this.#project;
    if (!langs.length) return sourceLang ?? localeHint ?? 'en';
    const chosen = sourceLang
      ? matchLang(sourceLang, langs)
      : ((localeHint && matchLang(localeHint, langs)) ??
        (langs.includes('en') ? 'en' : matchLang('en', langs)));
    if (chosen ?? (!sourceLang && langs.length === 1)) return chosen ?? langs[0];
    throw new Failure(
      `${shownPath(dir)} has catalogs for ${langs.join(', ')}. Name the one that texts are written in with --source-lang.`,
    );
  }
}

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { TYPES_HEADER, catalogTexts, eolOf, keyTypes } from '@phrasebook/tooling';
import { type AppTraits, readTraits } from './app-traits';
import type { CatalogFiles } from './catalog-files';

/** The line that declares each key. */
type Members = Map<string, string>;

const MEMBER = /^ {4}("(?:[^"\\]|\\.)*"): .*;$/gm;
const BODY = /(?<=interface \w*TranslationKeys \{\r?\n)[^]*?(?=^ {2}\})/m;

function membersOf(text: string): Members {
  return new Map([...text.matchAll(MEMBER)].map(([line, key]) => [JSON.parse(key), line]));
}

/** `en.json` is the ending of `cart/en.json` and `messages.en.json`, but not of `golden.json`. */
function hasEnding(name: string, ending: string): boolean {
  return name.endsWith(ending) && /(^|[/._-])$/.test(name.slice(0, -ending.length));
}

/**
 * Carries what changes in the source language's catalogs over to the file of `phrasebook types`.
 * That also declares keys which only the code has, so it is edited and not written anew.
 */
export class TypesFile {
  #traits?: AppTraits;
  /** The source catalogs as they were at the last call. */
  #catalogs?: Map<string, string>;

  constructor(
    private readonly path: string,
    private readonly sourceRoot: string,
    private readonly lang: string,
  ) {}

  follow(files: CatalogFiles): void {
    const before = this.#catalogs;
    const now = this.#sourceCatalogs(files);
    this.#catalogs = now;
    if (before?.size === now.size && [...now].every(([name, json]) => before.get(name) === json))
      return;
    const text = existsSync(this.path) ? readFileSync(this.path, 'utf8') : '';
    if (!text.startsWith(TYPES_HEADER)) return;

    const declared = membersOf(text);
    const old = this.#members(before ?? now);
    const wanted = this.#members(now);
    for (const key of old.keys()) if (!wanted.has(key)) declared.delete(key);
    for (const [key, line] of wanted)
      if (!declared.has(key) || old.get(key) !== line) declared.set(key, line);
    this.#write(text, declared);
  }

  #sourceCatalogs(files: CatalogFiles): Map<string, string> {
    const catalogs = new Map<string, string>();
    // The libraries' copies come first, as the app's own texts outrank them.
    const names = [`${this.lang}.vendor.json`, `${this.lang}.json`].flatMap((ending) =>
      files.names().filter((name) => hasEnding(name, ending)),
    );
    for (const name of names) {
      const { status, body } = files.answer(name);
      if (status === 200) catalogs.set(name, body);
    }
    return catalogs;
  }

  #members(catalogs: Map<string, string>): Members {
    this.#traits ??= readTraits(this.sourceRoot);
    const { aliases } = this.#traits;
    const texts = [...catalogs].flatMap(([name, json]) => {
      const scope = posix.dirname(name);
      const prefix = scope === '.' ? '' : `${aliases.get(scope) ?? scope}.`;
      return catalogTexts(JSON.parse(json) as object, prefix);
    });
    return membersOf(keyTypes(new Map(texts), this.#traits));
  }

  /** Any write makes Angular compile, so a change of wording must cause none. */
  #write(text: string, members: Members): void {
    const eol = eolOf(text);
    const lines = [...members.keys()].sort().map((key) => members.get(key) + eol);
    const edited = text.replace(BODY, () => lines.join(''));
    if (edited !== text) writeFileSync(this.path, edited);
  }
}

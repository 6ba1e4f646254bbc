import { posix } from 'node:path';
import { globSync } from 'tinyglobby';

const FILE = /^(|.*?[._-])([a-z]{2,3}(?:[-_](?:[A-Za-z]{2,4}|\d{3}))*)(\.vendor)?(\.json[5c]?)$/;

/** `<folder>/<prefix><lang><suffix>`, relative to where it was looked for. */
export interface CatalogName {
  readonly path: string;
  readonly folder: string;
  readonly prefix: string;
  readonly lang: string;
  readonly suffix: string;
  /** The libraries' texts, joined by `phrasebook libs`. */
  readonly isVendor: boolean;
}

/** Apps use odd two-letter ids such as `cz`; three letters must be a language, unlike `app`. */
function isLanguage(id: string): boolean {
  const [first] = id.split(/[-_]/);
  return (
    first.length === 2 ||
    !!new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(first)
  );
}

function readName(path: string, knownPrefix?: string): CatalogName | undefined {
  const file = posix.basename(path);
  const folder = posix.dirname(path).replace(/^\.$/, '');
  if (knownPrefix !== undefined) {
    const [, lang, vendor, suffix] =
      /^([\w@-]+)(\.vendor)?(\.json[5c]?)$/.exec(file.slice(knownPrefix.length)) ?? [];
    if (!file.startsWith(knownPrefix) || !lang || !/^[a-z]{2,3}([-_@]|$)/i.test(lang))
      return undefined;
    return { path, folder, prefix: knownPrefix, lang, suffix, isVendor: !!vendor };
  }
  // In `app-de.json`, the first reading is the language "app-de".
  for (let start = 0; ;) {
    const [, prefix, lang, vendor, suffix] = FILE.exec(file.slice(start)) ?? [];
    if (!lang) return undefined;
    if (isLanguage(lang))
      return {
        path,
        folder,
        prefix: file.slice(0, start) + prefix,
        lang,
        suffix,
        isVendor: !!vendor,
      };
    start += prefix.length + 3;
  }
}

/** The files below a folder that are named for a language. With `prefix`, odd ids count too. */
export function findCatalogNames(dir: string, prefix?: string): CatalogName[] {
  return globSync('**/*.{json,json5,jsonc}', { cwd: dir, ignore: '**/node_modules/**' })
    .sort()
    .flatMap((path) => readName(path, prefix) ?? []);
}

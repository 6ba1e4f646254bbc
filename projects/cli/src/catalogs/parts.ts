import type { CatalogFile } from './catalog-file';
import { OWN_ID } from './layouts/folder-per-language';
import { lettersOf, withoutFolders } from './spellings';

/** One of the files that a language has in a folder of its own. */
export interface Part {
  readonly part: string;
  readonly file: CatalogFile;
}

const GENERAL = /^(global|common|shared|general|core|app|main|index|translations?|messages)$/i;

/** `admin/users` for `en/admin/users.en.json`. */
export function pathOfPart(part: string): string {
  return part.replace(new RegExp(`[._-]?${OWN_ID}`), '');
}

/** A file's name as a namespace, letter for letter: `admin.users`. */
export function nameOfPart(part: string): string {
  return pathOfPart(part).replaceAll('/', '.');
}

/** `user-management.json` and `userManagement.title`. */
export function isNamedFor(part: string, key: string): boolean {
  return lettersOf(withoutFolders(nameOfPart(part))) === lettersOf(key.split('.')[0]);
}

export function has({ values, groups }: CatalogFile, key: string): boolean {
  return groups.has(key) || (values.get(key)?.kind ?? 'null') !== 'null';
}

/** The file for a new key among merged ones: that of its nearest relatives, or the general one. */
export function choosePart(parts: readonly Part[], key: string): string {
  const best = (some: readonly Part[]): string =>
    (
      some.find(({ part }) => isNamedFor(part, key)) ??
      some.find(({ part }) => GENERAL.test(part)) ??
      some.reduce((a, b) => (b.file.values.size > a.file.values.size ? b : a))
    ).part;
  for (let end = key.lastIndexOf('.'); end > 0; end = key.lastIndexOf('.', end - 1)) {
    const group = key.slice(0, end);
    const relatives = parts.filter(
      ({ file }) => groupsOf(file).has(group) || file.values.has(group),
    );
    if (relatives.length) return best(relatives);
  }
  return best(parts);
}

const knownGroups = new WeakMap<CatalogFile, Set<string>>();

/** Flat keys have groups too. */
function groupsOf(file: CatalogFile): Set<string> {
  let groups = knownGroups.get(file);
  if (!groups) {
    groups = new Set(file.groups.keys());
    for (const key of file.values.keys())
      for (const { index } of key.matchAll(/\./g)) groups.add(key.slice(0, index));
    knownGroups.set(file, groups);
  }
  return groups;
}

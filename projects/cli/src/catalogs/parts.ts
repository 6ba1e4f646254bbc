import { Failure, shownPath } from '@phrasebook/tooling';
import type { CatalogFile } from './catalog-file';
import { OWN_ID } from './layouts/folder-per-language';

/** One of the files that a language has in a folder of its own. */
export interface Part {
  readonly part: string;
  readonly file: CatalogFile;
}

const GENERAL = /^(global|common|shared|general|core|app|main|index|translations?|messages)$/i;

/** What keys begin with where a file's name is their namespace. */
export function namespaceOf(part: string): string {
  const name = part.replace(new RegExp(`[._-]?${OWN_ID}`), '').replaceAll('/', '.');
  return name && `${name}.`;
}

/** `user-management.json` and `userManagement.title`. */
function isNamedFor(part: string, key: string): boolean {
  const letters = (text = ''): string => text.replace(/[-_]/g, '').toLowerCase();
  return letters(namespaceOf(part).split('.').at(-2)) === letters(key.split('.')[0]);
}

function has({ values, groups }: CatalogFile, key: string): boolean {
  return groups.has(key) || (values.get(key)?.kind ?? 'null') !== 'null';
}

/**
 * Whether the app puts each file's name before its keys, or merges the files as they are.
 * A wrong guess would make every key look unused, so it takes proof.
 * @param used The keys that the code asks for.
 */
export function areNamespaces(dir: string, parts: readonly Part[], used: string[]): boolean {
  const spaces = parts.map(({ part, file }) => ({ file, start: namespaceOf(part) }));
  const isWhole = (key: string): boolean => parts.some(({ file }) => has(file, key));
  const isSpaced = (key: string): boolean =>
    spaces.some(({ file, start }) => key.startsWith(start) && has(file, key.slice(start.length)));
  const whole = used.find((key) => isWhole(key) && !isSpaced(key));
  const spaced = used.find((key) => isSpaced(key) && !isWhole(key));
  const refuse = (reason: string): never => {
    throw new Failure(
      `It is not clear whether the names of the files in ${shownPath(dir)} are part of their keys. ${reason}`,
    );
  };
  if (whole && spaced)
    refuse(`The code uses "${spaced}", where it is, and "${whole}", where it is not. Correct one.`);
  if (whole ?? spaced) return !!spaced;

  const filled = parts.filter(({ file }) => file.values.size);
  const keysOf = ({ file }: Part): string[] => [...file.values.keys()];
  const named = filled.filter((each) => keysOf(each).some((key) => isNamedFor(each.part, key)));
  if (filled.length < 2 || named.length * 2 >= filled.length) return false;
  // Merged files could not have the same keys.
  const keys = filled.flatMap(keysOf);
  if (!used.length && !named.length && new Set(keys).size < keys.length) return true;
  return refuse('Name the code that uses them with --src.');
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

/** The file for a new key among namespaces, which may be a new one. */
export function chooseNamespace(parts: readonly Part[], key: string): string {
  const fitting = parts.map(({ part }) => part).filter((part) => key.startsWith(namespaceOf(part)));
  const part = fitting.sort((a, b) => b.length - a.length).at(0) ?? /^[\w-]+(?=\..)/.exec(key)?.[0];
  if (part) return part;
  throw new Failure(
    `"${key}" fits no catalog: here a key begins with the name of its file, as in "${namespaceOf(parts[0].part)}title". Nothing was changed.`,
  );
}

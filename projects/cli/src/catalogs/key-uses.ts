import type { Place } from '@phrasebook/tooling';
import type { CatalogFile } from './catalog-file';
import { type Part, has, nameOfPart } from './parts';
import { lettersOf, withoutFolders } from './spellings';

/** What the code says of its keys, and so of the names under which it mounts files. */
export interface KeyUses {
  readonly keys: ReadonlyMap<string, readonly Place[]>;
  /** The fixed starts of the keys that are built at run time. */
  readonly starts: readonly string[];
  /** Strings that may be keys, such as the labels of a menu. */
  readonly strings: readonly string[];
}

export const NO_USES: KeyUses = { keys: new Map(), starts: [], strings: [] };

/** The uses that begin with a scope's prefix, without it. */
export function usesWithin({ keys, starts, strings }: KeyUses, prefix: string): KeyUses {
  const within = (texts: readonly string[]): string[] =>
    texts.filter((text) => text.startsWith(prefix)).map((text) => text.slice(prefix.length));
  return {
    keys: new Map(within([...keys.keys()]).map((key) => [key, keys.get(prefix + key) ?? []])),
    starts: within(starts),
    strings: within(strings),
  };
}

/** A text that begins with some spelling of a file's name. */
export interface Reading {
  readonly text: string;
  readonly part: string;
  readonly file: CatalogFile;
  readonly namespace: string;
  /** What follows the namespace and its dot. */
  readonly rest: string;
}

export function findsText({ file, rest }: Reading): boolean {
  return has(file, rest);
}

export function startsText({ file, rest }: Reading): boolean {
  return [...file.values.keys()].some((key) => key.startsWith(rest));
}

/** Every way in which these texts could be keys below the name of a file. */
export function readingsOf(parts: readonly Part[], texts: Iterable<string>): Reading[] {
  const byLetters = new Map<string, Part[]>();
  const add = (name: string, part: Part): void =>
    void byLetters.set(lettersOf(name), [...(byLetters.get(lettersOf(name)) ?? []), part]);
  for (const each of parts) add(nameOfPart(each.part), each);
  // Beside `users.json`, `admin/users.json` cannot go by its last name alone.
  const taken = new Set(byLetters.keys());
  for (const each of parts) {
    const last = withoutFolders(nameOfPart(each.part));
    if (!taken.has(lettersOf(last))) add(last, each);
  }
  return [...texts].flatMap((text) =>
    [...text.matchAll(/\.|$/g)].flatMap(({ index }) => {
      const [namespace, rest] = [text.slice(0, index), text.slice(index + 1)];
      const named = byLetters.get(lettersOf(namespace)) ?? [];
      return named.map(({ part, file }) => ({ text, part, file, namespace, rest }));
    }),
  );
}

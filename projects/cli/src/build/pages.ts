import type { AppCode } from './app-code';

/** A lazy route, once for each lazy route whose code declares it. */
export interface Page {
  readonly path: string;
  readonly within?: number;
}

/** A set of pages, a bit for each. The shell has all bits, so it absorbs any other set. */
export type PageSet = bigint;
export const SHELL: PageSet = -1n;

export interface Pages {
  readonly list: readonly Page[];
  /** The pages on which a file may be loaded. One that the graph lacks may be loaded anywhere. */
  of(file: string): PageSet;
}

/** Route files that share route files multiply. Past this many pages, nothing is cut further. */
const MAX_PAGES = 2000;

export function findPages({ entries, files }: Pick<AppCode, 'entries' | 'files'>): Pages {
  const list: Page[] = [];
  const sets = new Map<string, PageSet>();

  /** Gives the page and those below it. */
  const visit = (starts: readonly string[], above: Set<string>[], index?: number): PageSet => {
    const own = new Set<string>();
    const add = (file: string): void => {
      if (!above.some((loaded) => loaded.has(file))) own.add(file);
    };
    const cuts = list.length < MAX_PAGES;
    starts.forEach(add);
    for (const file of own) {
      files.get(file)?.imports.forEach(add);
      if (!cuts) files.get(file)?.routes.forEach((route) => route.files.forEach(add));
    }
    let set = index === undefined ? SHELL : 1n << BigInt(index);
    for (const route of cuts ? [...own].flatMap((file) => files.get(file)?.routes ?? []) : [])
      set |= visit(
        route.files,
        [...above, own],
        list.push({ path: route.path, within: index }) - 1,
      );
    for (const file of own) sets.set(file, (sets.get(file) ?? 0n) | set);
    return set;
  };
  visit(entries, []);
  return { list, of: (file) => sets.get(file) ?? SHELL };
}

export function indexesOf(set: PageSet): number[] {
  return [...set.toString(2)].reverse().flatMap((bit, index) => (bit === '1' ? [index] : []));
}

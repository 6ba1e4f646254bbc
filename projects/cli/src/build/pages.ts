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

type Graph = Pick<AppCode, 'entries' | 'files'>;

function reachableFrom(starts: Iterable<string>, files: Graph['files']): Set<string> {
  const reached = new Set(starts);
  for (const path of reached) {
    const { imports = [], routes = [] } = files.get(path) ?? {};
    for (const next of [...imports, ...routes.flatMap((route) => route.files)]) reached.add(next);
  }
  return reached;
}

export function findPages({ entries, files }: Graph): Pages {
  const used = reachableFrom(entries, files);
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
      // A component that no template uses may be made in some other way, so it stays with its module.
      files
        .get(file)
        ?.declares.filter((each) => !used.has(each))
        .forEach(add);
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

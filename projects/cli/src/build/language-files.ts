import { createHash } from 'node:crypto';
import { type Tree, isTree } from './trees';

/** What is written for one language. */
export interface LanguageFiles {
  readonly lang: string;
  readonly chain: readonly string[];
  readonly folder: string;
  readonly whole: string;
  readonly parts: readonly string[];
}

/** The part of a key. A group that has none is shared out among the parts. */
export type PartOf = (key: string) => number | undefined;

function divide(group: Tree, partOf: PartOf, prefix = ''): Map<number, Tree> {
  const trees = new Map<number, Tree>();
  for (const name of Object.keys(group)) {
    const [key, value] = [prefix + name, group[name]];
    const put = (piece: Tree[string], part: number): void => {
      if (!trees.has(part)) trees.set(part, {});
      (trees.get(part) as Tree)[name] = piece;
    };
    if (isTree(value) && Object.keys(value).length) divide(value, partOf, `${key}.`).forEach(put);
    else put(value, partOf(key) ?? 0);
  }
  return trees;
}

/** @param texts The language's own texts, and those that fill its gaps, by language. */
export function languageFiles(
  chain: readonly string[],
  texts: ReadonlyMap<string, Tree>,
  partOf: PartOf,
  partCount: number,
): LanguageFiles {
  const contents = Array.from({ length: partCount }, (): Record<string, Tree> => ({}));
  const index = new Map<string, Set<number>>();
  for (const [lang, tree] of texts) {
    contents[0][lang] = {};
    for (const [part, piece] of divide(tree, partOf)) {
      contents[part][lang] = piece;
      for (const name of part ? Object.keys(piece) : []) {
        const [segment] = name.split('.', 1);
        index.set(segment, (index.get(segment) ?? new Set()).add(part));
      }
    }
  }
  const listed = Object.fromEntries(
    Array.from(index, ([segment, parts]) => [segment, [...parts].sort((a, b) => a - b)]),
  );
  const parts = contents.map((each, part) =>
    JSON.stringify({ texts: each, index: part || !index.size ? undefined : listed }),
  );
  const hash = createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 8);
  const [lang] = chain;
  const whole = JSON.stringify({ texts: Object.fromEntries(texts) });
  return { lang, chain, folder: `${lang}.${hash}`, whole, parts };
}

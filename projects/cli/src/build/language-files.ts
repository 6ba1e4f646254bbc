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

/** The part of a key. One that has none comes only with the whole language. */
export type PartOf = (key: string) => number | undefined;

function divide(group: Tree, partOf: PartOf, prefix = ''): Map<number, Tree> {
  const trees = new Map<number, Tree>();
  for (const name of Object.keys(group)) {
    const [key, value] = [prefix + name, group[name]];
    const put = (piece: Tree[string], part: number): void => {
      if (!trees.has(part)) trees.set(part, {});
      (trees.get(part) as Tree)[name] = piece;
    };
    const part = partOf(key);
    if (isTree(value) && Object.keys(value).length) divide(value, partOf, `${key}.`).forEach(put);
    else if (part !== undefined) put(value, part);
  }
  return trees;
}

/** The version of the files. The library refuses any other, so change it with their shape. */
export const FORMAT = 1;

/** How the keys of an app are shared out. */
export interface Split {
  readonly partOf: PartOf;
  /** With only one part, the shell, a language is not split. */
  readonly partCount: number;
  /** The groups that go into one part together. */
  readonly groups: readonly string[];
}

/** @param texts The language's own texts, then those that fill its gaps, by language. */
export function languageFiles(
  chain: readonly string[],
  texts: ReadonlyMap<string, Tree>,
  { partOf, partCount, groups }: Split,
): LanguageFiles {
  const [lang] = chain;
  const contents = Array.from({ length: partCount }, (): Record<string, Tree> => ({}));
  for (const [each, tree] of texts) {
    // An app that is not split loads its language whole, beside a shell that only fills the gaps.
    if (each === lang && partCount === 1) continue;
    for (const [part, piece] of divide(tree, partOf)) contents[part][each] = piece;
  }
  const parts = contents.map((content, part) => {
    const own = partCount > 1 ? groups.filter((group) => partOf(group) === part) : [];
    return JSON.stringify({ format: FORMAT, texts: content, groups: own.length ? own : undefined });
  });
  const whole = JSON.stringify({ format: FORMAT, texts: { [lang]: texts.get(lang) } });
  const hash = createHash('sha256')
    .update([whole, ...parts].join('\n'))
    .digest('hex');
  return { lang, chain, folder: `${lang}.${hash.slice(0, 8)}`, whole, parts };
}

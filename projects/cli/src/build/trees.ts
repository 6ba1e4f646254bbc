import { mergeCatalogs } from '@phrasebook/syntax';
import type { Entry } from '../catalogs/catalog-file';
import type { Catalogs, NamedFile } from '../catalogs/catalogs';

export type Value = string | number | boolean | null | Value[] | Tree;
export interface Tree {
  [name: string]: Value;
}

export function isTree(value: unknown): value is Tree {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}

function valueOf({ kind, text, children = [], valueStart, end }: Entry, source: string): Value {
  if (kind === 'text') return text ?? '';
  if (kind === 'null') return null;
  if (kind === 'list') return children.map((child) => valueOf(child, source));
  if (kind === 'other') {
    const written = source.slice(valueStart, end);
    if (/^(true|false)$/.test(written)) return written === 'true';
    // JSON5 allows a sign before a hexadecimal number, and `Number` does not.
    return written.startsWith('-') ? -Number(written.slice(1)) : Number(written.replace('+0', '0'));
  }
  const tree: Tree = {};
  for (const child of children)
    if (child.name !== '__proto__') tree[child.name] = valueOf(child, source);
  return tree;
}

function treeOf({ file, keyPrefix }: NamedFile): Tree {
  const spaces = keyPrefix.split('.').slice(0, -1);
  return spaces.reduceRight(
    (tree, name) => ({ [name]: tree }),
    valueOf(file.root, file.source.text) as Tree,
  );
}

/** What the root's loader gives for each language: its files, over those of libraries. */
export function rootTrees(catalogs: Catalogs): Map<string, Tree> {
  const trees = new Map<string, Tree>();
  for (const lang of [...catalogs.langs].sort()) {
    const files = catalogs.files.filter((each) => each.lang === lang && !each.folder);
    if (files.every(({ isVendor }) => isVendor)) continue;
    const all = files.sort((a, b) => Number(b.isVendor) - Number(a.isVendor)).map(treeOf);
    trees.set(lang, all.length > 1 ? (mergeCatalogs(...all) as Tree) : all[0]);
  }
  return trees;
}

/** Visits all that a tree holds, in lists too, under the key that finds it. */
export function walk(
  tree: Tree | Value[],
  visit: (key: string, value: Value) => void,
  prefix = '',
): void {
  for (const name of Object.keys(tree)) {
    const value = (tree as Tree)[name];
    const key = prefix + name;
    visit(key, value);
    if (value && typeof value === 'object') walk(value, visit, `${key}.`);
  }
}

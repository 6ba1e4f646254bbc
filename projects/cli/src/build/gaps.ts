import { type IcuOptions, baseLangs, findValue, isIcu } from '@phrasebook/syntax';
import { readSyntax } from '@phrasebook/tooling';
import type { LanguageSetup } from './language-setup';
import { type Tree, type Value, isTree, walk } from './trees';

/** The languages in which the runtime looks for a text, in its order. */
export function chainOf(lang: string, setup: LanguageSetup, langs: readonly string[]): string[] {
  const known = [...(setup.known ?? langs), ...setup.fallbacks];
  const heads = [lang, ...(setup.usesFallbacks ? setup.fallbacks : [])];
  return [...new Set(heads.flatMap((head) => [head, ...baseLangs(head, known)]))];
}

export interface GapRules {
  readonly emptyIsMissing: boolean;
  readonly icu: IcuOptions;
  readonly wholes: ReadonlySet<string>;
}

/** What a language adds to those before it in a chain, in its own shape. */
export function gapsOf(
  tree: Tree,
  before: readonly Tree[],
  { emptyIsMissing, icu, wholes }: GapRules,
): Tree {
  const answers = (value: unknown): boolean =>
    typeof value === 'string'
      ? !(emptyIsMissing && !value) && !(isIcu(value, icu) && readSyntax(value, icu).error)
      : value !== undefined;
  const isGap = (key: string): boolean => !before.some((each) => answers(findValue(each, key)));
  const hasGap = (list: Value[], key: string): boolean => {
    let found = false;
    walk(list, (inner, value) => (found ||= value !== null && isGap(inner)), `${key}.`);
    return found;
  };

  const pick = (group: Tree, prefix: string): Tree => {
    const picked: Tree = {};
    for (const name of Object.keys(group)) {
      const [key, value] = [prefix + name, group[name]];
      if (isTree(value) && !(wholes.has(key) && isGap(key))) {
        const inner = pick(value, `${key}.`);
        if (Object.keys(inner).length) picked[name] = inner;
      } else if (value !== null && (isGap(key) || (Array.isArray(value) && hasGap(value, key))))
        picked[name] = value;
    }
    return picked;
  };
  return pick(tree, '');
}

import type { Catalogs } from '../catalogs/catalogs';
import { readSyntax } from '../catalogs/message-syntax';
import { type Need, type Sources, findNeeds, join } from './needs';
import { SHELL } from './pages';
import { type Tree, walk } from './trees';

/** What goes into one part together: a key, a list, or a group that is read whole. */
export interface Unit {
  need: Need;
  keys: number;
  /** About its size in one language. */
  bytes: number;
}

export interface Units {
  /** The unit of each key, and of each group that is or lies in one. */
  readonly of: ReadonlyMap<string, Unit>;
  /** The lists, and the groups that may be read whole. */
  readonly wholes: ReadonlySet<string>;
}

function outermost(key: string, wholes: ReadonlySet<string>): string {
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1))
    if (wholes.has(key.slice(0, dot))) return key.slice(0, dot);
  return key;
}

/** A text that names another key needs it wherever it goes itself. */
function followReferences(units: Units['of'], texts: Iterable<[string, string]>): void {
  const targets = new Map<Unit, Set<Unit>>();
  for (const [key, text] of texts) {
    const unit = units.get(key);
    if (!unit) continue;
    for (const name of readSyntax(text).printed) {
      const target = units.get(name);
      if (target) targets.set(unit, (targets.get(unit) ?? new Set()).add(target));
    }
  }
  const queue = new Set(targets.keys());
  for (const unit of queue) {
    queue.delete(unit);
    const { pages, hold } = unit.need;
    for (const target of targets.get(unit) ?? []) {
      const before = target.need.pages;
      target.need = join(target.need, { pages, hold: hold && { reason: 'reference' } });
      if (target.need.pages !== before) queue.add(target);
    }
  }
}

function* textsWithBraces(catalogs: Catalogs, { usage }: Sources): Generator<[string, string]> {
  for (const [key, { text }] of usage.definitions) yield [key, text];
  for (const lang of catalogs.langs)
    for (const { key, entry } of catalogs.messages(lang).values())
      if (entry.text?.includes('{')) yield [key, entry.text];
}

export function findUnits(trees: ReadonlyMap<string, Tree>, catalogs: Catalogs, sources: Sources): Units {
  const sizes = new Map<string, number>();
  const groups = new Set<string>();
  const lists = new Set<string>();
  for (const tree of trees.values())
    walk(tree, (key, value) => {
      if (value && typeof value === 'object') {
        groups.add(key);
        if (Array.isArray(value)) lists.add(key);
        if (!Object.keys(value).length && !sizes.has(key)) sizes.set(key, 0);
      } else if (!sizes.get(key))
        sizes.set(key, value === null ? 0 : key.length - key.lastIndexOf('.') + `${value}`.length + 5);
    });
  // A scope's text, or one in the code, may name a key of the root.
  const hasReferences = sources.usage.features.has('withKeyReferences');
  const texts = hasReferences ? [...textsWithBraces(catalogs, sources)] : [];
  const keys = new Set([...sizes.keys(), ...texts.map(([key]) => key)]);
  const needs = findNeeds(keys, groups, sources);
  const wholes = new Set([...lists, ...needs.groups]);

  const of = new Map<string, Unit>();
  for (const key of keys) {
    const id = outermost(key, wholes);
    const unit = of.get(id) ?? { need: { pages: 0n }, keys: 0, bytes: 0 };
    of.set(id, unit).set(key, unit);
    unit.need = join(unit.need, needs.keys.get(key) ?? { pages: SHELL, hold: { reason: 'unnamed' } });
    unit.keys += Number(sizes.has(key));
    unit.bytes += sizes.get(key) ?? 0;
  }
  followReferences(of, texts);
  return { of, wholes };
}

import { findValue } from '@phrasebook/syntax';
import { readSyntax } from '@phrasebook/tooling';
import type { Catalogs } from '../catalogs/catalogs';
import { type Need, NO_NEED, Needs, type Sources, UNNAMED, join } from './needs';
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
  /** Those of the groups that lie in no other. */
  readonly groups: readonly string[];
}

type References = [from: string, to: string][];

function outermost(key: string, wholes: ReadonlySet<string>): string {
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1))
    if (wholes.has(key.slice(0, dot))) return key.slice(0, dot);
  return key;
}

/** A text that names another key needs it wherever it goes itself. */
function followReferences(units: Units['of'], references: References): void {
  const targets = new Map<Unit, Set<Unit>>();
  for (const [key, name] of references) {
    const [unit, target] = [units.get(key), units.get(name)];
    if (unit && target) targets.set(unit, (targets.get(unit) ?? new Set()).add(target));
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

/** `@:common.save` or `$t(common.save)`: however a compiler spells a reference, the key is in it. */
const DOTTED = /[\w-]+(?:\.[\w-]+)+/g;

/** A scope's text, or one in the code, may name a key of the root too. */
function findReferences(catalogs: Catalogs, { usage }: Sources): References {
  const references: References = [];
  const hasFeature = usage.features.has('withKeyReferences');
  const isKey = (name: string): boolean =>
    catalogs.langs.some((lang) => catalogs.messages(lang).has(name));
  const read = (key: string, text = ''): void => {
    const printed = hasFeature && text.includes('{') ? readSyntax(text, catalogs.icu).printed : [];
    const dotted = /\w\.\w/.test(text) ? (text.match(DOTTED) ?? []) : [];
    for (const name of [...printed, ...dotted]) if (isKey(name)) references.push([key, name]);
  };
  for (const [key, { text }] of usage.definitions) read(key, text);
  for (const lang of catalogs.langs)
    for (const { key, entry } of catalogs.messages(lang).values()) read(key, entry.text);
  return references;
}

export function findUnits(
  trees: ReadonlyMap<string, Tree>,
  catalogs: Catalogs,
  sources: Sources,
): Units {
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
        sizes.set(
          key,
          value === null ? 0 : key.length - key.lastIndexOf('.') + `${value}`.length + 5,
        );
    });
  const references = findReferences(catalogs, sources);
  const keys = new Set([...sizes.keys(), ...references.flat()]);
  // Translations keep keys that the source language has dropped. When no code names them either,
  // they would only make that language's shell larger, so they come with the whole language alone.
  const source = trees.get(catalogs.sourceLang);
  const isInSource = (key: string): boolean => !source || findValue(source, key) !== undefined;
  const needs = new Needs(keys, groups, sources);
  const referred = new Set(references.map(([, name]) => name));
  const isUnnamed = (key: string): boolean =>
    !needs.named.has(key) && !referred.has(key) && isInSource(key);
  const wholes = new Set([...lists, ...needs.groups]);

  const of = new Map<string, Unit>();
  for (const key of keys) {
    const id = outermost(key, wholes);
    const unit = of.get(id) ?? { need: NO_NEED, keys: 0, bytes: 0 };
    of.set(id, unit).set(key, unit);
    unit.need = join(unit.need, needs.keys.get(key));
    if (isUnnamed(key)) unit.need = join(unit.need, UNNAMED);
    unit.keys += Number(sizes.has(key));
    unit.bytes += sizes.get(key) ?? 0;
  }
  followReferences(of, references);
  // Texts that only name each other.
  const orphans = [...of].filter(([key, { need }]) => !need.pages && isInSource(key));
  for (const [, unit] of orphans) unit.need = UNNAMED;
  if (orphans.length) followReferences(of, references);
  for (const [key, { need }] of of) if (!need.pages) of.delete(key);
  const outer = [...needs.groups].filter(
    (key) => !lists.has(key) && outermost(key, wholes) === key,
  );
  return { of, wholes, groups: outer };
}

import { type Place, isInside } from '@phrasebook/tooling';
import type { Baseline } from '../checks/baseline';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { providedLabels } from '../usage/material-labels';
import { KeyIndex } from '../usage/reach';
import { findSentences } from './sentence-keys';

/** A key that the code names and no language has a text for. */
export interface MissingKey {
  /** In a key that is built at run time, `*` stands for what is not known. */
  readonly key: string;
  readonly places: readonly Place[];
  /** The widest group around it that no language has. */
  readonly group?: string;
  readonly isBuilt: boolean;
}

function groupsAround(key: string): string[] {
  return Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index));
}

/** Tells the keys that get their texts from elsewhere than the root's catalogs. */
function findSupplied({ catalogs, usage }: Loaded): (key: string) => boolean {
  const labels = providedLabels(usage);
  const scopes = [...catalogs.prefixes.values()].filter(Boolean);
  return (key) =>
    labels.has(key) ||
    usage.definitions.has(key) ||
    usage.isExternal(key) ||
    groupsAround(key).some((group) => usage.supplied.has(group)) ||
    scopes.some((prefix) => `${key}.`.startsWith(prefix));
}

/** Apps that share catalogs are read together, but one must not fail for another's keys. */
function findOwnPlaces({ members = [], project }: Project): (place: Place) => boolean {
  const own = members.find(({ name }) => name === project)?.sourceRoot;
  const others = members
    .map(({ sourceRoot }) => sourceRoot)
    .filter((root) => own && !isInside(own, root));
  return ({ file }) => !others.some((root) => isInside(file, root));
}

export function findMissingKeys(project: Project, loaded: Loaded): MissingKey[] {
  const { catalogs, usage } = loaded;
  const known = new Set([...usage.definitions.keys(), ...usage.supplied]);
  for (const key of providedLabels(usage).keys()) known.add(key);
  for (const lang of catalogs.langs)
    for (const { key, entry } of catalogs.messages(lang).values())
      if (entry.kind !== 'null') known.add(key);
  const groups = new Set([...known].flatMap(groupsAround));
  const index = new KeyIndex([...known, ...groups]);
  const absentGroup = (key: string): string | undefined =>
    groupsAround(key).find((group) => !groups.has(group));
  const has = (key: string): boolean =>
    known.has(key) || catalogs.langs.some((lang) => catalogs.isGroup(lang, key));

  const missing = new Map<string, MissingKey>();
  for (const [key, places] of usage.keys)
    if (!has(key)) missing.set(key, { key, places, group: absentGroup(key), isBuilt: false });
  for (const { pattern, place } of usage.built) {
    // Without a group at its start, it may as well be a text that is put together.
    if (!pattern[0].includes('.') || index.matching(pattern).length) continue;
    const key = pattern.join('*');
    const places = [...(missing.get(key)?.places ?? []), place];
    missing.set(key, { key, places, group: absentGroup(pattern[0]), isBuilt: true });
  }

  const [isSupplied, isSentence] = [findSupplied(loaded), findSentences(loaded)];
  const isOwn = findOwnPlaces(project);
  return [...missing.values()]
    .filter(({ key }) => !isSupplied(key) && !isSentence(key))
    .map((each) => ({ ...each, places: each.places.filter(isOwn) }))
    .filter(({ places }) => places.length);
}

/** The keys that `check` has written to a baseline. One that is `null` is untranslated there. */
export function acceptedKeys(baseline: Baseline, sourceLang: string): Set<string> {
  return new Set([
    ...baseline.keysOf('missing'),
    ...baseline.keysOf('built-key'),
    ...baseline.keysOf('untranslated', sourceLang),
  ]);
}

/** One key in an absent group may be a slip of the pen. Several, or a built one, are a lost file. */
export function absentGroups(missing: readonly MissingKey[]): string[] {
  const seen = new Set<string>();
  const absent = new Set<string>();
  for (const { group, isBuilt } of missing) {
    if (group === undefined) continue;
    if (isBuilt || seen.has(group)) absent.add(group);
    seen.add(group);
  }
  return [...absent];
}

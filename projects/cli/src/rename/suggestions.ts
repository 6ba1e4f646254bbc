import type { LockFile } from '../catalogs/lock-file';
import { type Loaded, load } from '../project/load';
import type { Project } from '../project/project';
import { type Reach, reachOf } from '../usage/reach';
import { Rename, SPECIAL } from './rename';
import { whyTaken } from './vet-rename';

/** The keys that no call names and that have a translation, which is all that a rename would save. */
function translatedStrays({ catalogs, usage }: Loaded): Set<string> {
  const langs = catalogs.langs.filter((lang) => lang !== catalogs.sourceLang);
  const messages = langs.flatMap((lang) => [...catalogs.messages(lang).values()]);
  return new Set(
    messages
      .filter(({ key, entry, isForeign }) => entry.text && !isForeign && !usage.keys.has(key))
      .map(({ key }) => key),
  );
}

/** Pairs each new key with the strays that have its source text, or had it as the lock tells. */
function pairsOf(loaded: Loaded, lock: LockFile, added: readonly string[]): Rename[] {
  const { catalogs, usage } = loaded;
  const sourceOf = (key: string): string | undefined => catalogs.text(catalogs.sourceLang, key);
  const strays = added.length ? [...translatedStrays(loaded)] : [];
  const byText = new Map<string | undefined, string[]>();
  for (const key of strays) {
    if (!byText.has(sourceOf(key))) byText.set(sourceOf(key), []);
    byText.get(sourceOf(key))?.push(key);
  }
  const orphansOf = lock.indexBySource(byText.get(undefined) ?? []);
  return added.flatMap((to) => {
    const text = usage.definitions.get(to)?.text ?? sourceOf(to);
    const isTranslated = catalogs.langs.some(
      (lang) => lang !== catalogs.sourceLang && catalogs.text(lang, to),
    );
    if (!text || isTranslated || SPECIAL.test(to)) return [];
    return [...(byText.get(text) ?? []), ...orphansOf(text)].map((from) => new Rename(from, to));
  });
}

/** Of several keys with one text, the last segment tells which became which. */
function unambiguous(pairs: readonly Rename[]): Rename[] {
  const last = (key: string): string => key.slice(key.lastIndexOf('.') + 1);
  const isAlone = (pair: Rename, among: readonly Rename[]): boolean =>
    !among.some((other) => other !== pair && (other.from === pair.from || other.to === pair.to));
  const namesakes = pairs.filter(({ from, to }) => last(from) === last(to));
  return pairs.filter((pair) => isAlone(pair, namesakes.includes(pair) ? namesakes : pairs));
}

/** One command for a group, if all of it has gone the same way. */
function byGroup(pairs: readonly Rename[], loaded: Loaded): Rename[] {
  const { catalogs, usage } = loaded;
  const keys = catalogs.langs.flatMap((lang) => [...catalogs.messages(lang).keys()]);
  const groupOf = (key: string): string => key.slice(0, Math.max(key.lastIndexOf('.'), 0));
  const found: Rename[] = [];
  for (const pair of pairs) {
    if (found.some((each) => each.covers(pair.from))) continue;
    const group = new Rename(groupOf(pair.from), groupOf(pair.to));
    const members = pairs.filter(({ from }) => group.covers(from));
    const isWhole =
      members.length > 1 &&
      !!group.to &&
      !catalogs.files.some(({ keyPrefix }) => keyPrefix.startsWith(`${group.from}.`)) &&
      keys.every(
        (key) =>
          !group.covers(key) ||
          members.some(({ from, to }) => from === key && to === group.apply(key)),
      ) &&
      ![...usage.keys.keys()].some(
        (key) =>
          group.covers(key) ||
          (key.startsWith(`${group.to}.`) && !members.some(({ to }) => to === key)),
      );
    found.push(isWhole && !whyTaken(group, loaded) ? group : pair);
  }
  return found;
}

/** The keys that seem to have been renamed by hand, and have left their translations behind. */
export async function findRenames(
  project: Project,
  loaded: Loaded,
  lock: LockFile,
  added: readonly string[],
  reach?: Reach,
): Promise<Rename[]> {
  const pairs = pairsOf(loaded, lock, added);
  if (!pairs.length) return [];
  // Reading every string takes time, so it waits until there is something to rule out.
  const { reached, probablyUnused } =
    reach ?? reachOf(await load(project, { findsUnused: true }), project.keep);
  const gone = pairs.filter(({ from }) => !reached.has(from) || probablyUnused.has(from));
  return byGroup(unambiguous(gone), loaded).filter((each) => !whyTaken(each, loaded));
}

function quoted(name: string): string {
  return /^[\w.-]+$/.test(name) ? name : `'${name.replaceAll("'", `'\\''`)}'`;
}

export function suggestion(
  { from, to }: Rename,
  { members = [], neighbours = [] }: Project,
  isPruning: boolean,
): string[] {
  const flag =
    members.length && neighbours.some(({ isLibrary }) => !isLibrary)
      ? ` --project ${members[0].name}`
      : '';
  return [
    `"${to}" has the source text of "${from}", which is no longer used${isPruning ? ' and is kept this once' : ''}. To carry its translations over:`,
    `  phrasebook rename ${quoted(from)} ${quoted(to)}${flag}`,
  ];
}

import { Failure, shownPath, shownPlace } from '@phrasebook/tooling';
import { CatalogWriter } from '../catalogs/catalog-writer';
import type { Message } from '../catalogs/catalogs';
import { LockFile } from '../catalogs/lock-file';
import { updatedTypes } from '../catalogs/types-file';
import { type Report, count } from '../output';
import { type Loaded, load } from '../project/load';
import type { Project } from '../project/project';
import type { Rename } from '../rename/rename';
import { findRenames, suggestion } from '../rename/suggestions';
import { type Reach, reachOf } from '../usage/reach';
import type { Witness } from '../usage/strings';
import type { Usage } from '../usage/usage';

export interface ExtractOptions {
  prune?: boolean;
  pruneProbablyUnused?: boolean;
  dryRun?: boolean;
}

type Changes = Record<'added' | 'updated' | 'removed', Set<string>>;

const SIGNS = { added: '+', updated: '~', removed: '-' };

/** A key without a text is written as `null`, which falls back; `""` would be a translation. */
function addKeys({ catalogs, usage }: Loaded, writer: CatalogWriter, changes: Changes): void {
  const { sourceLang } = catalogs;
  const source = catalogs.messages(sourceLang);
  // A regional catalog holds only what differs from its base.
  const langs = catalogs.langs.filter(
    (lang) => lang === sourceLang || !catalogs.basesOf(lang).length,
  );
  for (const key of usage.keys.keys()) {
    const known = source.get(key);
    if (
      known
        ? known.isForeign || known.entry.parent?.kind === 'list'
        : catalogs.isGroup(sourceLang, key) ||
          usage.isExternal(key) ||
          (usage.isLabel(key) && !usage.definitions.has(key))
    )
      continue;
    // A label needs no entry in a language that leaves it alone.
    for (const lang of usage.isLabel(key) ? [sourceLang] : langs) {
      const text = lang === sourceLang ? usage.definitions.get(key)?.text : undefined;
      const old = catalogs.messages(lang).get(key);
      if (old && (text === undefined || text === old.entry.text)) continue;
      if (writer.set(lang, key, text ?? null)) changes[old ? 'updated' : 'added'].add(key);
    }
  }
}

function isInList({ entry }: Message): boolean {
  for (let owner = entry.parent; owner; owner = owner.parent)
    if (owner.kind === 'list') return true;
  return false;
}

function assertKeysKnown(usage: Usage): void {
  const broken = usage.problems.find(({ rule }) => rule === 'syntax');
  if (broken)
    throw new Failure(
      `${shownPlace(broken.place)}: ${broken.message}\nIts keys are not known, so nothing was changed.`,
    );
  if (usage.unresolved.length) {
    const lines = usage.unresolved.map(
      ({ specifier, place }) => `${shownPlace(place)}: "${specifier}" cannot be resolved.`,
    );
    throw new Failure(
      `${lines.slice(0, 10).join('\n')}\nIts keys are not known, so nothing was changed. Correct the import or "paths" in the tsconfig, or build what it names.`,
    );
  }
}

/** Gives the keys that it keeps in doubt. */
function pruneKeys(
  loaded: Loaded,
  { reached, doubts, probablyUnused }: Reach,
  { pruneProbablyUnused }: ExtractOptions,
  writer: CatalogWriter,
  changes: Changes,
  renamed: readonly Rename[],
): Map<string, Witness> {
  const { catalogs, usage, borrowed } = loaded;
  assertKeysKnown(usage);
  if (borrowed) assertKeysKnown(borrowed);
  if (!usage.keys.size && !usage.built.length)
    throw new Failure('The sources use no key at all, so nothing was changed. Check --src.');
  const isKept = (key: string): boolean =>
    (reached.has(key) && !(pruneProbablyUnused && probablyUnused.has(key))) ||
    renamed.some((each) => each.covers(key));
  // A folder that no code reaches as a scope may be another loader's, whose keys have no prefix.
  const isInUse = (folder: string): boolean =>
    usage.scopes.has(folder) || [...usage.keys.keys()].some((key) => key.startsWith(`${folder}.`));
  const spared = new Set(
    catalogs.files.filter(({ folder }) => folder && !isInUse(folder)).map(({ file }) => file),
  );
  for (const lang of catalogs.langs) {
    for (const message of catalogs.messages(lang).values()) {
      if (spared.has(message.file)) continue;
      // Taking an item out of a list would renumber the others.
      if (isKept(message.key) || message.isForeign || isInList(message)) continue;
      writer.remove(lang, message);
      changes.removed.add(message.key);
    }
  }
  return new Map([...doubts].filter(([key]) => !changes.removed.has(key)));
}

function explain(doubts: Map<string, Witness>): string[] {
  if (!doubts.size) return [];
  const examples = [...doubts].slice(0, 5);
  return [
    `Kept ${count(doubts.size, 'key')} in doubt${doubts.size > examples.length ? ' (--json lists all)' : ''}:`,
    ...examples.map(
      ([key, { text, file }]) => `? ${key}: ${JSON.stringify(text)} stands in ${shownPath(file)}`,
    ),
  ];
}

export async function extract(project: Project, options: ExtractOptions): Promise<Report> {
  const { prune, dryRun } = options;
  if (!project.src.length)
    throw new Failure('There is no angular.json here. Name the sources with --src.');
  const loaded = await load(project, { mayBeEmpty: true, findsUnused: prune, findsErrors: true });
  const { usage } = loaded;
  const writer = new CatalogWriter(loaded.catalogs);
  const changes: Changes = { added: new Set(), updated: new Set(), removed: new Set() };
  addKeys(loaded, writer, changes);
  const reach = prune ? reachOf(loaded, project.keep) : undefined;
  const lock = new LockFile(project, loaded.catalogs);
  const renamed = await findRenames(
    project,
    loaded,
    lock,
    [...changes.added, ...changes.updated],
    reach,
  );
  const doubts = reach && pruneKeys(loaded, reach, options, writer, changes, renamed);
  const probable = options.pruneProbablyUnused ? 0 : (reach?.probablyUnused.size ?? 0);
  // It sees the source texts as they were, so those that change now make their translations stale.
  lock.refresh((key) => !changes.removed.has(key));
  const files = [...writer.render(), ...lock.render()];
  files.push(...updatedTypes(project, loaded, writer.sourceChanges));
  if (!dryRun) await loaded.save(files);

  const problems = usage.problems
    .filter(({ rule }) => rule !== 'inner-html')
    .map(({ place, message }) => `${shownPlace(place)}: ${message}`);
  const kinds = Object.entries(changes) as [keyof Changes, Set<string>][];
  const doubt = changes.removed.size && usage.opaque.length;
  const lines = [
    ...problems,
    ...kinds.flatMap(([kind, keys]) => Array.from(keys, (key) => `${SIGNS[kind]} ${key}`)),
    ...(doubts ? explain(doubts) : []),
    ...(probable
      ? [
          `Only a bare word keeps ${probable} of them. "phrasebook check --rule probably-unused" lists those.`,
        ]
      : []),
    ...(doubt
      ? [
          `The key at ${shownPlace(usage.opaque[0])} comes from data. If a server sends keys, list them under "keep" in the config.`,
        ]
      : []),
    ...renamed.flatMap((each) => suggestion(each, project, !!prune)),
    ...files.map(({ path }) => `${dryRun ? 'Would write' : 'Wrote'} ${shownPath(path)}`),
    `${count(usage.keys.size, 'key')} in ${count(usage.files.size, 'file')}: ${kinds.map(([kind, keys]) => `${keys.size} ${kind}`).join(', ')}.`,
  ];
  const lists = Object.fromEntries(kinds.map(([kind, keys]) => [kind, [...keys]]));
  return {
    lines,
    json: {
      keys: usage.keys.size,
      ...lists,
      kept:
        doubts &&
        Array.from(doubts, ([key, { text, file }]) => ({
          key,
          string: text,
          file: shownPath(file),
        })),
      renames: renamed.length ? renamed.map(({ from, to }) => ({ from, to })) : undefined,
      files: files.map(({ path }) => shownPath(path)),
      problems,
    },
    failed: problems.length > 0,
  };
}

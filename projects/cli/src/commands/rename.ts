import { Failure, type TextFile, isInside, shownPath, shownPlace } from '@phrasebook/tooling';
import { SourceEdits } from '@phrasebook/tooling/sources';
import { LockFile } from '../catalogs/lock-file';
import { type Report, count } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';
import { assertEncodable } from '../rename/assert-encodable';
import { CatalogRename } from '../rename/catalog-rename';
import { hasOwnKey } from '../rename/neighbours';
import { planCode } from '../rename/plan-code';
import { References } from '../rename/references';
import { type Left, Rename } from '../rename/rename';
import { renameInBaselines, renameInKeep, renameInTypes, renameNotes } from '../rename/side-files';
import { Trace } from '../rename/trace';
import { assertNames, movedKeys, vetRename } from '../rename/vet-rename';
import { diffOf } from '../wrap/diff';

export interface RenameOptions {
  dryRun?: boolean;
  baseline?: string;
  config?: string;
}

/** The other apps whose catalogs need the new name too, as they may share the code that has changed. */
function sharedCodeNotes(names: Rename, project: Project, code: readonly TextFile[]): string[] {
  const shared = code.find(({ path }) => !project.src.some((folder) => isInside(path, folder)));
  if (!shared) return [];
  return (project.neighbours ?? [])
    .filter((other) => hasOwnKey(other, project, names))
    .map(
      ({ name }) =>
        `"${name}" has "${names.from}" in its own catalogs. If it uses ${shownPath(shared.path)}, run this command with --project ${name} too.`,
    );
}

function distinct(left: readonly Left[]): Left[] {
  return [...new Map(left.map((each) => [shownPlace(each.place) + each.message, each])).values()];
}

export async function rename(
  project: Project,
  from: string,
  to: string,
  options: RenameOptions,
): Promise<Report> {
  const names = new Rename(from, to);
  assertNames(names);
  if (!project.src.length)
    throw new Failure('There is no angular.json here. Name the sources with --src.');
  const loaded = await load(project);
  const moved = movedKeys(names, loaded);
  vetRename(names, moved, loaded);

  const [trace, sources] = [new Trace(), new SourceEdits(project.encoding)];
  const plan = planCode(names, moved, project, loaded, trace, sources);
  const references = new References(names, new Set(moved), loaded, trace, sources);
  references.rewriteDefinitions();
  const catalogs = new CatalogRename(names, loaded.catalogs, references.rewrite);
  const lock = new LockFile(project, loaded.catalogs);
  lock.rename((key) => names.apply(key), references.rewrite);
  const keep = renameInKeep(names, moved, options.config);
  const code = sources.render();
  const files = [
    ...code,
    ...catalogs.render(),
    ...lock.render(),
    ...renameNotes(names, project),
    ...renameInBaselines(names, project, options.baseline),
    ...keep.files,
    ...renameInTypes(names, project),
  ];
  files.forEach(assertEncodable);
  const diff = options.dryRun ? files.flatMap(diffOf) : undefined;
  if (!options.dryRun) await loaded.save(files);

  const left = distinct([...plan.left, ...references.left(), ...keep.left]);
  const notes = [
    ...(catalogs.changesFile
      ? [
          `"${to}" is in another file than "${from}" was. See that the app loads it wherever it is used.`,
        ]
      : []),
    ...sharedCodeNotes(names, project, code),
  ];
  return {
    diff,
    lines: [
      ...files.map(({ path }) => `${options.dryRun ? 'Would write' : 'Wrote'} ${shownPath(path)}`),
      ...(left.length ? ['Left as they are, for you to look at:'] : []),
      ...left.map(({ place, message }) => `  ${shownPlace(place)}: ${message}`),
      ...notes,
      `"${from}" to "${to}": ${count(moved.length, 'key')}, ${count(plan.count, 'string')} in the code, ${left.length} left to look at.`,
    ],
    json: {
      from,
      to,
      keys: moved.map((key) => ({ from: key, to: names.apply(key) })),
      rewritten: plan.count,
      files: files.map(({ path }) => shownPath(path)),
      left: left.map(({ kind, place, message }) => ({
        kind,
        ...place,
        file: shownPath(place.file),
        message,
      })),
      notes,
    },
  };
}

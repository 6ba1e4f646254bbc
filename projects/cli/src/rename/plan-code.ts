import { resolve } from 'node:path';
import { isInside, shownPlace } from '@phrasebook/tooling';
import type { SourceEdits } from '@phrasebook/tooling/sources';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { readAssets } from '../usage/assets';
import { findBorrowers } from '../usage/borrowers';
import { scan } from '../usage/scan';
import type { Usage } from '../usage/usage';
import { renameInAssets } from './asset-templates';
import { CodeRename } from './code-rename';
import { Lookalikes } from './lookalikes';
import { hasOwnKey } from './neighbours';
import { type Left, type Rename, isWithin, refuse } from './rename';
import { isReadable } from './side-files';
import type { Trace } from './trace';

export interface CodePlan {
  /** How many strings are rewritten. */
  readonly count: number;
  readonly left: Left[];
}

/** If a definition kept its old key, the next `extract` would bring that back. */
function assertDefinitionsFollow(
  rename: Rename,
  { definitions }: Usage,
  left: readonly Left[],
): void {
  for (const [key, { place }] of definitions) {
    if (rename.covers(key) && left.some((each) => shownPlace(each.place) === shownPlace(place)))
      refuse(
        `${shownPlace(place)}: "${key}" comes from defineTranslations, and neither a new prefix nor a new property name alone makes it "${rename.apply(key)}". ` +
          'Move the text in the code, then run this command again for the translations.',
      );
  }
}

function assetsOf({ assets }: Usage, { catalogs }: Loaded): string[] {
  const own = new Set(catalogs.files.map(({ file }) => resolve(file.source.path)));
  return [...assets].filter((path) => !own.has(path) && isReadable(path));
}

function unreadable({ problems }: Usage): Left[] {
  return problems
    .filter(({ rule }) => rule === 'syntax')
    .map(({ place, message }) => ({
      kind: 'use',
      place,
      message: `The keys here are not known: ${message}`,
    }));
}

function inlineCatalogs(rename: Rename, trace: Trace): Left[] {
  return trace.inlineCatalogs
    .filter(({ name }) => isWithin(rename.from, name) || rename.covers(name))
    .map(({ name, place }) => ({
      kind: 'use',
      place,
      message: `setTranslation is given texts for "${name}" here.`,
    }));
}

/** Rewrites the code of the project, its specs, and the projects that read its catalogs. */
export function planCode(
  rename: Rename,
  moved: readonly string[],
  project: Project,
  loaded: Loaded,
  trace: Trace,
  files: SourceEdits,
): CodePlan {
  const borrowers = findBorrowers(project);
  const src = [...project.src, ...borrowers.map(({ sourceRoot }) => sourceRoot)];
  const usage = scan({ ...project, src }, { findsUnused: true, findsErrors: true, tracer: trace });
  const rivals = borrowers.filter((other) => hasOwnKey(other, project, rename));
  const code = new CodeRename(rename, moved, trace, files);
  for (const use of trace.uses) {
    const { file } = use.place;
    const rival =
      !loaded.usage.files.has(file) && rivals.find(({ sourceRoot }) => isInside(file, sourceRoot));
    if (rival) code.spare(use, `"${rival.name}" has it in its own catalogs too`);
    else code.follow(use);
  }
  assertDefinitionsFollow(rename, loaded.usage, code.left);
  const assets = assetsOf(usage, loaded);
  const inAssets = renameInAssets(rename, assets, project, files);
  readAssets(usage, loaded.catalogs);
  const lines = new Set(code.left.map(({ place }) => `${place.file}:${place.line}`));
  const strings = new Lookalikes(rename, moved, files)
    .find(usage, assets)
    .filter(({ place }) => !lines.has(`${place.file}:${place.line}`));
  return {
    count: code.count + inAssets,
    left: [...code.left, ...inlineCatalogs(rename, trace), ...unreadable(usage), ...strings],
  };
}

// Parts are named by content and good for ever. `<lang>.json` is not: an old tab recovers through it.
import { posix } from 'node:path';
import type { Rule, Tree } from '@angular-devkit/schematics';
import {
  type AssetGroup,
  BUILT_URL,
  PARTS_GLOB,
  type WorkerConfig,
  type WorkspaceProject,
  isNxProject,
  listsParts,
  listsWholeLanguages,
  urlWarning,
  usesBuiltCatalogs,
  workerConfigPaths,
} from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { revalidateFiles } from '../revalidate-files';
import { fromRoot, readTarget, viewOf } from '../workspace';

const WHOLE = `/${BUILT_URL}/*.json`;

function mendGroups(tree: Tree, path: string): void {
  const file = new JSONFile(tree, path);
  const groups = (file.get(['assetGroups']) ?? []) as AssetGroup[];
  const own = groups.find(({ name }) => name === BUILT_URL);
  const filesOf = (group: AssetGroup): (string | number)[] => [
    'assetGroups',
    groups.indexOf(group),
    'resources',
    'files',
  ];
  // A file belongs to the first group that lists it, which may prefetch every language.
  for (const group of groups.filter((each) => each !== own)) {
    if (listsWholeLanguages(group) || (!own && listsParts(group)))
      file.modify(
        [...filesOf(group), group.resources?.files?.length ?? 0],
        `!/${BUILT_URL}/**`,
        false,
      );
  }
  if (!own) {
    const resources = { files: [PARTS_GLOB] };
    const group = { name: BUILT_URL, installMode: 'lazy', updateMode: 'lazy', resources };
    file.modify(['assetGroups', groups.length], group, false);
  } else if (!listsParts(own) || listsWholeLanguages(own))
    file.modify(filesOf(own), [PARTS_GLOB], false);
}

/** Nx takes one configuration, so a service worker that was added to another does not reach ours. */
function lacksWorker(tree: Tree, project: WorkspaceProject): boolean {
  const { options, configurations = {} } = readTarget(tree, project);
  const ours = Object.values(configurations).filter((each) => usesBuiltCatalogs(each));
  return isNxProject(project) && ![options, ...ours].some((each) => each?.serviceWorker);
}

/** Has a service worker keep the parts and languages that a visitor has used, and no other file of ours. */
export function cacheParts(project: WorkspaceProject): Rule {
  return (tree, { logger }) => {
    const named = workerConfigPaths(viewOf(tree), '/', project);
    if (named.length && lacksWorker(tree, project))
      logger.warn(
        `The optimized build has no service worker. Copy "serviceWorker" into its configuration, in ${fromRoot(project.declaredIn.file)}.`,
      );
    const paths = named.length ? named : [posix.join(project.root, 'ngsw-config.json')];
    for (const path of paths.filter((each) => tree.exists(each))) {
      mendGroups(tree, path);
      const warning = urlWarning(fromRoot(path), tree.readJson(path) as WorkerConfig);
      if (warning) logger.warn(warning);
    }
  };
}

export function revalidateWholeLanguages(files: readonly string[]): Rule {
  return revalidateFiles(files, {
    condition: `/\\/${BUILT_URL}\\/[^/]+$/.test(res.req.path)`,
    reason: 'Unlike its parts, a whole language keeps its name when its texts change.',
    advice: `Serve ${WHOLE} with "Cache-Control: no-cache". The folders beside them can be cached for ever.`,
  });
}

import {
  BUILT_URL,
  Failure,
  type WorkerConfig,
  type WorkspaceProject,
  disk,
  listsParts,
  listsWholeLanguages,
  optimizeCommand,
  readJson,
  shownPath,
  urlWarning,
  workerConfigPaths,
} from '@phrasebook/tooling';
import type { Project } from '../project/project';

function readConfig(path: string): WorkerConfig | undefined {
  try {
    return readJson<WorkerConfig | null>(path) ?? undefined;
  } catch (error) {
    // The catalogs do not depend on it, and Angular's build reports it.
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function warningsFor(app: WorkspaceProject, path: string): string[] {
  const config = readConfig(path);
  if (!config) return [];
  const groups = config.assetGroups ?? [];
  const faults = [
    !groups.some(listsParts) && 'does not cache the built catalogs, so they are missing offline',
    groups.some(listsWholeLanguages) &&
      `keeps ${BUILT_URL}/<lang>.json, so an old tab could get old texts`,
  ].filter((fault) => fault !== false);
  const file = shownPath(path);
  const mendable = faults.length
    ? `${file}: the service worker ${faults.join(', and ')}. Run: ${optimizeCommand(app)}`
    : undefined;
  return [mendable, urlWarning(file, config)].filter((warning) => warning !== undefined);
}

/** What is amiss in the service workers of the apps being built, such as one that was added later. */
export function serviceWorkerWarnings({ members = [], workspace, project }: Project): string[] {
  if (!workspace) return [];
  return members
    .filter(({ name }) => !project || name === project)
    .flatMap((app) =>
      workerConfigPaths(disk, workspace, app).flatMap((path) => warningsFor(app, path)),
    );
}

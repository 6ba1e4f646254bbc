import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  Failure,
  type WorkspaceProject,
  disk,
  readBuildTarget,
  readJson,
  readWorkspace,
  shownPath,
  staleReplacements,
  usesBuiltCatalogs,
} from '@phrasebook/tooling';
import type { Project } from '../project/project';

const CONFIGURATIONS = /\s(?:--configuration|-c)[=\s]+["']?([\w,.-]+)/;

/** The lists of configurations that the workspace's scripts give this app. */
function listsInScripts(workspace: string, app: WorkspaceProject): string[][] {
  const path = join(workspace, 'package.json');
  const { scripts = {} } = existsSync(path) ? readJson<{ scripts?: object }>(path) : {};
  const isOnlyApp = readWorkspace(workspace, disk).filter((each) => !each.isLibrary).length === 1;
  return Object.values(scripts)
    .flatMap((script) => String(script).split(/&&|[;|]/))
    .filter((command) => isOnlyApp || command.split(/[\s=]/).includes(app.name))
    .flatMap((command) => CONFIGURATIONS.exec(command)?.[1] ?? [])
    .map((list) => list.split(','));
}

function changesFor(workspace: string, app: WorkspaceProject): string[] {
  const target = readBuildTarget(disk, app);
  const { configurations = {} } = target;
  const inScripts = listsInScripts(workspace, app);
  return Object.keys(configurations)
    .filter((name) => usesBuiltCatalogs(configurations[name]))
    .flatMap((name) => {
      const lists = inScripts.filter((list) => list.length > 1 && list.at(-1) === name);
      // Without a script it is unknown what was copied, so only the configuration itself is read.
      return lists.length
        ? lists.flatMap((list) => staleReplacements(target, list))
        : staleReplacements({ configurations }, [name]);
    });
}

/** Fails if the optimized build would get another environment file than the plain one. */
export function assertSameEnvironments({ members = [], workspace, project }: Project): void {
  if (!workspace) return;
  for (const app of members.filter(({ name }) => !project || name === project)) {
    const changes = new Set(changesFor(workspace, app));
    if (!changes.size) continue;
    const file = shownPath(app.declaredIn.file);
    const problem = `${file}: the optimized build of "${app.name}" would get other files than the plain one.`;
    throw new Failure([problem, ...changes].join('\n  '));
  }
}

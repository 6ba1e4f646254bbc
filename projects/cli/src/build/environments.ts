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

/** The single commands of the workspace's scripts. */
function commandsIn(workspace: string): string[] {
  const path = join(workspace, 'package.json');
  const { scripts = {} } = existsSync(path) ? readJson<{ scripts?: object }>(path) : {};
  return Object.values(scripts).flatMap((script) => String(script).split(/&&|[;|]/));
}

function changesFor(app: WorkspaceProject, commands: readonly string[]): string[] {
  const target = readBuildTarget(disk, app);
  const { configurations = {} } = target;
  const inScripts = commands
    .flatMap((command) => CONFIGURATIONS.exec(command)?.[1] ?? [])
    .map((list) => list.split(','));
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
  const commands = commandsIn(workspace);
  const isOnlyApp = readWorkspace(workspace, disk).filter((each) => !each.isLibrary).length === 1;
  for (const app of members.filter(({ name }) => !project || name === project)) {
    const own = commands.filter((each) => isOnlyApp || each.split(/[\s=]/).includes(app.name));
    const changes = new Set(changesFor(app, own));
    if (!changes.size) continue;
    const file = shownPath(app.declaredIn.file);
    const problem = `${file}: the optimized build of "${app.name}" would get other files than the plain one.`;
    throw new Failure([problem, ...changes].join('\n  '));
  }
}

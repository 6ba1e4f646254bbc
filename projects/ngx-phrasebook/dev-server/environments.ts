import { dirname, resolve } from 'node:path';
import {
  type WorkspaceProject,
  findWorkspace,
  readBuildTarget,
  readTargetJson,
  readWorkspace,
  staleReplacements,
} from '@phrasebook/tooling';
import { workspaceFiles } from './workspace-files';

interface ServeTarget {
  configurations?: Record<string, { buildTarget?: string; proxyConfig?: string } | undefined>;
}

function changesFor(app: WorkspaceProject, isOurs: (proxyConfig: string) => boolean): string[] {
  const { configurations = {} }: ServeTarget = readTargetJson(workspaceFiles, app, 'serve');
  return Object.values(configurations).flatMap(({ buildTarget = '', proxyConfig = '' } = {}) => {
    const list = buildTarget.split(':').at(2)?.split(',') ?? [];
    return isOurs(proxyConfig) && list.at(-1) === 'live'
      ? staleReplacements(readBuildTarget(workspaceFiles, app), list)
      : [];
  });
}

function changesIn(workspace: string, module: string): string[] {
  const isOurs = (proxyConfig: string): boolean => resolve(workspace, proxyConfig) === module;
  try {
    return readWorkspace(workspace, workspaceFiles).flatMap((app) => changesFor(app, isOurs));
  } catch {
    // Another project's broken file is no reason to end this one's dev server.
    return [];
  }
}

/** Warns if the build that is served with this module gets the wrong environment file. */
export function warnOfEnvironments(module: string): void {
  const workspace = findWorkspace(dirname(module));
  const changes = workspace ? changesIn(workspace, module) : [];
  if (!changes.length) return;
  const problem = 'With live texts, the app gets other files than it would without them.';
  console.warn([problem, ...new Set(changes)].join('\n  '));
}

import { existsSync } from 'node:fs';
import {
  Failure,
  type WorkspaceProject,
  disk,
  findUp,
  findWorkspace,
  readWorkspace,
  shownPath,
} from '@phrasebook/tooling';
import { defaultCatalogDir, findCatalogDir } from './catalog-dir';
import { type Config, type Settings, loadConfig } from './config';

/** One folder of catalogs and the code that uses it. Paths are absolute. */
export interface Project extends Config {
  /** What source locations in exported files are relative to. */
  readonly root: string;
  /** Empty when only the catalogs are known. */
  readonly src: string[];
  readonly dir: string;
  readonly tsConfig?: string;
  /** The project's source locale, if it names one. */
  readonly localeHint?: string;
  /** The workspace's projects that use these catalogs, and the folder that their options start from. */
  readonly members?: readonly WorkspaceProject[];
  readonly workspace?: string;
  /** The workspace's other projects, which may read these catalogs too. None if `src` is given. */
  readonly neighbours?: readonly WorkspaceProject[];
}

function chooseProjects(all: WorkspaceProject[], name?: string): WorkspaceProject[] {
  if (!name) {
    const apps = all.filter(({ isLibrary }) => !isLibrary);
    return apps.length ? apps : all;
  }
  const named = all.filter((project) => project.name === name);
  if (!named.length)
    throw new Failure(
      `There is no project "${name}". The workspace has: ${all.map((each) => each.name).join(', ') || 'none'}.`,
    );
  return named;
}

/** A suite of tests may import a catalog, and shows none of its texts to a user. */
function isE2e({ name }: WorkspaceProject): boolean {
  return /(^|-)e2e$/.test(name);
}

/** Apps that share a folder of catalogs are one project, or each would prune the other's keys. */
function byCatalogDir(
  apps: WorkspaceProject[],
  chosen: WorkspaceProject[],
  dir?: string,
): Map<string, WorkspaceProject[]> {
  const dirOf = (app: WorkspaceProject): string | undefined =>
    dir && chosen.includes(app) ? dir : findCatalogDir(app);
  const dirs = new Set(chosen.map(dirOf).filter((each) => each !== undefined));
  if (!dirs.size && chosen.length === 1) return new Map([[defaultCatalogDir(chosen[0]), chosen]]);
  const shares = (app: WorkspaceProject, each: string): boolean => {
    try {
      return dirOf(app) === each;
    } catch {
      // Another app's folders are not this run's business.
      return false;
    }
  };
  return new Map([...dirs].map((each) => [each, apps.filter((app) => shares(app, each))]));
}

/** Works out what to run on, from the flags, then the config file, then the workspace. */
export async function findProjects(flags: Settings & { config?: string }): Promise<Project[]> {
  const { config, base } = await loadConfig(flags);
  const missing = config.src?.find((path) => !existsSync(path));
  if (missing)
    throw new Failure(
      `${shownPath(missing)} does not exist. Correct --src, or "src" in the config.`,
    );

  const workspace = findWorkspace(base ?? process.cwd());
  const root = base ?? workspace ?? process.cwd();
  const all = workspace ? readWorkspace(workspace, disk) : [];
  const chosen = chooseProjects(all, config.project);
  const apps = [...new Set([...chosen, ...chooseProjects(all)])];
  const groups =
    config.dir && !chosen.length
      ? new Map([[config.dir, []]])
      : byCatalogDir(apps, chosen, config.dir);
  if (!groups.size) {
    const reason = workspace
      ? 'No project in the workspace has catalogs yet'
      : 'There is no angular.json or nx.json here';
    throw new Failure(
      `${reason}. Name the folders, as in --src src --dir public/i18n, or a --project.`,
    );
  }
  return [...groups].map(([dir, members]) => ({
    ...config,
    root,
    dir,
    src: config.src ?? members.map(({ sourceRoot }) => sourceRoot),
    tsConfig:
      members.at(0)?.tsConfig ??
      findUp('tsconfig.json', config.src?.[0] ?? members.at(0)?.root ?? root) ??
      findUp('tsconfig.base.json', config.src?.[0] ?? root),
    localeHint: members.at(0)?.locale,
    members,
    workspace,
    neighbours: config.src ? [] : all.filter((each) => !members.includes(each) && !isE2e(each)),
  }));
}

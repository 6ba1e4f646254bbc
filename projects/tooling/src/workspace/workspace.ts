import { basename } from 'node:path';
import { type FileView, isGenerated } from './file-view';

export type Asset = string | { glob?: string; input?: string; output?: string };

/** A target's options, with paths from the workspace's root. */
export interface TargetOptions {
  readonly assets?: Asset[];
  readonly tsConfig?: string;
  readonly browser?: string;
  readonly main?: string;
  readonly server?: string;
  readonly [option: string]: unknown;
}

export interface Target {
  readonly builder?: string;
  readonly options: TargetOptions;
}

type Targets = Record<string, { builder?: string; executor?: string; options?: object } | null>;

interface ProjectJson {
  name?: string;
  projectType?: string;
  root?: string;
  sourceRoot?: string;
  i18n?: { sourceLocale?: string | { code: string } };
  architect?: Targets;
  targets?: Targets;
}

/** What angular.json or Nx's project.json says of a project, with absolute paths. */
export interface WorkspaceProject {
  readonly name: string;
  readonly isLibrary: boolean;
  readonly root: string;
  readonly sourceRoot: string;
  /** The folders and files that its build copies. */
  readonly assets: string[];
  readonly tsConfig?: string;
  readonly locale?: string;
  readonly targets: Readonly<Record<string, Target | undefined>>;
  /** The file that declares it, and the way to its targets in there. */
  readonly declaredIn: { readonly file: string; readonly targets: readonly string[] };
}

function readTargets(targets: Targets, root: string, name: string): Record<string, Target> {
  const expand = (_: string, value: unknown): unknown =>
    typeof value === 'string'
      ? value
          .replaceAll('{workspaceRoot}/', '')
          .replaceAll('{projectRoot}', () => root || '.')
          .replaceAll('{projectName}', () => name)
      : value;
  return Object.fromEntries(
    Object.entries(targets).map(([target, each]) => [
      target,
      {
        builder: each?.builder ?? each?.executor,
        options: JSON.parse(JSON.stringify(each?.options ?? {}), expand) as TargetOptions,
      },
    ]),
  );
}

/** An Nx workspace also has servers and end-to-end suites, and need not say which is what. */
function isAngularApp({ projectType }: ProjectJson, build: Target | undefined): boolean {
  const { browser, main, index } = build?.options ?? {};
  const isAngular = /angular|analogjs/.test(build?.builder ?? '') || !!(browser ?? index);
  return isAngular && (projectType ? projectType === 'application' : !!(browser ?? main));
}

function readProject(
  files: FileView,
  base: string,
  json: ProjectJson & { name: string; root: string },
  file: string,
): WorkspaceProject {
  const { name, root, sourceRoot = files.join(root, 'src') } = json;
  const targets = readTargets(json.architect ?? json.targets ?? {}, root, name);
  const { assets = [], tsConfig } = targets['build']?.options ?? {};
  const locale = json.i18n?.sourceLocale;
  const isNx = basename(file) === 'project.json';
  const absolute = (path: string): string => files.join(base, path, '.');
  return {
    name,
    isLibrary: isNx ? !isAngularApp(json, targets['build']) : json.projectType === 'library',
    root: absolute(root),
    sourceRoot: absolute(sourceRoot),
    assets: assets
      .map((asset) => (typeof asset === 'string' ? asset : (asset.input ?? '')))
      .filter((asset) => !asset.includes('node_modules'))
      .map(absolute),
    tsConfig: tsConfig && absolute(tsConfig),
    locale: typeof locale === 'object' ? locale.code : locale,
    targets,
    declaredIn: {
      file,
      targets: [...(isNx ? [] : ['projects', name]), json.architect ? 'architect' : 'targets'],
    },
  };
}

/** The folders with a project.json, from the workspace's root. A project's `src` has none. */
function findNxRoots(files: FileView, base: string, root = ''): string[] {
  const isProject = files.exists(files.join(base, root, 'project.json'));
  const below = files
    .folders(files.join(base, root))
    .filter((name) => !isGenerated(name) && !(isProject && /^(src|public)$/.test(name)))
    .sort()
    .flatMap((name) => findNxRoots(files, base, root ? `${root}/${name}` : name));
  return isProject ? [root, ...below] : below;
}

/** The projects of an Angular CLI or Nx workspace. */
export function readWorkspace(base: string, files: FileView): WorkspaceProject[] {
  const projects = new Map<string, WorkspaceProject>();
  const add = (json: ProjectJson, name: string, root: string, file: string): void =>
    void projects.set(name, readProject(files, base, { ...json, name, root }, file));
  const addNx = (root: string, name?: string): void => {
    const file = files.join(base, root, 'project.json');
    const json = files.readJson(file) as ProjectJson;
    add(json, name ?? json.name ?? basename(files.join(base, root)), root, file);
  };

  const angularJson = files.join(base, 'angular.json');
  const listed = files.exists(angularJson)
    ? (files.readJson(angularJson) as { projects?: Record<string, ProjectJson | string> }).projects
    : undefined;
  for (const [name, json] of Object.entries(listed ?? {})) {
    // Older Nx workspaces list only each project's folder here.
    if (typeof json === 'string') addNx(json, name);
    else add(json, name, json.root ?? '', angularJson);
  }
  if (files.exists(files.join(base, 'nx.json'))) {
    const known = [...projects.values()].map(({ declaredIn }) => declaredIn.file);
    for (const root of findNxRoots(files, base)) {
      if (!known.includes(files.join(base, root, 'project.json'))) addNx(root);
    }
  }
  return [...projects.values()];
}

/** A project's target as it is written, with its configurations. */
export function readTargetJson(files: FileView, app: WorkspaceProject, target: string): object {
  const found = [...app.declaredIn.targets, target].reduce(
    (json, name) => (json as Record<string, unknown> | undefined)?.[name],
    files.readJson(app.declaredIn.file),
  );
  return found ?? {};
}

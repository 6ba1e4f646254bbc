import { posix } from 'node:path';
import { type Rule, SchematicsException, type Tree, chain } from '@angular-devkit/schematics';
import {
  type BuildTarget,
  type FileView,
  type WorkspaceProject,
  readBuildTarget,
  readWorkspace,
} from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';

const ANGULAR_JSON = '/angular.json';

export function viewOf(tree: Tree): FileView {
  return {
    exists: (path) => tree.exists(path),
    readJson: (path) => tree.readJson(path),
    folders: (path) => tree.getDir(path).subdirs,
    join: posix.join,
  };
}

/** A path as the workspace's files spell it. */
export function fromRoot(path: string): string {
  return posix.relative('/', path);
}

export function listProjects(tree: Tree): WorkspaceProject[] {
  return readWorkspace('/', viewOf(tree));
}

export function listApps(tree: Tree): WorkspaceProject[] {
  return listProjects(tree).filter(({ isLibrary }) => !isLibrary);
}

export function readTarget(tree: Tree, project: WorkspaceProject): BuildTarget {
  return readBuildTarget(viewOf(tree), project);
}

export function chooseApp(tree: Tree, wanted?: string): WorkspaceProject {
  const apps = listApps(tree);
  const chosen = apps.filter(({ name }) => !wanted || name === wanted);
  if (chosen.length !== 1)
    throw new SchematicsException(
      `Choose an application with --project: ${apps.map(({ name }) => name).join(', ') || 'there is none'}.`,
    );
  return chosen[0];
}

export function rendersOnServer({ targets }: WorkspaceProject): boolean {
  return !!(targets['build']?.options?.server ?? targets['server']);
}

export function setOption(
  { declaredIn }: WorkspaceProject,
  target: string,
  option: string,
  value: Parameters<JSONFile['modify']>[1],
): Rule {
  return (tree) => {
    const path = [...declaredIn.targets, target, 'options', option];
    new JSONFile(tree, declaredIn.file).modify(path, value, false);
  };
}

/** Angular's helpers read only angular.json, so an Nx project gets one while they run. */
export function withAngularJson(app: WorkspaceProject, rule: Rule): Rule {
  if (app.declaredIn.file === ANGULAR_JSON) return rule;
  return (tree) => {
    const own = tree.read(ANGULAR_JSON);
    const { browser, main } = app.targets['build']?.options ?? {};
    const build = { builder: '@angular/build:application', options: { browser: browser ?? main } };
    const project = {
      projectType: 'application',
      root: fromRoot(app.root),
      sourceRoot: fromRoot(app.sourceRoot),
      architect: { build },
    };
    const standIn = JSON.stringify({ version: 1, projects: { [app.name]: project } });
    if (own) tree.overwrite(ANGULAR_JSON, standIn);
    else tree.create(ANGULAR_JSON, standIn);
    return chain([
      rule,
      (after) => (own ? after.overwrite(ANGULAR_JSON, own) : after.delete(ANGULAR_JSON)),
    ]);
  };
}

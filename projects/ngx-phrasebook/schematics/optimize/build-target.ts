import type { Rule, Tree } from '@angular-devkit/schematics';
import { BUILT_FOLDER, type WorkspaceProject, eolOf } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';
import { readTarget } from '../workspace';
import type { Configurations } from './configurations';

/** Adds the configurations that swap the stub, and the assets that it then loads. */
export function addConfigurations(project: WorkspaceProject, configurations: Configurations): Rule {
  return (tree) => {
    const file = new JSONFile(tree, project.declaredIn.file);
    const set = (path: string[], value: object): void =>
      file.modify([...project.declaredIn.targets, 'build', ...path], value as never, false);
    const before = readTarget(tree, project).options?.assets ?? [];
    const assets = configurations.withBuiltAssets(before);
    if (assets !== before) set(['options', 'assets'], assets);
    for (const [name, options] of configurations.added) set(['configurations', name], options);
  };
}

export function ignoreOutput(tree: Tree): void {
  const text = tree.read('.gitignore')?.toString();
  if (text === undefined) return tree.create('.gitignore', `${BUILT_FOLDER}/\n`);
  if (text.split(/\r?\n/).some((line) => line.replace(/\/$/, '') === BUILT_FOLDER)) return;
  const eol = eolOf(text);
  tree.overwrite('.gitignore', `${text}${/(^|\n)$/.test(text) ? '' : eol}${BUILT_FOLDER}/${eol}`);
}

import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { JSONFile } from '@schematics/angular/utility/json-file';

export function hasMaterial(tree: Tree, project: WorkspaceProject): boolean {
  return ['/package.json', posix.join(project.root, 'package.json')]
    .filter((path) => tree.exists(path))
    .map((path) => new JSONFile(tree, path))
    .some((file) =>
      ['dependencies', 'devDependencies'].some((list) => file.get([list, '@angular/material'])),
    );
}

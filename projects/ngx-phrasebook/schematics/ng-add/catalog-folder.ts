import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { fromRoot } from '../workspace';
import { findServed } from './served-folder';

/** The folder of the catalogs that the build imports. Those that are there already stay where they are. */
export function catalogFolder(tree: Tree, project: WorkspaceProject): string {
  const sourceRoot = fromRoot(project.sourceRoot);
  const served = findServed(tree, project.targets['build']?.options?.assets ?? [], sourceRoot);
  const existing = served && posix.join(served.dir, 'i18n');
  return existing && tree.getDir(existing).subfiles.length
    ? existing
    : posix.join(sourceRoot, 'i18n');
}

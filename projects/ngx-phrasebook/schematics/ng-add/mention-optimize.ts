import type { Rule } from '@angular-devkit/schematics';
import {
  type WorkspaceProject,
  isOptimized,
  languageBytes,
  optimizeHint,
} from '@phrasebook/tooling';
import { findCatalogFiles } from '../catalog-files';
import { readTarget } from '../workspace';

export function mentionOptimize(project: WorkspaceProject, lead = ''): Rule {
  return (tree, { logger }) => {
    if (isOptimized(readTarget(tree, project))) return;
    const hint = optimizeHint(project, languageBytes(findCatalogFiles(tree, project)));
    if (hint) logger.info(lead + hint);
  };
}

import { posix } from 'node:path';
import type { Rule, Tree } from '@angular-devkit/schematics';
import type { IcuOptions } from '@phrasebook/syntax';
import {
  CONFIG_FILE,
  TYPES_FILE,
  type WorkspaceProject,
  addKeyTypes,
  isWrittenTypes,
} from '@phrasebook/tooling';

interface Config {
  types?: string;
  icu?: IcuOptions;
  sourceLang?: string;
}

/** Where an app's keys are declared, and what the command's config says about them. */
export function typesSettings(
  tree: Tree,
  { sourceRoot }: WorkspaceProject,
): Config & { path: string } {
  const config = tree.exists(CONFIG_FILE) ? (tree.readJson(CONFIG_FILE) as Config) : {};
  return {
    ...config,
    path: posix.resolve('/', config.types ?? posix.join(sourceRoot, TYPES_FILE)),
  };
}

/** Adds keys to the app's types file, if it has one that `phrasebook types` would write. */
export function declareKeys(project: WorkspaceProject, texts: Record<string, string>): Rule {
  return (tree) => {
    const { path, icu } = typesSettings(tree, project);
    const old = tree.read(path)?.toString();
    if (!old || !isWrittenTypes(old)) return;
    const text = addKeyTypes(old, new Map(Object.entries(texts)), { icu });
    if (text !== old) tree.overwrite(path, text);
  };
}

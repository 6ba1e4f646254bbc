import { join } from 'node:path';
import { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { ROOT } from '../../../../scripts/lib/workspace.mjs';

const COLLECTION = join(ROOT, 'dist/ngx-phrasebook/schematics/collection.json');

export function treeOf(files) {
  const tree = Tree.empty();
  for (const [path, content] of Object.entries(files))
    tree.create(path, typeof content === 'string' ? content : JSON.stringify(content));
  return tree;
}

export function filesOf(tree) {
  return Object.fromEntries(tree.files.map((path) => [path.slice(1), tree.readContent(path)]));
}

export async function runSchematic(name, options, tree, collection) {
  const runner = new SchematicTestRunner('ngx-phrasebook', COLLECTION);
  const log = [];
  runner.logger.subscribe(({ message }) => log.push(message));
  const result = await (collection
    ? runner.runExternalSchematic(collection, name, options, tree)
    : runner.runSchematic(name, options, tree));
  return { tree: result, files: filesOf(result), log: log.join('\n') };
}

export async function newApp(options = {}) {
  const angular = (name, settings, tree) =>
    runSchematic(name, settings, tree, '@schematics/angular');
  const { tree } = await angular('workspace', { name: 'shop', version: '21.0.0' });
  return (
    await angular(
      'application',
      { name: 'shop', projectRoot: '', skipTests: true, skipInstall: true, ...options },
      tree,
    )
  ).tree;
}

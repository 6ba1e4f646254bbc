import type { Tree } from '@angular-devkit/schematics';
import type { Migration } from './migration';

type Manifest = Partial<
  Record<'dependencies' | 'devDependencies' | 'peerDependencies', Record<string, string>>
> & { version?: string };

function readManifest(tree: Tree, path = '/package.json'): Manifest {
  return tree.exists(path) ? (tree.readJson(path) as Manifest) : {};
}

/** The major version of a dependency, as installed or else as declared; 0 if it is none. */
export function majorOf(tree: Tree, name: string): number {
  const { dependencies, devDependencies } = readManifest(tree);
  const declared = dependencies?.[name] ?? devDependencies?.[name];
  const version = readManifest(tree, `/node_modules/${name}/package.json`).version ?? declared;
  return Number(/\d+/.exec(version ?? '')?.[0] ?? 0);
}

/** Removes the old packages that neither the code nor another package needs. Gives what is to be said. */
export function updateManifest(
  tree: Tree,
  { packages }: Migration,
  imported: ReadonlySet<string>,
): { removed: string[]; notes: string[] } {
  const manifest = readManifest(tree);
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  const staying = names.filter((name) => !packages.test(name) || imported.has(name));
  const removed: string[] = [];
  const notes: string[] = [];
  for (const name of names.filter((each) => packages.test(each))) {
    const users = staying.filter((other) => {
      const { dependencies, peerDependencies } = readManifest(
        tree,
        `/node_modules/${other}/package.json`,
      );
      return name in { ...dependencies, ...peerDependencies };
    });
    if (imported.has(name)) users.unshift('your code');
    const advice =
      name === '@ngx-translate/core'
        ? ' Install ngx-phrasebook-compat under that name, so that there is one service.'
        : '';
    if (users.length) notes.push(`package.json: ${name} stays, for ${users.join(', ')}.${advice}`);
    else removed.push(name);
  }
  for (const name of removed)
    for (const list of [manifest.dependencies, manifest.devDependencies]) delete list?.[name];
  if (removed.length) {
    const indent = /\n([ \t]+)"/.exec(tree.readText('/package.json'))?.[1] ?? 2;
    tree.overwrite('/package.json', `${JSON.stringify(manifest, null, indent)}\n`);
  }
  return { removed, notes };
}

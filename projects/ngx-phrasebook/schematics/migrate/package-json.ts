import type { Tree } from '@angular-devkit/schematics';
import type { Migration } from './migration';

type Manifest = Partial<
  Record<'dependencies' | 'devDependencies' | 'peerDependencies', Record<string, string>>
> & { version?: string; scripts?: Record<string, string> };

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

const KEYS_MANAGER = /\btransloco-keys-manager (extract|find)(?=\s*($|&&|;))/g;

/** Points the keys manager's plain calls at our command, if that is installed. Flags do not carry over. */
function convertScripts({ scripts = {}, dependencies, devDependencies }: Manifest): boolean {
  if (!('ngx-phrasebook-cli' in { ...dependencies, ...devDependencies })) return false;
  const before = JSON.stringify(scripts);
  for (const [name, script] of Object.entries(scripts))
    scripts[name] = script.replace(
      KEYS_MANAGER,
      (_, command) => `phrasebook ${command === 'find' ? 'check' : 'extract'}`,
    );
  return JSON.stringify(scripts) !== before;
}

/** The scripts and the configuration files at the root that run a package. */
function toolsUsing(name: string, { scripts = {} }: Manifest, tree: Tree): string[] {
  const command = /transloco-[\w-]+$/.exec(name)?.[0];
  if (!command) return [];
  const files = tree.root.subfiles.filter((file) =>
    /\.[cm]?js$|^\.lintstagedrc|^(angular|project)\.json$/.test(file),
  );
  return [
    ...Object.keys(scripts)
      .filter((script) => scripts[script].includes(command))
      .map((script) => `the script "${script}"`),
    ...files.filter((file) => tree.read(file)?.includes(command)),
  ];
}

/** Removes the old packages that neither the code nor another package needs. Gives what is to be said. */
export function updateManifest(
  tree: Tree,
  { packages }: Migration,
  imported: ReadonlySet<string>,
): { removed: string[]; notes: string[] } {
  const manifest = readManifest(tree);
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  const hasNewScripts = packages.test('@jsverse/transloco') && convertScripts(manifest);
  const tools = (name: string): string[] => toolsUsing(name, manifest, tree);
  const staying = names.filter(
    (name) => !packages.test(name) || imported.has(name) || tools(name).length,
  );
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
    users.unshift(...tools(name));
    if (imported.has(name)) users.unshift('your code');
    const advice =
      name === '@ngx-translate/core'
        ? ' Install ngx-phrasebook-compat under that name, so that there is one service.'
        : name.endsWith('keys-manager')
          ? ' It does not find the converted keys, and may remove them as unused. Use "phrasebook extract" and "phrasebook check" from ngx-phrasebook-cli.'
          : '';
    if (users.length) notes.push(`package.json: ${name} stays, for ${users.join(', ')}.${advice}`);
    else removed.push(name);
  }
  for (const name of removed)
    for (const list of [manifest.dependencies, manifest.devDependencies]) delete list?.[name];
  if (removed.length || hasNewScripts) {
    const indent = /\n([ \t]+)"/.exec(tree.readText('/package.json'))?.[1] ?? 2;
    tree.overwrite('/package.json', `${JSON.stringify(manifest, null, indent)}\n`);
  }
  return { removed, notes };
}

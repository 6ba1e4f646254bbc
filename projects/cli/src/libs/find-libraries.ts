import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import {
  Failure,
  isInside,
  readJson,
  shownPath,
  disk,
  findUp,
  findWorkspace,
  readWorkspace,
} from '@phrasebook/tooling';

interface Manifest {
  name?: string;
  i18n?: unknown;
  dependencies?: object;
  devDependencies?: object;
}

/** A library's claim to a scope. */
export interface Claim {
  readonly library: string;
  readonly manifest: string;
  readonly scope: string;
  /** The folder of its catalogs. */
  readonly dir: string;
  readonly isJoined: boolean;
}

function manifestsOf(root: string): string[] {
  const workspace = findWorkspace(root);
  const own = findUp('package.json', root);
  const { dependencies, devDependencies } = own ? readJson<Manifest>(own) : ({} as Manifest);
  return [
    ...(workspace ? readWorkspace(workspace, disk) : [])
      .filter(({ isLibrary }) => isLibrary)
      .map((each) => join(each.root, 'package.json')),
    ...globSync('{libs,packages,projects}/**/package.json', {
      cwd: root,
      deep: 5,
      ignore: '**/{node_modules,dist}/**',
    })
      .sort()
      .map((path) => resolve(root, path)),
    ...Object.keys({ ...dependencies, ...devDependencies }).flatMap(
      (name) => findUp(join('node_modules', name, 'package.json'), root) ?? [],
    ),
  ].filter((path) => existsSync(path));
}

function readClaim(manifest: string, library: string, entry: unknown): Claim {
  const { scope, path, strategy = 'default' } = Object(entry) as Record<string, unknown>;
  const fail = (what: string): never => {
    throw new Failure(`${shownPath(manifest)}: in "i18n", ${what}.`);
  };
  // Someone else's package must not make us read or write outside its own and the app's folder.
  if (typeof scope !== 'string' || !/^\w[\w-]*(\/\w[\w-]*)*$/.test(scope))
    return fail('"scope" must be a name of letters, digits and dashes');
  const dir = resolve(dirname(manifest), String(path));
  if (typeof path !== 'string' || !isInside(dir, dirname(manifest)) || !existsSync(dir))
    fail(`"path" of "${scope}" must be a folder of the package`);
  if (strategy !== 'default' && strategy !== 'join')
    fail(`"strategy" of "${scope}" must be "default" or "join"`);
  return { library, manifest, scope, dir, isJoined: strategy === 'join' };
}

/** What the workspace's libraries and the direct dependencies declare. A library's source wins over its installed copy. */
export function findClaims(root: string): Claim[] {
  const seen = new Set<string>();
  return manifestsOf(root).flatMap((manifest) => {
    const { name = manifest, i18n } = readJson<Manifest>(manifest);
    if (!Array.isArray(i18n) || seen.has(name)) return [];
    seen.add(name);
    return i18n.map((entry) => readClaim(manifest, name, entry));
  });
}

import { posix } from 'node:path';
import type { Tree } from '@angular-devkit/schematics';
import type { WorkspaceProject } from '@phrasebook/tooling';
import { asPattern } from './assets';
import type { Plan } from './plan';
import type { ServedBuild } from './served-build';
import { Unfit } from './unfit';

/** The path that the dev server has the app under. */
function basePath(tree: Tree, { serve, build }: ServedBuild, app: WorkspaceProject): string {
  const index = typeof build.index === 'object' ? build.index.input : build.index;
  const html = tree.read(index || `${app.sourceRoot}/index.html`)?.toString() ?? '';
  const base = serve.servePath ?? build.baseHref ?? /<base\s+href=["'](.*?)["']/.exec(html)?.[1];
  return posix.join('/', base ?? '', '/');
}

/** Finds the folder that the assets serve under the prefix. */
export function planHttp(
  tree: Tree,
  project: WorkspaceProject,
  served: ServedBuild,
  prefix: string,
): Plan {
  const base = basePath(tree, served, project);
  // A prefix may end with the start of the files' names.
  const folderUrl = prefix.replace(/[^/]*$/, '');
  const url = posix.join(folderUrl.startsWith('/') ? '/' : base, folderUrl, '/');
  const assets = served.build.assets ?? [];
  const folders = assets.flatMap((asset) => {
    const pattern = asPattern(asset, project);
    const below = posix.relative(posix.join(base, pattern.output ?? ''), url);
    const folder = posix.join('/', pattern.input ?? '', below);
    const { subfiles } = tree.exists(folder) ? { subfiles: [] } : tree.getDir(folder);
    const isThere = !below.startsWith('..') && subfiles.some((name) => name.endsWith('.json'));
    return isThere ? [folder] : [];
  });
  if (url === base) throw new Unfit('its catalogs have no folder of their own');
  if (folders.length !== 1)
    throw new Unfit(`${folders.length ? 'more than one' : 'none'} of its assets serves ${url}`);
  return { folder: folders[0], url };
}

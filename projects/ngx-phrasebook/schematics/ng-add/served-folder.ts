import { posix } from 'node:path';
import { type Rule, type Tree, noop } from '@angular-devkit/schematics';
import type { Asset, WorkspaceProject } from '@phrasebook/tooling';
import { fromRoot, setOption } from '../workspace';

/** A folder that the build serves whole, and the URL that it has. */
export function findServed(
  tree: Tree,
  assets: Asset[],
  sourceRoot: string,
): { dir: string; url: string } | undefined {
  const folders = assets.flatMap((asset) => {
    if (typeof asset === 'string')
      return tree.exists(asset) || /\.\w+$/.test(asset)
        ? []
        : [{ dir: asset, url: posix.relative(sourceRoot, asset) }];
    return asset.glob === '**/*' && asset.input && !asset.input.includes('node_modules')
      ? [{ dir: asset.input, url: asset.output ?? '' }]
      : [];
  });
  return folders.find(({ dir }) => /(^|\/)(public|assets)\/?$/.test(dir));
}

/** The served folder, or else `public` with the rule that has the build serve it. */
export function servedFolder(
  tree: Tree,
  project: WorkspaceProject,
): { dir: string; url: string; serve: Rule } {
  const assets = project.targets['build']?.options?.assets ?? [];
  const served = findServed(tree, assets, fromRoot(project.sourceRoot));
  if (served) return { ...served, serve: noop() };
  const dir = posix.join(fromRoot(project.root), 'public');
  const serve = setOption(project, 'build', 'assets', [...assets, { glob: '**/*', input: dir }]);
  return { dir, url: '', serve };
}

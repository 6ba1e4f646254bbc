import { posix } from 'node:path';
import type { Asset, WorkspaceProject } from '@phrasebook/tooling';
import { fromRoot } from '../workspace';

type Pattern = Exclude<Asset, string> & { ignore?: string[] };

export function asPattern(asset: Asset, { sourceRoot }: WorkspaceProject): Pattern {
  if (typeof asset !== 'string') return asset;
  return { glob: '**/*', input: asset, output: posix.relative(fromRoot(sourceRoot), asset) };
}

/** Angular reloads the page when an asset changes. Gives nothing if no asset holds the folder. */
export function withoutCatalogs(
  assets: Asset[],
  folder: string,
  project: WorkspaceProject,
): Asset[] | undefined {
  const edited = assets.map((asset): Asset | Pattern => {
    const pattern = asPattern(asset, project);
    const below = posix.relative(posix.join('/', pattern.input ?? ''), folder);
    if (below.startsWith('..')) return asset;
    return { ...pattern, ignore: [...(pattern.ignore ?? []), posix.join(below, '**/*.json')] };
  });
  return edited.some((asset, index) => asset !== assets[index]) ? edited : undefined;
}

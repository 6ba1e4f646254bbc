import { existsSync } from 'node:fs';
import { basename, posix, relative, resolve } from 'node:path';
import { type WorkspaceProject, disk, isInside, readBuildTarget } from '@phrasebook/tooling';
import { findFiles } from '../project/find-files';

type Asset = string | { glob?: string; input?: string; output?: string };

function urlThrough(asset: Asset, file: string, app: WorkspaceProject, base: string): string[] {
  const from = (folder: string): string => relative(folder, file).replaceAll('\\', '/');
  const input = resolve(base, typeof asset === 'string' ? asset : (asset.input ?? ''));
  if (!existsSync(input) || !isInside(file, input)) return [];
  if (typeof asset === 'string')
    return [isInside(input, app.sourceRoot) ? from(app.sourceRoot) : from(resolve(input, '..'))];
  const isCopied = findFiles(input, asset.glob ?? basename(file)).includes(file);
  return isCopied ? [posix.join('.', asset.output ?? '', from(input))] : [];
}

/** Where an app's builds put a file, from the base href. Nothing is known of other builders. */
export function servedUrls(
  app: WorkspaceProject,
  file: string,
  base: string,
): string[] | undefined {
  const { builder = '', options } = app.targets['build'] ?? {};
  if (!/^@(angular|angular-devkit|nx)\//.test(builder) || !options?.assets) return undefined;
  const { configurations = {} } = readBuildTarget(disk, app);
  const configured = Object.values(configurations).flatMap((each) => each?.assets ?? []);
  return [...options.assets, ...configured].flatMap((asset) => urlThrough(asset, file, app, base));
}

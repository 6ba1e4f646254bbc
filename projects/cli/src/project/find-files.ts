import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Project } from './project';

/** The absolute paths of the files that match. */
export function findFiles(
  cwd: string,
  patterns: string | string[],
  ignore = ['**/node_modules/**'],
): string[] {
  return globSync(patterns, { cwd, ignore }).map((path) => resolve(cwd, path));
}

export function findInSourceFolders({ src }: Project, pattern: string): string[] {
  return src
    .filter((path) => statSync(path).isDirectory())
    .flatMap((cwd) => findFiles(cwd, pattern));
}

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readJson } from '../files/json';
import type { FileView } from './file-view';

export function foldersOf(path: string): string[] {
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

export const disk: FileView = { exists: existsSync, readJson, folders: foldersOf, join };

export function findUp(name: string, from: string): string | undefined {
  const path = join(from, name);
  return existsSync(path) ? path : dirname(from) === from ? undefined : findUp(name, dirname(from));
}

/** The nearest folder with an angular.json or an nx.json. */
export function findWorkspace(from: string): string | undefined {
  if (['angular.json', 'nx.json'].some((name) => existsSync(join(from, name)))) return from;
  return dirname(from) === from ? undefined : findWorkspace(dirname(from));
}

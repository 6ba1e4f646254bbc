import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BUILT_FOLDER, findUp, readJson } from '@phrasebook/tooling';
import type { Project } from '../project/project';

export interface App {
  readonly out: string;
  readonly entries: string[];
  /** How the written module imports the whole files, if the app has a server. */
  readonly serverDir?: string;
}

/** Older builders resolve a replacement's imports from the file that it replaces. */
function serverDirOf(folder: string): string {
  const builder = findUp('node_modules/@angular/build/package.json', folder);
  const isOld = !!builder && parseInt(readJson<{ version: string }>(builder).version) < 21;
  return isOld ? join(folder, BUILT_FOLDER, 'public').replaceAll('\\', '/') : './public';
}

/** The apps to build for. Those that share catalogs still have their own routes. */
export function appsOf({ members = [], workspace = '', root, project }: Project): App[] {
  const chosen = members.filter(({ name }) => !project || name === project);
  if (!chosen.length) return [{ out: join(root, BUILT_FOLDER), entries: [] }];
  return chosen.map(({ root: folder, targets }) => {
    const { browser, main, server } = targets['build']?.options ?? {};
    const entry = resolve(workspace, browser ?? main ?? join(folder, 'src/main.ts'));
    return {
      out: join(folder, BUILT_FOLDER),
      entries: (browser ?? main) && existsSync(entry) ? [entry] : [],
      serverDir: server ? serverDirOf(folder) : undefined,
    };
  });
}

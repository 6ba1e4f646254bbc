import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project } from '../project/project';

const OUT = 'phrasebook-build';

export interface App {
  readonly out: string;
  readonly entries: string[];
  readonly hasServer: boolean;
}

/** The apps to build for. Those that share catalogs still have their own routes. */
export function appsOf({ members = [], workspace = '', root, project }: Project): App[] {
  const chosen = members.filter(({ name }) => !project || name === project);
  if (!chosen.length) return [{ out: join(root, OUT), entries: [], hasServer: false }];
  return chosen.map(({ root: folder, targets }) => {
    const { browser, main, server } = targets['build']?.options ?? {};
    const entry = resolve(workspace, browser ?? main ?? join(folder, 'src/main.ts'));
    return {
      out: join(folder, OUT),
      entries: (browser ?? main) && existsSync(entry) ? [entry] : [],
      hasServer: !!server,
    };
  });
}

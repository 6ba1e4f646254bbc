import { posix } from 'node:path';
import { globSync } from 'tinyglobby';

/** Marks a scope's folder as a copy, which may be overwritten and is not the app's to translate. */
export const MARKER = '.phrasebook-copy';

export function copiedScopes(dir: string): Set<string> {
  return new Set(
    globSync(`*/**/${MARKER}`, { cwd: dir, dot: true, ignore: '**/node_modules/**' }).map(
      posix.dirname,
    ),
  );
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { NO_FILE, eolOf, readText, shownPath, writeText } from '@phrasebook/tooling';

/** Adds the patterns, which lie below `dir`, that the project's .gitignore lacks. */
export async function ignoreInGit(root: string, dir: string, patterns: string[]): Promise<boolean> {
  const path = join(root, '.gitignore');
  const file = existsSync(path) ? readText(path, 'latin1') : { path, text: '', stamp: NO_FILE };
  const folder = shownPath(dir, root).replace(/[*?[\]\\]/g, '\\$&');
  const known = file.text.split(/\r?\n/);
  const added = patterns
    .map((pattern) => `/${folder}/${pattern}`.replace('/./', '/'))
    .filter((line) => !known.includes(line));
  if (!added.length) return false;
  const eol = eolOf(file.text);
  const gap = file.text && !file.text.endsWith('\n') ? eol : '';
  await writeText({ ...file, text: file.text + gap + added.join(eol) + eol });
  return true;
}

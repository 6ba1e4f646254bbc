import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(new URL('../..', import.meta.url)));

export function readJson(...path) {
  return JSON.parse(readFileSync(resolve(ROOT, ...path), 'utf8'));
}

/** Writes text as it is and anything else as JSON, creating the folders on the way. */
export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;
  writeFileSync(path, text);
}

const scratch = [];
const remove = (folder) => rmSync(folder, { recursive: true, force: true });

/** A folder that lasts as long as this process. By default the workspace's packages resolve in it. */
export function scratchFolder(name, parent = join(ROOT, 'tmp')) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, `${name}-`));
  if (!scratch.length) process.on('exit', () => scratch.forEach(remove));
  scratch.push(folder);
  return folder;
}

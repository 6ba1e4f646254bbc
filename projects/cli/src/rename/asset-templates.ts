import { isInside } from '@phrasebook/tooling';
import type { SourceEdits } from '@phrasebook/tooling/sources';
import type { Project } from '../project/project';
import type { Rename } from './rename';

/** A whole interpolation's start, up to the pipe. Within JSON, a double quote is escaped. */
const PIPED = /(?<={{\s*\\?['"])[^'"\\\n]+(?=\\?['"]\s*\|\s*translate(?:Pure|Html)?\b)/g;

/**
 * Data such as a dashboard's JSON may hold a template, whose pipe proves that a string is a key.
 * Only the app's own assets count, as another app's have other catalogs. Gives how many it rewrote.
 */
export function renameInAssets(
  rename: Rename,
  assets: readonly string[],
  { src, dir }: Project,
  files: SourceEdits,
): number {
  const served = /^.*[\\/](?:assets|public|static)(?=[\\/])/.exec(dir)?.[0] ?? dir;
  let count = 0;
  for (const file of assets.filter((path) =>
    [...src, served].some((folder) => isInside(path, folder)),
  )) {
    const { text } = files.read(file);
    if (!text.includes(rename.from) || !files.canHold(file, rename.to)) continue;
    for (const { 0: key, index: start } of text.matchAll(PIPED)) {
      if (!rename.covers(key)) continue;
      files.replace({ file, start, end: start + key.length }, rename.apply(key));
      count++;
    }
  }
  return count;
}

import type { DirEntry } from '@angular-devkit/schematics';
import { isGenerated } from '@phrasebook/tooling';

/** The files below a folder, apart from installed and built ones; by default TypeScript and HTML. */
export function sourceFiles(dir: DirEntry, names = /\.(ts|html)$/): string[] {
  const base = dir.path.replace(/\/$/, '');
  const folders = dir.subdirs.filter((name) => !isGenerated(name));
  return [
    ...dir.subfiles.filter((name) => names.test(name)).map((name) => `${base}/${name}`),
    ...folders.flatMap((name) => sourceFiles(dir.dir(name), names)),
  ];
}

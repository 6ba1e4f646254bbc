import type { DirEntry } from '@angular-devkit/schematics';
import { isGenerated } from '@phrasebook/tooling';

/** The TypeScript and HTML files below a folder, apart from installed and built ones. */
export function sourceFiles(dir: DirEntry): string[] {
  const base = dir.path.replace(/\/$/, '');
  const folders = dir.subdirs.filter((name) => !isGenerated(name));
  return [
    ...dir.subfiles.filter((name) => /\.(ts|html)$/.test(name)).map((name) => `${base}/${name}`),
    ...folders.flatMap((name) => sourceFiles(dir.dir(name))),
  ];
}

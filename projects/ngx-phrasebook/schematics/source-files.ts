import type { DirEntry } from '@angular-devkit/schematics';

/** The TypeScript and HTML files below a folder, apart from installed and built ones. */
export function sourceFiles(dir: DirEntry): string[] {
  const base = dir.path.replace(/\/$/, '');
  const folders = dir.subdirs.filter(
    (name) => !/^(node_modules|dist|out-tsc|coverage|tmp|\..*)$/.test(name),
  );
  return [
    ...dir.subfiles.filter((name) => /\.(ts|html)$/.test(name)).map((name) => `${base}/${name}`),
    ...folders.flatMap((name) => sourceFiles(dir.dir(name))),
  ];
}

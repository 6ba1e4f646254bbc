import { globSync } from 'tinyglobby';
import { Failure, shownPath } from '@phrasebook/tooling';
import type { CatalogName } from './layouts/catalog-layout';
import { filePerLanguage } from './layouts/file-per-language';
import { folderPerLanguage } from './layouts/folder-per-language';
import { suffixedFile } from './layouts/suffixed-file';

export type { CatalogName };

/** The last would misread the files of the others, such as `en/my-page.json`. */
const LAYOUTS = [folderPerLanguage, suffixedFile, filePerLanguage];

/** The catalogs below a folder, in any layout. With `prefix`, odd ids count too. */
export function findCatalogNames(dir: string, prefix?: string): CatalogName[] {
  let paths = globSync('**/*.{json,json5,jsonc}', {
    cwd: dir,
    ignore: '**/node_modules/**',
  }).sort();
  return LAYOUTS.flatMap((layout) => {
    const { names, taken } = layout.find(paths, prefix);
    const gone = new Set(taken);
    paths = paths.filter((path) => !gone.has(path));
    return names;
  }).sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** In a folder with two layouts or suffixes, nothing tells which the app loads. */
export function assertOneLayout(dir: string, names: readonly CatalogName[]): void {
  const shapeOf = ({ part, suffix }: CatalogName): string =>
    part ? '/' : suffix.replace(/\.\w+$/, '');
  const firsts = new Map<string, CatalogName>();
  for (const name of names) {
    const first = firsts.get(name.folder) ?? name;
    firsts.set(name.folder, first);
    if (shapeOf(first) !== shapeOf(name)) {
      throw new Failure(
        `${shownPath(dir)} has catalogs in two layouts, ${first.path} and ${name.path}. Name them all in one way.`,
      );
    }
  }
}

import { globSync } from 'tinyglobby';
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

import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { Failure, shownPath } from '@phrasebook/tooling';
import type { Project } from '../project/project';
import { findCatalogNames } from './catalog-names';
import { isSurelyLanguage } from './layouts/language-ids';

const NAMED_FOR_IT = /^(i18n|l10n|locales?|langs?|languages|translations?)$/i;

/** The files below `root` that look like catalogs, in a layout or format that we do not read. */
function findUnread(root: string, isCatalogDir: boolean, prefix?: string): string[] {
  if (!existsSync(root) || !statSync(root).isDirectory()) return [];
  const read = new Set(findCatalogNames(root, prefix).map(({ path }) => path));
  const looksLikeOne = (path: string): boolean => {
    const folders = [basename(root), ...path.split('/').slice(0, -1)];
    const words = basename(path).split(/[._-]/).slice(0, -1);
    const isPlaced = folders.some((folder) => NAMED_FOR_IT.test(folder));
    if (/\.[jt]s$/.test(path)) return isPlaced && isSurelyLanguage(words.join('-'));
    // The file of @angular/localize, from which `import --as-source` makes the first catalog.
    if (basename(path) === 'messages.json' && isPlaced) return false;
    const hasId = [...folders, ...words].some((word) => isSurelyLanguage(word.toLowerCase()));
    return isPlaced || (isCatalogDir && hasId);
  };
  return globSync('**/*.{json,json5,jsonc,yaml,yml,properties,toml,js,ts}', {
    cwd: root,
    ignore: ['**/node_modules/**', '**/{package,project,ng-package,tsconfig*,*.schema}.json'],
  })
    .filter((path) => !read.has(path) && looksLikeOne(path))
    .sort()
    .map((path) => join(root, path));
}

/** For a project in which no catalog was found: a second set would hide the first from its owners. */
export function assertNoUnreadCatalogs({ dir, src, prefix, root }: Project): void {
  const around = existsSync(dir) ? [] : [...src, dirname(dir)].filter((each) => each !== root);
  const unread = new Set([
    ...findUnread(dir, true, prefix),
    ...around.flatMap((each) => findUnread(each, false)),
  ]);
  if (!unread.size) return;
  const examples = [...unread].slice(0, 3).map((path) => shownPath(path));
  throw new Failure(
    `These look like catalogs, but their layout is not understood: ${examples.join(', ')}${unread.size > 3 ? ', …' : ''}. Nothing was written.\n` +
      'Catalogs are named like en.json, app-en.json, en-lang.json or en/home.json. Correct --dir or --prefix; ' +
      `or, if these are no catalogs, create an empty ${shownPath(join(dir, `${prefix ?? ''}en.json`))}.`,
  );
}

import { posix } from 'node:path';
import type { CatalogLayout, CatalogName } from './catalog-layout';
import { readName } from './file-per-language';
import { isEnglish, isSurelyLanguage, mayBeLanguage } from './language-ids';

/** Stands for the id in a part such as `home.en`, so that all languages have the same parts. */
export const OWN_ID = '\0';

function langOf(path: string): string {
  return readName(path)?.lang ?? '';
}

/** A scope may be called `my` or `nav`, but then it has languages within it. */
function languagesAmong(children: ReadonlyMap<string, string[]>): string[] {
  const hasEnglish = (path: string): boolean =>
    isEnglish(langOf(path)) || path.split('/').some(isEnglish);
  const possible = [...children].filter(
    ([id, paths]) => isEnglish(id) || (mayBeLanguage(id) && !paths.some(hasEnglish)),
  );
  const isSure = ([id, paths]: [string, string[]]): boolean =>
    isEnglish(id) ||
    (isSurelyLanguage(id) && paths.map(langOf).some((of) => of === id || !isSurelyLanguage(of)));
  if (!possible.some(isSure)) return [];
  const known = new Set(possible.filter(isSure).flatMap(([, paths]) => paths));
  // An odd id such as `cz` has files that the others have; `js` has not.
  return possible
    .filter(([id, paths]) => isSurelyLanguage(id) || paths.some((path) => known.has(path)))
    .map(([id]) => id);
}

function nameOf(folder: string, lang: string, file: string): CatalogName {
  const suffix = posix.extname(file);
  const part = file.slice(0, -suffix.length).replace(new RegExp(`(?<=^|[._-])${lang}$`), OWN_ID);
  const path = posix.join(folder, lang, file);
  return {
    path,
    layout: folderPerLanguage,
    folder,
    prefix: '',
    lang,
    part,
    suffix,
    isVendor: false,
  };
}

/** @param paths Relative to `folder`. */
function findBelow(folder: string, paths: readonly string[]): CatalogName[] {
  const children = new Map<string, string[]>();
  const files: string[] = [];
  for (const path of paths) {
    const [child, ...rest] = path.split('/');
    if (!rest.length) files.push(path);
    else if (!children.get(child)?.push(rest.join('/'))) children.set(child, [rest.join('/')]);
  }
  const langs = languagesAmong(children);
  // Where `en.json` is there too, that is what the app loads.
  const isJoined = files.some((file) => !file.includes('.vendor.') && langs.includes(langOf(file)));
  return [...children].flatMap(([child, below]) =>
    langs.includes(child) && !isJoined
      ? below.map((file) => nameOf(folder, child, file))
      : findBelow(posix.join(folder, child), below),
  );
}

/** `en/home.json` and `en/admin/users.json`. */
export const folderPerLanguage: CatalogLayout = {
  find(paths, prefix) {
    const names = prefix ? [] : findBelow('', paths);
    const folders = new Set(names.map(({ folder }) => folder || '.'));
    const beside = paths.filter(
      (path) =>
        folders.has(posix.dirname(path)) &&
        !path.includes('.vendor.') &&
        !isSurelyLanguage(langOf(path)),
    );
    return { names, taken: [...names.map(({ path }) => path), ...beside] };
  },
  pathOf: ({ folder, lang, part, suffix }) =>
    posix.join(folder, lang, part.replace(OWN_ID, lang) + suffix),
};

import { posix } from 'node:path';
import type { CatalogLayout, CatalogName } from './catalog-layout';
import { filePerLanguage, readName } from './file-per-language';
import { isEnglish, isSubtag, isSurelyLanguage, mayBeLanguage } from './language-ids';

const TELLING =
  /^[._-](lang|language|locale|i18n|l10n|translations?|messages|strings|texts)\.\w+$/i;

/** The suffix begins at the first word after the id that is no region or script. */
function readSuffixed(path: string, prefix?: string): CatalogName | undefined {
  const extension = posix.extname(path);
  const start = path.lastIndexOf('/') + 1;
  const words = path.slice(start, -extension.length).matchAll(/[._-]([a-z][a-z\d]*)/gi);
  for (const { 0: mark, 1: word, index } of words) {
    if (word === 'vendor') return undefined;
    if (isSubtag(word) && !mark.startsWith('.')) continue;
    const name = readName(path.slice(0, start + index) + extension, prefix);
    if (name && mayBeLanguage(name.lang) && !isSurelyLanguage(word))
      return { ...name, path, suffix: path.slice(start + index), layout: suffixedFile };
  }
  return undefined;
}

/** `my-config.json` alone is not Burmese. */
function isSet(names: readonly CatalogName[]): boolean {
  const langs = names.map(({ lang }) => lang);
  return (
    TELLING.test(names[0].suffix) ||
    langs.some(isEnglish) ||
    new Set(langs.filter(isSurelyLanguage)).size > 1
  );
}

/** `de-de-lang.json`, or `de.i18n.json`. */
export const suffixedFile: CatalogLayout = {
  find(paths, prefix) {
    const all = paths.flatMap((path) => readSuffixed(path, prefix) ?? []);
    const sets = [...new Set(all.map(({ suffix }) => suffix))]
      .map((suffix) => all.filter((name) => name.suffix === suffix))
      .filter(isSet)
      .flat();
    const suffixed = new Set(sets.map(({ path }) => path));
    const others = paths
      .filter((path) => !suffixed.has(path))
      .flatMap((path) => readName(path, prefix) ?? [])
      .filter(({ isVendor }) => !isVendor);
    // Beside `de.json`, `de-formal.json` is a language of its own.
    const plain = new Set(
      others.filter(({ lang }) => isSurelyLanguage(lang)).map(({ folder }) => folder),
    );
    const names = sets.filter(({ folder }) => !plain.has(folder));
    const folders = new Set(names.map(({ folder }) => folder));
    const taken = [...names, ...others.filter(({ folder }) => folders.has(folder))];
    return { names, taken: taken.map(({ path }) => path) };
  },
  pathOf: (name) => filePerLanguage.pathOf(name),
};

import { posix } from 'node:path';
import type { CatalogLayout, CatalogName } from './catalog-layout';
import { mayBeLanguage } from './language-ids';

const FILE = /^(|.*?[._-])([a-z]{2,3}(?:[-_](?:[A-Za-z]{2,4}|\d{3}))*)(\.vendor)?(\.json[5c]?)$/;

export function readName(path: string, knownPrefix?: string): CatalogName | undefined {
  const file = posix.basename(path);
  const folder = posix.dirname(path).replace(/^\.$/, '');
  const common = { path, folder, part: '', layout: filePerLanguage };
  if (knownPrefix !== undefined) {
    const [, lang, vendor, suffix] =
      /^([\w@-]+)(\.vendor)?(\.json[5c]?)$/.exec(file.slice(knownPrefix.length)) ?? [];
    if (!file.startsWith(knownPrefix) || !lang || !/^[a-z]{2,3}([-_@]|$)/i.test(lang))
      return undefined;
    return { ...common, prefix: knownPrefix, lang, suffix, isVendor: !!vendor };
  }
  // In `app-de.json`, the first reading is the language "app-de".
  for (let start = 0; ;) {
    const [, prefix, lang, vendor, suffix] = FILE.exec(file.slice(start)) ?? [];
    if (!lang) return undefined;
    if (mayBeLanguage(lang))
      return {
        ...common,
        prefix: file.slice(0, start) + prefix,
        lang,
        suffix,
        isVendor: !!vendor,
      };
    start += prefix.length + 3;
  }
}

/** `en.json`, or `locale-en.json`. */
export const filePerLanguage: CatalogLayout = {
  find(paths, prefix) {
    const names = paths.flatMap((path) => readName(path, prefix) ?? []);
    return { names, taken: names.map(({ path }) => path) };
  },
  pathOf: ({ folder, prefix, lang, suffix }) => posix.join(folder, prefix + lang + suffix),
};

import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { readAppCode } from './app-code';
import type { App } from './apps';
import { chainOf } from './gaps';
import { findSentences } from './sentence-keys';

/** The source language's keys that a language would show in place of texts. */
export interface OpenGap {
  readonly lang: string;
  readonly keys: readonly string[];
  readonly total: number;
  /** A base language that has a catalog, but that the app does not know of. */
  readonly unknownBase?: string;
}

/** The gaps that no fallback fills. The app's own loader may have filled them, but the built files replace it. */
export function findOpenGaps(app: App, project: Project, loaded: Loaded): OpenGap[] {
  const { catalogs, usage } = loaded;
  const rootFiles = catalogs.files.filter(({ folder, isVendor }) => !folder && !isVendor);
  const files = new Set(rootFiles.map(({ file }) => file));
  const langs = [...new Set(rootFiles.map(({ lang }) => lang))];
  const isSentence = findSentences(loaded);
  const wanted = [...catalogs.messages(catalogs.sourceLang).values()]
    .filter(({ file, entry }) => files.has(file) && entry.text)
    .map(({ key }) => key)
    .filter((key) => !isSentence(key) && !usage.isLabel(key))
    .filter((key) => !usage.definitions.has(key) && !usage.isExternal(key));
  const answers = (lang: string, key: string): boolean => {
    const entry = catalogs.messages(lang).get(key)?.entry;
    const isEmpty = entry?.text === '' && usage.features.has('emptyIsMissing');
    return !!entry && entry.kind !== 'null' && !isEmpty;
  };
  if (langs.every((lang) => wanted.every((key) => answers(lang, key)))) return [];

  const { setup } = readAppCode(project, app.entries, [...usage.files]);
  // A fallback that is chosen at run time fills the gaps then.
  if (setup.isUnsure && setup.usesFallbacks) return [];
  return langs.flatMap((lang) => {
    const chain = chainOf(lang, setup, langs);
    const keys = wanted.filter((key) => !chain.some((each) => answers(each, key)));
    const unknownBase = catalogs.basesOf(lang).find((base) => !chain.includes(base));
    return keys.length ? [{ lang, keys, total: wanted.length, unknownBase }] : [];
  });
}

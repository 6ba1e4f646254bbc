import { join } from 'node:path';
import { isGroup } from '@phrasebook/syntax';
import { Failure, readJson, readText, shownPath } from '@phrasebook/tooling';
import { CatalogFile } from '../catalogs/catalog-file';
import { findCatalogNames } from '../catalogs/catalog-names';
import { judgeLayout } from '../catalogs/judge-layout';
import { NO_USES } from '../catalogs/key-uses';
import { nameOfPart } from '../catalogs/parts';
import type { Claim } from './find-libraries';

function merge(earlier: object, later: object): object {
  const all = new Map<string, unknown>(Object.entries(earlier));
  for (const [name, value] of Object.entries(later)) {
    const old = all.get(name);
    all.set(name, isGroup(old) && isGroup(value) ? merge(old, value) : (value ?? old ?? null));
  }
  return Object.fromEntries(all);
}

/** A library's texts by language, each as one catalog. */
export function readLibrary({ dir, library }: Claim): Map<string, object> {
  const files = findCatalogNames(dir)
    .filter(({ folder }) => !folder)
    // Refuses what is no catalog, with its line.
    .map((name) => ({ ...name, file: new CatalogFile(readText(join(dir, name.path))) }));
  if (!files.length)
    throw new Failure(`${library} has no catalog, such as en.json, in ${shownPath(dir)}.`);
  const sample = files.find(({ lang }) => lang === 'en') ?? files[0];
  const parts = files.filter(({ lang, part }) => part && lang === sample.lang);
  const { isSpaced } = judgeLayout(dir, parts, NO_USES);
  const catalogs = new Map<string, object>();
  for (const { lang, part, file } of files) {
    const names = isSpaced ? nameOfPart(part).split('.').filter(Boolean) : [];
    const texts = names.reduceRight<object>(
      (inner, name) => ({ [name]: inner }),
      file.root.children?.length ? readJson<object>(file.source.path) : {},
    );
    catalogs.set(lang, part ? merge(catalogs.get(lang) ?? {}, texts) : texts);
  }
  return catalogs;
}

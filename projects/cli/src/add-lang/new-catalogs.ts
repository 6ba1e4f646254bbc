import type { TextFile } from '@phrasebook/tooling';
import type { Entry } from '../catalogs/catalog-file';
import { CatalogWriter } from '../catalogs/catalog-writer';
import type { Catalogs } from '../catalogs/catalogs';

function isInList({ parent }: Entry): boolean {
  return !!parent && (parent.kind === 'list' || isInList(parent));
}

/** A file for each of the source language's. As from `extract`, its keys are `null`, which falls back. */
export function newCatalogs(catalogs: Catalogs, id: string): TextFile[] {
  const { sourceLang } = catalogs;
  const writer = new CatalogWriter(catalogs);
  // A regional catalog holds only what differs from its base.
  const messages = catalogs.basesOf(id).length ? [] : catalogs.messages(sourceLang).values();
  // A list falls back only as a whole.
  for (const { key, entry, isForeign } of messages)
    if (!isForeign && !isInList(entry)) writer.set(id, key, null);
  const filled = new Map(writer.render().map((file) => [file.path, file]));
  return catalogs.files
    .filter((each) => each.lang === sourceLang && !catalogs.isForeign(each))
    .map(({ folder, part }) => catalogs.fileFor(id, folder, part).source)
    .map((empty) => filled.get(empty.path) ?? empty);
}

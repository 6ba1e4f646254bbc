import { Failure, applySplices, shownPath } from '@phrasebook/tooling';
import { addEntries } from './add-entries';
import { CatalogFile } from './catalog-file';
import { Layout } from './layout';
import { removeEntries } from './remove-entries';

export interface Edits {
  readonly set: Map<string, string | null>;
  readonly remove: Set<string>;
  /** The groups that are lists in the source language. */
  readonly lists: Set<string>;
}

function withText(file: CatalogFile, text: string): CatalogFile {
  return new CatalogFile({ ...file.source, text });
}

/** A fault here would damage people's work, so each result is read back before it is written. */
function verify(before: CatalogFile, after: CatalogFile, { set, remove }: Edits): void {
  const expected = (key: string): string | undefined =>
    set.has(key) ? (set.get(key) ?? undefined) : before.values.get(key)?.text;
  const wrong = [...before.values.keys(), ...set.keys()].find(
    (key) =>
      !remove.has(key) && (!after.values.has(key) || after.values.get(key)?.text !== expected(key)),
  );
  if (wrong !== undefined) {
    throw new Failure(
      `${shownPath(before.source.path)}: "${wrong}" cannot be written without harm to the file. Nothing was changed.`,
    );
  }
}

/** Changes only the characters that it must, so order, indentation and comments stay. */
export function editFile(file: CatalogFile, edits: Edits, flatIfEmpty: boolean): CatalogFile {
  let current = file;
  if (edits.remove.size) {
    const entries = [...file.values.values(), ...file.hidden.map(({ entry }) => entry)];
    const removed = new Set(entries.filter(({ key }) => edits.remove.has(key)));
    current = withText(
      file,
      applySplices(file.source.text, removeEntries(new Layout(file), file.root, removed)),
    );
  }
  if (edits.set.size) {
    const layout = new Layout(current, flatIfEmpty);
    const added = new Map<string, string | null>();
    const replaced = [...edits.set].flatMap(([key, value]) => {
      const entry = current.values.get(key);
      if (!entry) added.set(key, value);
      return entry
        ? [{ start: entry.valueStart, end: entry.end, text: layout.literal(value) }]
        : [];
    });
    current = withText(
      file,
      applySplices(layout.text, replaced.concat(addEntries(current, layout, added, edits.lists))),
    );
  }
  verify(file, current, edits);
  return current;
}

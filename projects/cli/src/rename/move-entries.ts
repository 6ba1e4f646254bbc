import { type Splice, applySplices } from '@phrasebook/tooling';
import { CatalogFile, type Entry } from '../catalogs/catalog-file';
import { editFile } from '../catalogs/edit-file';
import { Layout } from '../catalogs/layout';

const WRITTEN_NAME = /^("(\\.|[^"])*"|'(\\.|[^'])*'|[^\s:/]+)/;

/** A value as it was written, with its comments and escapes, on its way to another place. */
export interface Cutting {
  readonly written: string;
  readonly indent: string;
}

export function spliced(file: CatalogFile, splices: Splice[]): CatalogFile {
  if (!splices.length) return file;
  return new CatalogFile({ ...file.source, text: applySplices(file.source.text, splices) });
}

/** Gives an entry another name where it stands, in the quotes that it has. */
export function renamed(layout: Layout, { start, valueStart }: Entry, name: string): Splice {
  const old = WRITTEN_NAME.exec(layout.text.slice(start, valueStart))?.[0] ?? '';
  const quote = /^["']/.exec(old)?.[0] ?? (/^[a-z_$][\w$]*$/i.test(name) ? '' : undefined);
  const escaped = layout.literal(name);
  const isPlain = quote !== undefined && !/["'\\]/.test(escaped.slice(1, -1));
  return { start, end: start + old.length, text: isPlain ? quote + name + quote : escaped };
}

export function cuttingOf(layout: Layout, entry: Entry): Cutting {
  return {
    written: layout.text.slice(entry.valueStart, entry.end),
    indent: layout.indentOf(entry) ?? '',
  };
}

export function without(file: CatalogFile, keys: Iterable<string>): CatalogFile {
  const remove = new Set(keys);
  return remove.size ? editFile(file, { set: new Map(), remove, lists: new Set() }, false) : file;
}

/** Adds each value where `extract` would add its key, indented for its new depth. */
export function paste(
  file: CatalogFile,
  cuttings: ReadonlyMap<string, Cutting>,
  flatIfEmpty: boolean,
): CatalogFile {
  if (!cuttings.size) return file;
  const set = new Map(Array.from(cuttings.keys(), (key) => [key, null]));
  const opened = editFile(file, { set, remove: new Set(), lists: new Set() }, flatIfEmpty);
  const layout = new Layout(opened);
  return spliced(
    opened,
    Array.from(cuttings, ([key, { written, indent }]) => {
      const entry = opened.values.get(key) as Entry;
      const lead = layout.eol + (layout.indentOf(entry) ?? indent);
      // A JSON5 string may go on after a backslash, and its blanks count.
      const text = written.replace(new RegExp(`(?<!\\\\\\r?)\\r?\\n${indent}`, 'g'), lead);
      return { start: entry.valueStart, end: entry.end, text };
    }),
  );
}

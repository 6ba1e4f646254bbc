import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  CONFIG_FILE,
  type Splice,
  type TextFile,
  applySplices,
  findUp,
  isWrittenTypes,
  readText,
  shownPath,
} from '@phrasebook/tooling';
import { matches } from '@phrasebook/tooling/sources';
import { CatalogFile, type Entry } from '../catalogs/catalog-file';
import { Layout } from '../catalogs/layout';
import { readNotes } from '../exchange/notes-file';
import { findFiles, findInSourceFolders } from '../project/find-files';
import type { Project } from '../project/project';
import { renamed } from './move-entries';
import { type Left, type Rename, refuse } from './rename';

const MAX_BYTES = 5e7;
/** A run of the lines that declare a key each. */
const TYPES_MEMBERS = /(?:^ {4}".*\r?\n)+/m;

function changed(file: TextFile, text: string): TextFile[] {
  return text === file.text ? [] : [{ ...file, text }];
}

function edited({ source }: CatalogFile, splices: Splice[]): TextFile[] {
  return changed(source, applySplices(source.text, splices));
}

function member(owner: Entry | undefined, name: string): Entry | undefined {
  return owner?.children?.find((each) => each.name === name);
}

function withValue(layout: Layout, { valueStart, end, text }: Entry, value: string): Splice[] {
  return value === text ? [] : [{ start: valueStart, end, text: layout.literal(value) }];
}

export function renameNotes(rename: Rename, project: Project): TextFile[] {
  const notes = readNotes(project);
  const moved = [...notes.keys()].filter((key) => rename.covers(key));
  if (!moved.length) return [];
  const taken = moved
    .map((key) => rename.apply(key))
    .find((key) => notes.has(key) && !rename.covers(key));
  if (taken)
    refuse(
      `phrasebook.notes.json has notes for "${taken}" already. Remove those, or choose another name.`,
    );
  const file = new CatalogFile(readText(join(project.root, 'phrasebook.notes.json')));
  const layout = new Layout(file);
  const entries =
    member(file.root, 'notes')?.children?.filter(({ name }) => rename.covers(name)) ?? [];
  return edited(
    file,
    entries.map((entry) => renamed(layout, entry, rename.apply(entry.name))),
  );
}

/** A baseline may have any name, and is known by its first member. */
export function isBaseline({ text }: TextFile): boolean {
  return /^\s*{\s*"phrasebookBaseline"/.test(text);
}

/** A very large file is a map or a data set, and too large to be read as a source. */
export function isReadable(path: string): boolean {
  return statSync(path).size < MAX_BYTES;
}

function findBaselines({ root }: Project, given?: string): TextFile[] {
  if (given && !isBaseline(readText(resolve(given)))) refuse(`${given} is not a baseline.`);
  const found = findFiles(root, ['*.json', '.*.json', '{**,.*}/*[bB]aseline*.json']);
  return [...new Set([...found, ...(given ? [resolve(given)] : [])])]
    .filter(isReadable)
    .map((path) => readText(path, 'latin1'))
    .filter(isBaseline);
}

export function renameInBaselines(rename: Rename, project: Project, given?: string): TextFile[] {
  return findBaselines(project, given).flatMap((source) => {
    const file = new CatalogFile(source);
    const layout = new Layout(file);
    const rules =
      member(member(file.root, 'projects'), shownPath(project.dir, project.root))?.children ?? [];
    // What `hard-coded` records is a text, and no key.
    const lists = rules
      .filter(({ name }) => name !== 'hard-coded')
      .flatMap(({ children = [] }) => children);
    const splices = lists.flatMap(({ children: items = [] }) => {
      if (!items.some(({ text = '' }) => rename.covers(text))) return [];
      const keys = items.map(({ text = '' }) => rename.apply(text)).sort();
      return items.flatMap((item, index) => withValue(layout, item, keys[index]));
    });
    return edited(file, splices);
  });
}

/** What `keep` names comes from outside the code, so its sender needs the new name too. */
export function renameInKeep(
  rename: Rename,
  moved: readonly string[],
  config?: string,
): { files: TextFile[]; left: Left[] } {
  const path = config ? resolve(config) : findUp(CONFIG_FILE, process.cwd());
  if (!path) return { files: [], left: [] };
  const file = new CatalogFile(readText(path));
  const layout = new Layout(file);
  const globs = member(file.root, 'keep')?.children ?? [];
  const left = globs.flatMap((entry): Left[] => {
    const key = moved.find((each) => matches((entry.text ?? '').split('*'), each));
    if (!key) return [];
    const message = `"keep" names "${key}". Whatever sends that key must send "${rename.apply(key)}".`;
    return [{ kind: 'built', place: file.placeOf(entry), message }];
  });
  const splices = globs.flatMap((entry) =>
    withValue(layout, entry, rename.apply(entry.text ?? '')),
  );
  return { files: edited(file, splices), left };
}

function renameMembers(rename: Rename, lines: string): string {
  const members = new Map<string, string>();
  for (const [, name, rest] of lines.matchAll(/^ {4}("(?:\\.|[^"])*")(.*\r?\n)/gm))
    members.set(rename.apply(JSON.parse(name) as string), rest);
  return [...members.keys()]
    .sort()
    .map((key) => `    ${JSON.stringify(key)}${members.get(key)}`)
    .join('');
}

/** The files that `types` wrote, wherever `--out` put them among the sources. */
export function renameInTypes(rename: Rename, project: Project): TextFile[] {
  const named = project.types ?? join(project.root, 'translation-keys.d.ts');
  return [...new Set([named, ...findInSourceFolders(project, '**/*.d.ts')])]
    .filter((path) => existsSync(path))
    .map((path) => readText(path, 'latin1'))
    .filter(({ text }) => isWrittenTypes(text))
    .flatMap((file) =>
      changed(
        file,
        file.text.replace(TYPES_MEMBERS, (lines) => renameMembers(rename, lines)),
      ),
    );
}

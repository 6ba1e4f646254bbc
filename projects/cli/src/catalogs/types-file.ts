import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  TYPES_FILE,
  type TextFile,
  isWrittenTypes,
  keyTypes,
  readText,
  withLineEndsOf,
} from '@phrasebook/tooling';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { providedLabels } from '../usage/material-labels';

/** The source texts that a command is about to write. `null` is a key that goes, or has no text. */
export type SourceChanges = ReadonlyMap<string, string | null>;

export function typesFile({ src: [first], root, types }: Project, out?: string): string {
  const folder = !first ? root : statSync(first).isFile() ? dirname(first) : first;
  return out ? resolve(out) : (types ?? join(folder, TYPES_FILE));
}

/** The keys to declare, each with its source text. */
export function declaredTexts(
  { catalogs, usage }: Loaded,
  changes: SourceChanges = new Map(),
): Map<string, string> {
  const own = new Map<string, string | null>();
  for (const { key, entry } of catalogs.messages(catalogs.sourceLang).values())
    own.set(key, entry.kind === 'null' ? null : (entry.text ?? ''));
  const texts = new Map(providedLabels(usage));
  // `extract` adds a misspelt key too, as `null`; that must not make it compile.
  for (const [key, text] of new Map([...own, ...changes])) if (text !== null) texts.set(key, text);
  for (const [key, { text }] of usage.definitions) texts.set(key, text);
  return texts;
}

export function typesText(
  { catalogs, usage }: Loaded,
  texts: ReadonlyMap<string, string>,
  library?: boolean,
): string {
  const keyReferences = usage.features.has('withKeyReferences');
  return keyTypes(texts, { icu: catalogs.icu, keyReferences, library });
}

/** The types file after these changes, if `phrasebook types` has written one and it would differ. */
export function updatedTypes(project: Project, loaded: Loaded, changes: SourceChanges): TextFile[] {
  const path = typesFile(project);
  // Without the sources, the keys that they define would be lost.
  if (!project.src.length || !existsSync(path)) return [];
  const old = readText(path, 'latin1');
  if (!isWrittenTypes(old.text)) return [];
  const library = old.text.includes('interface LibraryTranslationKeys {');
  const fresh = typesText(loaded, declaredTexts(loaded, changes), library);
  const text = withLineEndsOf(old.text, fresh);
  return text === old.text ? [] : [{ path, text, stamp: old.stamp }];
}

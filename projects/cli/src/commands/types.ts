import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { TYPES_FILE, keyTypes, shownPath, updateText } from '@phrasebook/tooling';
import { type Report, count } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';
import { providedLabels } from '../usage/material-labels';

export interface TypesOptions {
  out?: string;
  library?: boolean;
}

export function typesFile({ src: [first], root, types }: Project, out?: string): string {
  const folder = !first ? root : statSync(first).isFile() ? dirname(first) : first;
  return out ? resolve(out) : (types ?? join(folder, TYPES_FILE));
}

export async function types(project: Project, { out, library }: TypesOptions): Promise<Report> {
  const { catalogs, usage } = await load(project);
  const texts = new Map(providedLabels(usage));
  // `extract` adds a misspelt key too, as `null`; that must not make it compile.
  for (const { key, entry } of catalogs.messages(catalogs.sourceLang).values())
    if (entry.kind !== 'null') texts.set(key, entry.text ?? '');
  for (const [key, { text }] of usage.definitions) texts.set(key, text);

  const keyReferences = usage.features.has('withKeyReferences');
  const path = typesFile(project, out);
  const changed = await updateText(
    path,
    keyTypes(texts, { icu: catalogs.icu, keyReferences, library }),
  );
  const file = shownPath(path);
  return {
    lines: [`${changed ? 'Wrote' : 'Kept'} ${file}: ${count(texts.size, 'key')}.`],
    json: { file, keys: texts.size, changed },
  };
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, type TextFile, readJson, shownPath } from '@phrasebook/tooling';
import type { Project } from '../project/project';
import type { Notes } from './units';

function pathOf({ root }: Project): string {
  return join(root, 'phrasebook.notes.json');
}

/** The notes for translators of keys that have no `defineTranslations` to hold them. */
export function readNotes(project: Project): Map<string, Notes> {
  const path = pathOf(project);
  if (!existsSync(path)) return new Map();
  const { version, notes } = readJson<{ version?: number; notes?: Record<string, Notes> }>(path);
  if (version !== 1)
    throw new Failure(
      `${shownPath(path)} is not in version 1 of its format. Update ngx-phrasebook-cli.`,
    );
  return new Map(Object.entries(notes ?? {}));
}

export function notesFile(project: Project, notes: Map<string, Notes>): TextFile {
  return {
    path: pathOf(project),
    text: `${JSON.stringify({ version: 1, notes: Object.fromEntries(notes) }, null, 2)}\n`,
  };
}

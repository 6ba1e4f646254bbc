import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TS from 'typescript';
import { type FileView, foldersOf } from '@phrasebook/tooling';

/** As Angular does, this allows comments and trailing commas. */
export function readConfigFile(path: string): unknown {
  const ts = createRequire(import.meta.url)('typescript') as typeof TS;
  const text = `{ "value": ${readFileSync(path, 'utf8').replace(/^\uFEFF/, '')}\n}`;
  const { config, error } = ts.parseConfigFileTextToJson(path, text);
  if (error) throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`);
  return (config as { value: unknown }).value;
}

/** The command's view of the disk needs a JSON parser that an app may not have. */
export const workspaceFiles: FileView = {
  exists: existsSync,
  readJson: readConfigFile,
  folders: foldersOf,
  join,
};

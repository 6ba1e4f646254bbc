import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LanguageFiles } from './language-files';

const MANIFEST = 'built-catalogs.ts';

/** Removes only what the command writes. */
export function clearOutput(out: string): void {
  for (const name of [MANIFEST, 'public'])
    rmSync(join(out, name), { recursive: true, force: true });
}

export function writeLanguage(out: string, { lang, folder, whole, parts }: LanguageFiles): void {
  mkdirSync(join(out, 'public', folder), { recursive: true });
  writeFileSync(join(out, 'public', folder, 'all.json'), whole);
  // For servers, and for a tab whose folder a later deployment has removed.
  writeFileSync(join(out, 'public', `${lang}.json`), whole);
  parts.forEach((text, index) => writeFileSync(join(out, 'public', folder, `${index}.json`), text));
}

/** Comes last: without it, "ng build" stops. */
export function writeManifest(out: string, text: string): void {
  writeFileSync(join(out, MANIFEST), text);
}

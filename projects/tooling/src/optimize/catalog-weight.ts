import { gzipSync } from 'node:zlib';
import type { WorkspaceProject } from '../workspace/workspace';
import { optimizeCommand } from './build-target';

/** The gzipped code that an optimized app has beyond a plain one. */
export const ADDED_BYTES = 4000;
/** A page is spared about half of its language, so from this size on it gains more than it pays. */
export const WORTHWHILE_BYTES = 10_000;

export interface LanguageFile {
  readonly lang: string;
  readonly text: string;
}

function minified(text: string): string {
  try {
    return JSON.stringify(JSON.parse(text));
  } catch {
    // Comments or a mistake: for an estimate, the text will do.
    return text.replace(/^\s+/gm, '');
  }
}

/** The gzipped size of the largest language. Only that one is compressed, as there may be dozens. */
export function languageBytes(files: readonly LanguageFile[]): number {
  const sizes = new Map<string, number>();
  for (const { lang, text } of files) sizes.set(lang, (sizes.get(lang) ?? 0) + text.length);
  const largest = [...sizes].sort(([, a], [, b]) => b - a).at(0)?.[0];
  const texts = files.filter(({ lang }) => lang === largest).map(({ text }) => minified(text));
  return texts.length ? gzipSync(texts.join('')).length : 0;
}

export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(bytes < WORTHWHILE_BYTES ? 1 : 0)} kB`;
}

/** What to tell an app that is not optimized, if its catalogs are large enough for that to matter. */
export function optimizeHint(app: WorkspaceProject, bytes: number): string | undefined {
  return bytes < WORTHWHILE_BYTES
    ? undefined
    : `The first page of "${app.name}" waits for a whole language, up to ${kilobytes(bytes)} gzipped. To have it wait only for its own texts, run: ${optimizeCommand(app)}`;
}

/// <reference types="node" />
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

const ABSENT = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'];

function unlessAbsent<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (ABSENT.includes((error as NodeJS.ErrnoException).code ?? '')) return null;
    throw error;
  }
}

/**
 * The files of one folder. It keeps text, which no render can change for another, and nothing for
 * an absent file, as a visitor can make up any number of languages.
 */
export class CatalogFolder {
  readonly #root: string;
  readonly #texts = new Map<string, string>();

  private constructor(root: string) {
    this.#root = join(root, sep);
  }

  static open(path: string): CatalogFolder | null {
    return unlessAbsent(() =>
      statSync(path).isDirectory() ? new CatalogFolder(realpathSync.native(path)) : null,
    );
  }

  /** Synchronous, so that renders which start together cause one read and none has to be held. */
  read(urlPath: string, fresh: boolean): string | null {
    const names = urlPath.split('/').map(decodeURIComponent);
    // Like a static server, it has no hidden files.
    if (names.some((name) => /^\.|[/\\]/.test(name) || name.includes('\0'))) return null;
    const path = join(this.#root, ...names);
    const kept = (file: string): string | undefined => (fresh ? undefined : this.#texts.get(file));
    return (
      kept(path) ??
      unlessAbsent(() => {
        const file = realpathSync.native(path);
        if (!file.startsWith(this.#root))
          throw new Error(`The file is a link that leads out of ${this.#root}. Copy it there.`);
        const text = kept(file) ?? readFileSync(file, 'utf8');
        this.#texts.set(file, text);
        return text;
      })
    );
  }
}

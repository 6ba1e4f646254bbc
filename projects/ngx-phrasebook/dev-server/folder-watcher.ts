import { type FSWatcher, readdirSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';

/** An editor may empty a file before it writes it, and a command saves many at once. */
const SETTLE_MS = 20;

/**
 * Watches the JSON files in and below a folder. Each folder has a watcher of its own, as Node's
 * recursive one loses a file on Linux once an editor has replaced it.
 */
export class FolderWatcher {
  readonly #root: string;
  readonly #onChange: (names: string[]) => void;
  #watchers: FSWatcher[] = [];
  #timer?: NodeJS.Timeout;

  constructor(root: string, onChange: (names: string[]) => void) {
    this.#root = root;
    this.#onChange = onChange;
  }

  /** Gives the files' paths from the folder, and watches from then on. */
  scan(): string[] {
    // A checkout may have replaced a folder, so none of the old watchers is kept.
    const old = this.#watchers;
    this.#watchers = [];
    const names = this.#list('');
    old.forEach((watcher) => watcher.close());
    // A checkout may also remove the folder for a while, and then nothing tells of its return.
    if (!this.#watchers.length) this.#scanIn(500);
    return names;
  }

  #list(prefix: string): string[] {
    const folder = join(this.#root, prefix);
    try {
      const onEvent = (): void => this.#scanIn(SETTLE_MS);
      this.#watchers.push(watch(folder, { persistent: false }, onEvent).on('error', onEvent));
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') return [];
      console.warn(`Live texts cannot watch ${folder}: ${message}`);
    }
    return entriesOf(folder).flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      if (stats?.isDirectory()) return this.#list(`${prefix}${name}/`);
      return stats && name.endsWith('.json') ? [prefix + name] : [];
    });
  }

  #scanIn(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#onChange(this.scan()), ms).unref();
  }
}

/** Without hidden files, such as an editor's locks. */
function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith('.'));
  } catch {
    return [];
  }
}

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { LiveAnswer, LiveEvent } from '@phrasebook/syntax';
import { findFault } from './find-fault';

interface CatalogFile {
  readonly text: string;
  /** The last text that was a catalog. */
  readonly good?: string;
  readonly problem?: string;
}

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    // An editor may replace the file just now, which causes another scan.
    return undefined;
  }
}

/** The catalogs of a folder, by their path in it. A request is answered from here, never from disk. */
export class CatalogFiles {
  readonly #folder: string;
  #files = new Map<string, CatalogFile>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Makes these the folder's files, and tells what is new. */
  update(names: readonly string[]): LiveEvent {
    const before = this.#files;
    this.#files = new Map();
    const saved: string[] = [];
    const problems: string[] = [];
    for (const name of names) {
      const old = before.get(name);
      const file = this.#read(name, old);
      if (!file) continue;
      this.#files.set(name, file);
      if (file.good !== old?.good) saved.push(name);
      if (file.problem && file !== old) problems.push(file.problem);
    }
    return { saved, problems };
  }

  answer(name: string): LiveAnswer {
    const { good, problem } = this.#files.get(name) ?? {};
    if (good) return { status: 200, body: good };
    return problem
      ? { status: 422, body: problem }
      : { status: 404, body: `There is no catalog "${name}".` };
  }

  names(): string[] {
    return [...this.#files.keys()];
  }

  problems(): string[] {
    return [...this.#files.values()].flatMap(({ problem }) => problem ?? []);
  }

  #read(name: string, old: CatalogFile | undefined): CatalogFile | undefined {
    const path = join(this.#folder, name);
    const text = readIfThere(path);
    if (text === undefined || text === old?.text) return old;
    const fault = findFault(text);
    if (!fault) return { text, good: text };
    const outcome = old?.good ? ' The last good texts stay.' : '';
    return { text, good: old?.good, problem: `${relative('.', path)}:${fault}${outcome}` };
  }
}

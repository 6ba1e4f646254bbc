import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Failure, readJson, shownPath, writeText } from '@phrasebook/tooling';
import type { Rule } from '../project/config';
import type { Project } from '../project/project';
import type { Finding } from './finding';

const VERSION = 1;

/** By rule, then by language or source file: a key for each finding, or `""` if it has none. */
type Section = Record<string, Record<string, string[]>>;

interface Saved {
  phrasebookBaseline: number;
  /** By folder of catalogs. */
  projects: Record<string, Section>;
}

export interface Comparison {
  readonly known: ReadonlySet<Finding>;
  /** How many of the baseline's findings are gone. */
  readonly fixed: number;
}

/** Whether it is `depth` levels of objects around lists of keys. */
function hasShape(value: unknown, depth: number): boolean {
  if (Array.isArray(value)) return !depth && value.every((key) => typeof key === 'string');
  if (!depth || !value || typeof value !== 'object') return false;
  return Object.values(value).every((each) => hasShape(each, depth - 1));
}

function read(path: string): Saved {
  const saved = readJson<Partial<Saved> | null>(path);
  const file = shownPath(path);
  if (saved?.phrasebookBaseline === undefined)
    throw new Failure(`${file} is not a baseline. Name another file with --baseline.`);
  if (saved.phrasebookBaseline !== VERSION)
    throw new Failure(
      `${file} is not in version ${VERSION} of its format. Update ngx-phrasebook-cli.`,
    );
  if (!hasShape(saved.projects, 3))
    throw new Failure(`${file} is damaged. Restore it, or delete it and add --update-baseline.`);
  return saved as Saved;
}

function sorted<T>(record: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The findings that a project has accepted. It holds no line and no wording, as both move. */
export class Baseline {
  readonly #path: string;
  readonly #root: string;
  readonly #dir: string;
  #section?: Section;
  readonly #paths = new Map<string, string>();

  constructor(file: string, { root, dir }: Project) {
    this.#path = resolve(file);
    this.#root = root;
    this.#dir = shownPath(dir, root);
  }

  /** Replaces this project's findings, and keeps those of the others. */
  async update(findings: readonly Finding[]): Promise<void> {
    const old = existsSync(this.#path) ? read(this.#path).projects : {};
    const section: Section = {};
    for (const finding of findings) {
      const [rule, where, key] = this.#identify(finding);
      section[rule] ??= Object.create(null);
      (section[rule][where] ??= []).push(key);
    }
    for (const [rule, places] of Object.entries(section)) {
      for (const keys of Object.values(places)) keys.sort();
      section[rule] = sorted(places);
    }
    const projects = sorted({ ...old, [this.#dir]: sorted(section) });
    const saved: Saved = { phrasebookBaseline: VERSION, projects };
    await writeText({ path: this.#path, text: `${JSON.stringify(saved, null, 2)}\n` });
  }

  compare(findings: readonly Finding[]): Comparison {
    if (!existsSync(this.#path))
      throw new Failure(
        `${shownPath(this.#path)} does not exist. Add --update-baseline to create it.`,
      );
    const left = new Map<string, number>();
    let total = 0;
    for (const [rule, places] of Object.entries(read(this.#path).projects[this.#dir] ?? {})) {
      for (const [where, keys] of Object.entries(places)) {
        total += keys.length;
        for (const key of keys) {
          const id = [rule, where, key].join('\0');
          left.set(id, (left.get(id) ?? 0) + 1);
        }
      }
    }
    const known = new Set<Finding>();
    for (const finding of findings) {
      const id = this.#identify(finding).join('\0');
      const amount = left.get(id);
      if (!amount) continue;
      left.set(id, amount - 1);
      known.add(finding);
    }
    return { known, fixed: total - known.size };
  }

  /** The keys that it accepts under a rule: in one language, or wherever they are. */
  keysOf(rule: Rule, lang?: string): string[] {
    if (!existsSync(this.#path))
      throw new Failure(
        `${shownPath(this.#path)} does not exist. Create it with "phrasebook check --baseline ${shownPath(this.#path)} --update-baseline".`,
      );
    this.#section ??= read(this.#path).projects[this.#dir] ?? {};
    return Object.entries(this.#section[rule] ?? {}).flatMap(([where, keys]) =>
      lang === undefined || where === lang ? keys : [],
    );
  }

  #identify({ rule, lang, key = '', place: { file } }: Finding): [string, string, string] {
    if (!this.#paths.has(file)) this.#paths.set(file, shownPath(file, this.#root));
    return [rule, lang ?? (this.#paths.get(file) as string), key];
  }
}

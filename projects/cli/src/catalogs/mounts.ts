import { join, posix } from 'node:path';
import { Failure, shownPath } from '@phrasebook/tooling';
import type { Project } from '../project/project';
import type { CatalogName } from './catalog-names';
import { type Verdict, judgeLayout } from './judge-layout';
import { type KeyUses, usesWithin } from './key-uses';
import { Namespaces } from './namespaces';
import { type Part, pathOfPart } from './parts';

type PartFile = CatalogName & Part;

/** How the config names a file: its path, without the language and the extension. */
function idOf({ folder, part }: Pick<CatalogName, 'folder' | 'part'>): string {
  return posix.join(folder, pathOfPart(part));
}

function assertFilesExist(dir: string, ids: string[], files: readonly PartFile[]): void {
  const known = new Set(files.map(idOf));
  const unknown = ids.find((id) => !known.has(id));
  if (unknown === undefined || !known.size) return;
  throw new Failure(
    `"namespaces" in the config names "${unknown}", but ${shownPath(dir)} has no such file. Leave out the language and the extension, as in "${idOf(files[0])}".`,
  );
}

/** How an app puts together the files of each folder per language: merged, or under namespaces. */
export class Mounts {
  readonly #spaced = new Map<string, Namespaces>();
  readonly #doubts = new Map<string, string>();

  /** @param prefixes The prefix of each scope's keys, by its folder. */
  constructor(
    { dir, namespaces: setting }: Project,
    files: readonly PartFile[],
    sourceLang: string,
    prefixes: ReadonlyMap<string, string>,
    allUses: KeyUses,
  ) {
    const named = new Map(typeof setting === 'object' ? Object.entries(setting) : []);
    assertFilesExist(dir, [...named.keys()], files);
    for (const [folder, prefix] of prefixes) {
      const all = files.filter((each) => each.folder === folder);
      const parts = all.filter(({ lang }) => lang === sourceLang);
      if (!parts.length || setting === false) continue;
      const uses = usesWithin(allUses, prefix);
      const given = new Map<string, string>();
      for (const each of all) {
        const name = named.get(idOf(each));
        if (name !== undefined) given.set(each.part, name);
      }
      const verdict: Verdict =
        setting === true || given.size
          ? { isSpaced: true }
          : judgeLayout(join(dir, folder, sourceLang), parts, uses);
      if (verdict.isSpaced) this.#spaced.set(folder, new Namespaces(parts, uses, given));
      if (verdict.doubt) this.#doubts.set(folder, verdict.doubt);
    }
  }

  /** Absent where the files of the folder are merged. */
  namespacesOf(folder: string): Namespaces | undefined {
    return this.#spaced.get(folder);
  }

  /** Why the keys of a file may have other names in the app, and how to settle that. */
  doubtsAbout(files: readonly CatalogName[]): string[] {
    const layouts = files.flatMap(({ folder }) => this.#doubts.get(folder) ?? []);
    const guesses = new Map<string, string>();
    for (const each of files) {
      const namespaces = this.#spaced.get(each.folder);
      if (namespaces?.isGuessed(each.part))
        guesses.set(idOf(each), namespaces.prefixOf(each.part).slice(0, -1));
    }
    const names = [
      'The code does not settle the namespace of each file. Correct these guesses if need be, and add them to "namespaces" in phrasebook.config.json:',
      `  "namespaces": ${JSON.stringify(Object.fromEntries(guesses))}`,
    ];
    return [...new Set(layouts), ...(guesses.size ? [names.join('\n')] : [])];
  }
}

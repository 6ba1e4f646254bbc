import type { SourceEdits } from '@phrasebook/tooling/sources';
import type { Usage } from '../usage/usage';
import { type Left, type Rename, isWithin } from './rename';
import { isBaseline } from './side-files';

/** What stands before a string that is a route, a module, a class, or a template's expression. */
const NO_KEY =
  /(\b(path|redirectTo|selector)\s*:\s*|\b(from|import)\s*\(?|([\])]|\*\w+|\b(class|routerLink|href|id|formControlName))=)['"`]$/;

/** Finds the strings that spell the old name, and of which nothing proves that they are keys. */
export class Lookalikes {
  readonly #pattern: RegExp;

  constructor(
    private readonly rename: Rename,
    private readonly moved: readonly string[],
    private readonly files: SourceEdits,
  ) {
    const name = rename.from.replace(/[^\w\s]/g, (char) => `\\${char}`);
    this.#pattern = new RegExp(`(?<![\\w./-])${name}(\\.[\\w.-]*)?(?![\\w/-])`, 'g');
  }

  /** @param usage That of a scan which has read all strings, also those of the assets. */
  find(usage: Usage, assets: readonly string[]): Left[] {
    const spelt = [...usage.files, ...assets].flatMap((path) => this.#inFile(path));
    return [...spelt, ...this.#pieces(usage, new Set(spelt.map(({ place }) => place.file)))];
  }

  #inFile(path: string): Left[] {
    const file = this.files.read(path);
    if (isBaseline(file)) return [];
    const { text } = file;
    const isYaml = /\.ya?ml$/.test(path);
    return [...text.matchAll(this.#pattern)].flatMap(({ 0: name, index }): Left[] => {
      const before = text.slice(Math.max(0, index - 30), index);
      const after = text.slice(index + name.length, index + name.length + 3);
      const isQuoted =
        /['"`]$/.test(before) && /^(\\*['"`]|\$?{)/.test(after) && !NO_KEY.test(before);
      // A bare word is everywhere, so it counts only as a whole string that is no name of a member.
      const isString = name.includes('.')
        ? isQuoted || isYaml || /(\w:|[^=]>)$/.test(before)
        : isQuoted && !/^['"]:/.test(after);
      if (
        !isString ||
        !this.#couldBeKey(name) ||
        this.files.isReplaced(path, index, index + name.length)
      )
        return [];
      const message = `"${name}" may be a key here, but is not seen to reach a translation.`;
      return [{ kind: 'string', place: this.files.place(path, index), message }];
    });
  }

  #couldBeKey(name: string): boolean {
    return this.moved.some((key) =>
      /[._-]$/.test(name) ? key.startsWith(name) : isWithin(key, name),
    );
  }

  /** A key that no code spells may be put together out of sight, as from the names in a menu's JSON. */
  #pieces(usage: Usage, listed: ReadonlySet<string>): Left[] {
    const found = new Map<string, Left>();
    const isLoose = usage.opaque.length > 0;
    for (const key of this.moved.filter((each) => !usage.keys.has(each))) {
      const witness = usage.strings.witness(key, isLoose);
      if (
        !witness ||
        this.rename.covers(witness.text) ||
        listed.has(witness.file) ||
        found.has(witness.file)
      )
        continue;
      if (!usage.strings.isLikely(key, isLoose)) continue;
      const { text } = this.files.read(witness.file);
      const offset = ['"', "'", '']
        .map((quote) => text.indexOf(quote + witness.text + quote))
        .find((at) => at >= 0);
      const message = `"${key}" may be put together from strings such as "${witness.text}".`;
      found.set(witness.file, {
        kind: 'string',
        place: this.files.place(witness.file, offset ?? 0),
        message,
      });
    }
    return [...found.values()];
  }
}

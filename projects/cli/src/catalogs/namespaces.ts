import { Failure, shownPath } from '@phrasebook/tooling';
import { type KeyUses, type Reading, findsText, readingsOf, startsText } from './key-uses';
import { type Part, has, nameOfPart } from './parts';
import { type Convention, conventionsOf, lettersOf } from './spellings';

/** The spellings of a file's name in these readings, the commonest first. */
function spellingsOf(part: string, readings: readonly Reading[]): string[] {
  const counts = new Map<string, number>();
  for (const { namespace } of readings.filter((each) => each.part === part))
    counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  const score = (name: string): number =>
    (counts.get(name) ?? 0) + (name === nameOfPart(part) ? 0.5 : 0);
  return [...counts.keys()].sort((a, b) => score(b) - score(a));
}

/** The names under which an app mounts the files of one folder, such as `userMenu` for `user-menu.json`. */
export class Namespaces {
  readonly #parts: readonly Part[];
  readonly #names: Map<string, string>;
  /** The files for which the code speaks of another name too. */
  readonly #disputed = new Set<string>();
  readonly #conventions: Convention[];

  /** @param given The namespaces that the config names, by part. */
  constructor(parts: readonly Part[], uses: KeyUses, given: ReadonlyMap<string, string>) {
    this.#parts = parts;
    this.#names = new Map(given);
    const keys = readingsOf(parts, uses.keys.keys());
    const strings = readingsOf(parts, uses.strings);
    // The strongest evidence comes first.
    this.#learn([...keys.filter(findsText), ...readingsOf(parts, uses.starts).filter(startsText)]);
    this.#learn(strings.filter((each) => findsText(each) || each.text === `${each.namespace}.`));
    this.#learn(keys.filter(({ file, rest }) => file.values.has(rest)));
    this.#conventions = conventionsOf(this.#pairs());
    // A whole group, or a key without a text, may as well be a slip, so it must suit the neighbours.
    const suits = ({ part, namespace }: Reading): boolean =>
      this.#conventions.some((spell) => spell(nameOfPart(part)) === namespace);
    const unnamed = this.#unnamed();
    this.#learn(keys.filter(suits));
    this.#suspectOtherNames(unnamed, [...uses.keys.keys()]);
  }

  /** What the keys of a file begin with. One that no code names follows its neighbours. */
  prefixOf(part: string): string {
    const name = this.#names.get(part) ?? this.#conventions[0](nameOfPart(part));
    return name && `${name}.`;
  }

  /** Whether the app may well mount the file under another name. */
  isGuessed(part: string): boolean {
    if (this.#disputed.has(part)) return true;
    if (this.#names.has(part)) return false;
    const name = nameOfPart(part);
    return this.#conventions.some((spell) => spell(name) !== name);
  }

  /** Whether the key names a text of some file under a wrong name, and no file could take it. */
  isStray(key: string): boolean {
    if (this.#fitting(key) !== undefined || this.#newNamespace(key)) return false;
    const isWhole = this.#parts.some(({ file }) => has(file, key));
    return isWhole || readingsOf(this.#parts, [key]).some(findsText);
  }

  /** The file for a new key, which may be a new one. */
  choose(key: string): string {
    const fitting = this.#fitting(key);
    if (fitting !== undefined) return fitting;
    const namespace = this.#newNamespace(key);
    if (!namespace) {
      const { part, file } = readingsOf(this.#parts, [key]).at(0) ?? this.#parts[0];
      throw new Failure(
        `"${key}" fits no catalog: here a key begins with the name of its file, as in "${this.prefixOf(part)}title" for ${shownPath(file.source.path)}. Nothing was changed.`,
      );
    }
    const [spell] = conventionsOf(this.#pairs().map(([file, name]) => [name, file]));
    // Two new namespaces may differ only in their spelling, and must not share a file.
    const isFree = (this.#names.get(spell(namespace)) ?? namespace) === namespace;
    const part = isFree ? spell(namespace) : namespace;
    this.#names.set(part, namespace);
    return part;
  }

  #fitting(key: string): string | undefined {
    return this.#parts
      .map(({ part }) => part)
      .filter((part) => key.startsWith(this.prefixOf(part)))
      .sort((a, b) => this.prefixOf(b).length - this.prefixOf(a).length)
      .at(0);
  }

  /** The key's first name, unless that is another spelling of a file that is there. */
  #newNamespace(key: string): string | undefined {
    const name = /^[\w-]+(?=\..)/.exec(key)?.[0] ?? '';
    const isTaken = this.#parts.some(({ part }) => lettersOf(nameOfPart(part)) === lettersOf(name));
    return name && !isTaken ? name : undefined;
  }

  #unnamed(): Part[] {
    return this.#parts.filter(({ part }) => !this.#names.has(part) && nameOfPart(part));
  }

  #learn(readings: readonly Reading[]): void {
    for (const { part } of this.#unnamed()) {
      const spellings = spellingsOf(part, readings);
      if (spellings.length) this.#names.set(part, spellings[0]);
      if (spellings.length > 1) this.#disputed.add(part);
    }
  }

  /** Where `nav.home` has no text and no key finds the `home` of `menu.json`, that file may be `nav`. */
  #suspectOtherNames(unnamed: readonly Part[], keys: readonly string[]): void {
    if (!unnamed.length) return;
    const mounted = this.#parts.map(({ part, file }) => ({ file, prefix: this.prefixOf(part) }));
    const isFound = (key: string): boolean =>
      mounted.some(
        ({ file, prefix }) => key.startsWith(prefix) && has(file, key.slice(prefix.length)),
      );
    const ends = keys
      .filter((key) => !isFound(key))
      .flatMap((key) => Array.from(key.matchAll(/\./g), ({ index }) => key.slice(index + 1)));
    for (const { part, file } of unnamed)
      if (ends.some((end) => has(file, end))) this.#disputed.add(part);
  }

  #pairs(): [string, string][] {
    return Array.from(this.#names, ([part, name]) => [nameOfPart(part), name]);
  }
}

import { readSyntax } from '@phrasebook/tooling';
import { type Pattern, matches } from '@phrasebook/tooling/sources';
import type { Catalogs } from '../catalogs/catalogs';
import type { Loaded } from '../project/load';
import { readAssets } from './assets';
import { MATERIAL_LABELS } from './material-labels';
import { type Witness, isBareWord } from './strings';
import type { Usage } from './usage';

/** Keys in order, forwards and backwards, so that a pattern need not be tried on all of them. */
export class KeyIndex {
  readonly #forwards: string[];
  #backwards?: string[];

  constructor(keys: Iterable<string>) {
    this.#forwards = [...new Set(keys)].sort();
  }

  matching(pattern: Pattern): string[] {
    const reverse = (text: string): string => text.split('').reverse().join('');
    const [head, tail] = [pattern[0], pattern.at(-1) ?? ''];
    const candidates =
      head || !tail
        ? startingWith(this.#forwards, head)
        : startingWith((this.#backwards ??= this.#forwards.map(reverse).sort()), reverse(tail)).map(
            reverse,
          );
    return candidates.filter((key) => matches(pattern, key));
  }
}

function startingWith(sorted: string[], start: string): string[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < start) low = middle + 1;
    else high = middle;
  }
  while (sorted[high]?.startsWith(start)) high++;
  return sorted.slice(low, high);
}

/** The catalogs' keys that the app could ask for. When in doubt, a key counts as reached. */
export interface Reach {
  readonly reached: ReadonlySet<string>;
  /** Those of them that only a string speaks for. */
  readonly doubts: ReadonlyMap<string, Witness>;
  /** Those of them that only a bare word speaks for, such as the path `cart` for `cart.title`. */
  readonly probablyUnused: ReadonlyMap<string, Witness>;
}

class ReachFinder {
  readonly #sure = new Set(MATERIAL_LABELS.keys());
  readonly #likely = new Map<string, Witness>();
  readonly #unlikely = new Map<string, Witness>();
  readonly #keys: Set<string>;
  readonly #index: KeyIndex;

  constructor(private readonly catalogs: Catalogs) {
    this.#keys = new Set(catalogs.langs.flatMap((lang) => [...catalogs.messages(lang).keys()]));
    this.#index = new KeyIndex(this.#keys);
  }

  addCalls(usage: Usage): void {
    for (const key of usage.keys.keys()) {
      this.#sure.add(key);
      for (const member of this.#membersOf(key)) this.#sure.add(member);
    }
    this.addPatterns([...usage.built.map(({ pattern }) => pattern), ...usage.mentioned]);
  }

  addPatterns(patterns: Pattern[]): void {
    const add = (pattern: Pattern): void =>
      this.#index.matching(pattern).forEach((key) => this.#sure.add(key));
    for (const pattern of new Map(patterns.map((each) => [each.join('\0'), each])).values()) {
      add(pattern);
      // What is built may name a group.
      if (pattern.length > 1 && pattern.at(-1) && pattern[0])
        add([...pattern.slice(0, -1), `${pattern.at(-1)}.`, '']);
    }
  }

  addStrings(usage: Usage): void {
    readAssets(usage, this.catalogs);
    const { strings } = usage;
    const isLoose = usage.opaque.length > 0;
    const inNamedGroup = new Map<string, Witness>();
    for (const [text, file] of isLoose ? strings.wholes : []) {
      for (const key of this.#membersOf(text)) {
        if (isBareWord(text)) inNamedGroup.set(key, { text, file });
        else this.#sure.add(key);
      }
    }
    for (const key of this.#keys) {
      if (this.#sure.has(key) || this.#likely.has(key)) continue;
      const witness = strings.witness(key, isLoose) ?? inNamedGroup.get(key);
      if (witness)
        (strings.isLikely(key, isLoose) ? this.#likely : this.#unlikely).set(key, witness);
    }
  }

  /** A text that another refers to is as much in use as that one. */
  addReferences(): void {
    const { langs, icu } = this.catalogs;
    const referencesOf = (key: string): string[] =>
      langs.flatMap((lang) => [...readSyntax(this.catalogs.text(lang, key) ?? '', icu).printed]);
    // A set or a map also yields what is added meanwhile, so references of references count.
    for (const key of this.#sure) referencesOf(key).forEach((name) => this.#sure.add(name));
    for (const keys of [this.#likely, this.#unlikely])
      for (const [key, witness] of keys)
        for (const name of referencesOf(key))
          if (this.#keys.has(name) && !keys.has(name)) keys.set(name, witness);
  }

  finish(): Reach {
    const likely = [...this.#likely].filter(([key]) => !this.#sure.has(key));
    const unlikely = [...this.#unlikely].filter(
      ([key]) => !this.#sure.has(key) && !this.#likely.has(key),
    );
    const doubts = new Map([...likely, ...unlikely]);
    const reached = new Set([...this.#sure, ...doubts.keys()]);
    return { reached, doubts, probablyUnused: new Map(unlikely) };
  }

  #membersOf(key: string): string[] {
    const isGroup = this.catalogs.langs.some((lang) => this.catalogs.isGroup(lang, key));
    return isGroup ? this.#index.matching([`${key}.`, '']) : [];
  }
}

export function reachOf(
  { catalogs, usage, borrowed }: Loaded,
  keep: readonly string[] = [],
): Reach {
  const usages = borrowed ? [usage, borrowed] : [usage];
  const finder = new ReachFinder(catalogs);
  finder.addPatterns(keep.map((glob) => glob.split('*')));
  for (const each of usages) finder.addCalls(each);
  for (const each of usages) finder.addStrings(each);
  if (usages.some(({ features }) => features.has('withKeyReferences'))) finder.addReferences();
  return finder.finish();
}

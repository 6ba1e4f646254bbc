import { type Pattern, matches } from '@phrasebook/tooling/sources';
import type { Catalogs } from '../catalogs/catalogs';
import { readSyntax } from '../catalogs/message-syntax';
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
export function reachedKeys(
  usage: Usage,
  catalogs: Catalogs,
  keep: readonly string[] = [],
): Set<string> {
  const index = new KeyIndex(catalogs.langs.flatMap((lang) => [...catalogs.messages(lang).keys()]));
  const isGroup = (key: string): boolean =>
    catalogs.langs.some((lang) => catalogs.isGroup(lang, key));
  const reached = new Set<string>();
  const add = (pattern: Pattern): void =>
    index.matching(pattern).forEach((key) => reached.add(key));

  for (const key of usage.keys.keys()) {
    reached.add(key);
    if (isGroup(key)) add([`${key}.`, '']);
  }
  const patterns = [
    ...usage.built.map(({ pattern }) => pattern),
    ...usage.mentioned,
    ...keep.map((glob) => glob.split('*')),
  ];
  for (const pattern of new Map(patterns.map((each) => [each.join('\0'), each])).values()) {
    add(pattern);
    // What is built may name a group.
    if (pattern.length > 1 && pattern.at(-1) && pattern[0])
      add([...pattern.slice(0, -1), `${pattern.at(-1)}.`, '']);
  }
  for (const string of usage.strings) {
    reached.add(string);
    if (usage.opaque.length && isGroup(string)) add([`${string}.`, '']);
  }

  // A set also yields what is added meanwhile, so references of references count.
  for (const key of usage.features.has('withKeyReferences') ? reached : []) {
    for (const lang of catalogs.langs)
      readSyntax(catalogs.text(lang, key) ?? '').printed.forEach((name) => reached.add(name));
  }
  return reached;
}

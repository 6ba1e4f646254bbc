import { type Pattern, matches } from '@phrasebook/tooling/sources';
import type { Catalogs } from '../catalogs/catalogs';
import { readSyntax } from '../catalogs/message-syntax';
import { readAssets } from './assets';
import { MATERIAL_LABELS } from './material-labels';
import type { Witness } from './strings';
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

/**
 * The catalogs' keys that the app could ask for. When in doubt, a key counts as reached.
 * @param onDoubt Hears of each key that only a string speaks for.
 */
export function reachedKeys(
  usage: Usage,
  catalogs: Catalogs,
  keep: readonly string[] = [],
  onDoubt?: (key: string, witness: Witness) => void,
): Set<string> {
  const keys = new Set(catalogs.langs.flatMap((lang) => [...catalogs.messages(lang).keys()]));
  const index = new KeyIndex(keys);
  const isGroup = (key: string): boolean =>
    catalogs.langs.some((lang) => catalogs.isGroup(lang, key));
  const reached = new Set(MATERIAL_LABELS.keys());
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
  readAssets(usage, catalogs);
  for (const string of usage.strings.wholes.keys())
    if (usage.opaque.length && isGroup(string)) add([`${string}.`, '']);
  for (const key of keys) {
    const witness = !reached.has(key) && usage.strings.witness(key, usage.opaque.length > 0);
    if (!witness) continue;
    reached.add(key);
    onDoubt?.(key, witness);
  }

  // A set also yields what is added meanwhile, so references of references count.
  for (const key of usage.features.has('withKeyReferences') ? reached : []) {
    for (const lang of catalogs.langs)
      readSyntax(catalogs.text(lang, key) ?? '', catalogs.icu).printed.forEach((name) =>
        reached.add(name),
      );
  }
  return reached;
}

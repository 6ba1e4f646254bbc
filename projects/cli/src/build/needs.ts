import type { Pattern } from '@phrasebook/tooling/sources';
import { KeyIndex } from '../usage/reach';
import { piecesOf } from '../usage/strings';
import type { Usage } from '../usage/usage';
import type { Evidence } from './evidence';
import { type PageSet, type Pages, SHELL } from './pages';

/** Why a key is in the shell. */
export interface Hold {
  readonly reason: 'code' | 'built' | 'string' | 'keep' | 'material' | 'unnamed' | 'reference';
  readonly file?: string;
  /** The pattern or string that fits the key. */
  readonly text?: string;
}

/** The pages that can ask for something. */
export interface Need {
  readonly pages: PageSet;
  readonly hold?: Hold;
}

export interface Needs {
  readonly keys: Map<string, Need>;
  /** The groups that may be read whole. */
  readonly groups: Set<string>;
}

export const NO_NEED: Need = { pages: 0n };
/** Such a key may come from a server, at any time. */
export const UNNAMED: Need = { pages: SHELL, hold: { reason: 'unnamed' } };

export function join(a: Need = NO_NEED, b: Need = NO_NEED): Need {
  if (a.hold || !b.pages) return a;
  return b.hold || !a.pages ? b : { pages: a.pages | b.pages };
}

export interface Sources {
  readonly usage: Usage;
  readonly evidence: Evidence;
  readonly pages: Pages;
  readonly keep?: readonly string[];
}

/**
 * Where each key can be asked for. When in doubt, it can.
 * @param referred The keys that other texts name.
 */
export function findNeeds(
  keys: ReadonlySet<string>,
  groups: ReadonlySet<string>,
  referred: Iterable<string>,
  { usage, evidence, pages, keep = [] }: Sources,
  isInSource: (key: string) => boolean,
): Needs {
  const needs: Needs = { keys: new Map(), groups: new Set() };
  const index = new KeyIndex([...keys, ...groups]);
  /** The keys for which there is more than a hint. */
  const named = new Set(referred);
  const isLoose = usage.opaque.length > 0;

  const needOf = (files: Iterable<string>, reason: Hold['reason'], text?: string): Need => {
    let set = 0n;
    for (const file of files) {
      set |= pages.of(file);
      if (set === SHELL) return { pages: SHELL, hold: { reason, file, text } };
    }
    return { pages: set };
  };
  const addKey = (key: string, need: Need, names: boolean): void => {
    if (!need.pages) return;
    needs.keys.set(key, join(needs.keys.get(key), need));
    if (names) named.add(key);
  };
  const add = (key: string, need: Need, names = true): void => {
    if (keys.has(key)) addKey(key, need, names);
    if (!groups.has(key)) return;
    needs.groups.add(key);
    for (const each of index.matching([`${key}.`, ''])) addKey(each, need, names);
  };

  for (const [key, places] of usage.keys)
    add(
      key,
      needOf(
        places.map(({ file }) => file),
        'code',
      ),
    );
  const patterns = new Map<string, { pattern: Pattern; files: string[] }>();
  const built = usage.built.map(({ pattern, place }) => ({ pattern, file: place.file }));
  for (const { pattern, file } of [...built, ...evidence.mentions]) {
    const same = patterns.get(pattern.join('\0')) ?? { pattern, files: [] };
    patterns.set(pattern.join('\0'), same);
    same.files.push(file);
  }
  for (const { pattern, files } of patterns.values()) {
    // A pattern without a word says as little as a key that is not known.
    if (!pattern.some((piece) => /[^.\s_-]/.test(piece))) continue;
    const need = needOf(files, 'built', pattern.join('*'));
    for (const key of index.matching(pattern)) add(key, need, !!pattern[0]);
  }
  for (const text of keep)
    for (const key of index.matching(text.split('*')))
      add(key, { pages: SHELL, hold: { reason: 'keep', text } });
  // A provider reads its labels wherever it stands, and no code of the app names them.
  for (const key of keys)
    if (usage.isLabel(key)) add(key, { pages: SHELL, hold: { reason: 'material' } });

  const folds = isLoose && usage.strings.changesCase;
  const needsOf = (strings: Map<string, Set<string>>): Map<string, Need> => {
    const found = new Map<string, Need>();
    for (const [text, files] of strings) {
      const id = folds ? text.toLowerCase() : text;
      found.set(id, join(found.get(id), needOf(files, 'string', text)));
    }
    return found;
  };
  const { strings } = evidence;
  const [parts, wholes, names] = [strings.parts, strings.wholes, strings.names].map(needsOf);
  const find = (among: Map<string, Need>, text: string): Need =>
    among.get(folds ? text.toLowerCase() : text) ?? NO_NEED;

  for (const group of isLoose ? groups : []) {
    const need = join(find(parts, group), find(wholes, group));
    if (need.pages) add(group, need, false);
  }
  for (const key of keys) {
    addKey(key, join(find(parts, key), find(wholes, key)), true);
    if (isLoose) addKey(key, find(names, key), false);
    if (needs.keys.get(key)?.hold) continue;
    for (const piece of piecesOf(key)) {
      // A bare word becomes a key only where one is asked for that is not known.
      if (isLoose || /[._:/-]/.test(piece))
        addKey(key, find(parts, piece), key.startsWith(piece) && /[._:/-]/.test(piece));
    }
    if (!named.has(key) && isInSource(key)) addKey(key, UNNAMED, false);
  }
  return needs;
}

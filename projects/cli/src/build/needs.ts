// Which pages are likely to ask for each key. A wrong guess costs only a moment, as the whole
// language follows the first page. So this is bolder than `--prune`, which removes texts for good.
import type { Pattern } from '@phrasebook/tooling/sources';
import { KeyIndex } from '../usage/reach';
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

/** `save`, `Save` or `SAVE`. Icons, routes, roles and CSS classes are called that too. */
const BARE_WORD = /^(\p{Lu}?\p{Ll}*|\p{Lu}*|\d*)$/u;
/** `errors.` or `ERROR_`: a string that is plainly waiting for the rest of a key. */
const OPEN_START = /^[\w.-]*\w\.$|^\w+_$/;

/** Collects the evidence for the keys of one app. */
export class Needs {
  readonly keys = new Map<string, Need>();
  /** The groups that code reads whole. */
  readonly groups = new Set<string>();
  /** The keys that some code spells out, or begins to. The others may also come from a server. */
  readonly named = new Set<string>();
  readonly #allKeys: ReadonlySet<string>;
  readonly #allGroups: ReadonlySet<string>;
  readonly #index: KeyIndex;
  readonly #pages: Pages;

  constructor(keys: ReadonlySet<string>, groups: ReadonlySet<string>, sources: Sources) {
    this.#allKeys = keys;
    this.#allGroups = groups;
    this.#index = new KeyIndex([...keys, ...groups]);
    this.#pages = sources.pages;
    this.#addTranslated(sources.usage);
    this.#addBuilt(sources);
    this.#addStrings(sources.evidence);
    this.#addKept(sources);
  }

  /** The keys that go straight into the pipe or the service. */
  #addTranslated(usage: Usage): void {
    for (const [key, places] of usage.keys) {
      const files = places.map(({ file }) => file);
      this.#add(key, this.#needOf(files, 'code'), true);
    }
  }

  /** `'status.' + code` and `name + '.title'`, whether or not the result is seen to be translated. */
  #addBuilt({ usage, evidence }: Sources): void {
    const built = usage.built.map(({ pattern, place }) => ({ pattern, file: place.file }));
    const byText = new Map<string, { pattern: Pattern; files: string[] }>();
    for (const { pattern, file } of [...built, ...evidence.mentions]) {
      const text = pattern.join('*');
      const same = byText.get(text) ?? { pattern, files: [] };
      byText.set(text, same);
      same.files.push(file);
    }
    for (const [text, { pattern, files }] of byText) {
      // A pattern without a word says as little as a key that is not known.
      if (!pattern.some((piece) => /[^.\s_-]/.test(piece))) continue;
      const need = this.#needOf(files, 'built', text);
      // An end such as `.title` fits keys all over the catalog, so it does not explain any.
      for (const key of this.#index.matching(pattern)) this.#add(key, need, !!pattern[0]);
    }
  }

  /** Keys also travel through menus, inputs and data files, by ways that cannot be followed. */
  #addStrings({ strings }: Evidence): void {
    for (const [text, files] of [...strings.parts, ...strings.wholes]) {
      if (BARE_WORD.test(text)) continue;
      const need = (): Need => this.#needOf(files, 'string', text);
      if (this.#allKeys.has(text)) this.#addKey(text, need(), true);
      const isGroupPath = text.includes('.') && this.#allGroups.has(text);
      if (isGroupPath) this.#addStartingWith(`${text}.`, need(), false);
      else if (OPEN_START.test(text)) this.#addStartingWith(text, need(), true);
    }
  }

  #addKept({ usage, keep = [] }: Sources): void {
    for (const text of keep) {
      const need: Need = { pages: SHELL, hold: { reason: 'keep', text } };
      for (const key of this.#index.matching(text.split('*'))) this.#add(key, need, true);
    }
    // A provider reads its labels wherever it stands, and no code of the app names them.
    for (const key of this.#allKeys) {
      if (usage.isLabel(key))
        this.#addKey(key, { pages: SHELL, hold: { reason: 'material' } }, true);
    }
  }

  #needOf(files: Iterable<string>, reason: Hold['reason'], text?: string): Need {
    let pages = 0n;
    for (const file of files) {
      pages |= this.#pages.of(file);
      if (pages === SHELL) return { pages, hold: { reason, file, text } };
    }
    return { pages };
  }

  /** Adds a key, or a group that is read whole. */
  #add(key: string, need: Need, names: boolean): void {
    this.#addKey(key, need, names);
    if (!this.#allGroups.has(key)) return;
    this.groups.add(key);
    this.#addStartingWith(`${key}.`, need, names);
  }

  #addStartingWith(start: string, need: Need, names: boolean): void {
    for (const key of this.#index.matching([start, ''])) this.#addKey(key, need, names);
  }

  #addKey(key: string, need: Need, names: boolean): void {
    if (!need.pages || !this.#allKeys.has(key)) return;
    this.keys.set(key, join(this.keys.get(key), need));
    if (names) this.named.add(key);
  }
}

import { untracked } from '@angular/core';
import { fillGaps, hasGaps } from '../catalog/gaps';
import { isObject } from '../catalog/shape';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import type { Catalog } from './catalog';
import type { Engine } from './engine';
import type { Snapshot } from './publisher';
import { remember } from './remember';
import type { Source } from './source';

/** What a key holds, and where that came from. */
export interface Hit {
  /** Ready to be shown. */
  readonly value: TranslationValue;
  /** All that `value` was made from. While this is equal, so is the text that readers get. */
  readonly origin: unknown;
  /**
   * It is in the current language and from the service's own loaders. Then no scope or fallback
   * can come before it, so only a switch or a change of those catalogs changes it.
   */
  readonly isOwn: boolean;
}

/** The sources that one service looks in. */
export interface SearchPath {
  /** The source that it writes to, then those of its ancestors. */
  readonly own: readonly Source[];
  /** The sources that it and its ancestors keep live while they are in use. */
  readonly held: readonly Source[];
  /** Picks, from all the sources, those that it looks in after its own. */
  shared(all: readonly Source[]): readonly Source[];
}

/** Makes a catalog's value ready to be shown. `undefined` makes the key fall back. */
export type Prepare = (
  raw: TranslationValue,
  key: string,
  from: string,
  requestedLang?: string,
) => TranslationValue;

/** A catalog that a search has looked in, and the key without that source's prefix. */
interface Visit {
  readonly source: Source;
  readonly catalog: Catalog;
  readonly name: string;
  readonly hasKey: boolean;
}

type Cache = Map<string, Hit>;

/** Finds what a key holds, untracked. Only hits are cached, so the catalogs bound the cache. */
export class Lookup {
  readonly #engine: Engine;
  readonly #path: SearchPath;
  readonly #prepare?: Prepare | null;
  /** For reads in the current language, by that language: a switch back finds its cache again. */
  readonly #currentCaches = new Map<string | null, Cache>();
  /** For reads that name a language. These hits are never `isOwn`, so they are kept apart. */
  readonly #namedCaches = new Map<string, Cache>();
  #current: Cache = new Map();
  #sources: readonly Source[] = [];
  #seen?: Snapshot;

  constructor(engine: Engine, path: SearchPath, prepare?: Prepare | null) {
    this.#engine = engine;
    this.#path = path;
    this.#prepare = prepare;
  }

  find(key: string, lang?: string): Hit | undefined {
    this.#refresh();
    const cache = lang ? this.#namedCache(lang) : this.#current;
    return cache.get(key) ?? this.#search(cache, key, lang);
  }

  /** Whether a view should show nothing yet, as a catalog that may have the key is on its way. */
  holdsBack(key: string, lang?: string): boolean {
    if (!this.#isAnythingComing()) return false;
    for (const from of this.#engine.languages.chainToRead(lang)) {
      const visits = this.#visit(key, from);
      const last = visits.at(-1);
      // A text in this language is good enough, unless it is a group that has only some entries.
      if (last?.hasKey) return last.catalog.lacks(last.name) && last.catalog.holdsBack(last.name);
      if (visits.some(({ catalog, name }) => catalog.holdsBack(name))) return true;
    }
    return false;
  }

  /** Whether a caller who gets only one answer, as from `get`, must wait for the right one. */
  mayChange(key: string, lang?: string): boolean {
    if (!this.#isAnythingComing()) return false;
    const { languages } = this.#engine;
    for (const from of languages.comingChain(lang)) {
      const visits = this.#visit(key, from);
      if (visits.some(({ catalog }) => catalog.isLoading())) return true;
      const holder = visits.find(({ hasKey }) => hasKey);
      if (this.#awaitWhole(holder ? [holder] : visits)) return true;
      // A fallback that has loaded is not in force while it waits for a child.
      if (holder) return !languages.chainToRead(lang).includes(from);
    }
    return false;
  }

  /** A guard may be waiting for the key, and then no page would show and set off the request. */
  #awaitWhole(visits: readonly Visit[]): boolean {
    const short = visits.filter(
      ({ catalog, name }) => catalog.isCompleting() && catalog.lacks(name),
    );
    for (const { source, catalog } of short) source.needWhole(catalog.lang);
    return short.length > 0;
  }

  #isAnythingComing(): boolean {
    const { isLoading, isCompleting } = this.#refresh();
    return isLoading || isCompleting;
  }

  #namedCache(lang: string): Cache {
    return remember(this.#namedCaches, lang, (): Cache => new Map());
  }

  #refresh(): Snapshot {
    const now = this.#engine.publisher.now();
    if (now !== this.#seen) this.#catchUp(now, this.#seen);
    return now;
  }

  #catchUp(now: Snapshot, seen: Snapshot | undefined): void {
    const { content, langs, fallbacks } = now;
    if (content !== seen?.content || langs !== seen.langs || fallbacks !== seen.fallbacks) {
      this.#currentCaches.clear();
      this.#namedCaches.clear();
      this.#sources = [...this.#path.own, ...this.#path.shared(this.#engine.sources())];
    }
    this.#current = remember(this.#currentCaches, now.lang, (): Cache => new Map());
    this.#seen = now;
  }

  /** The first render comes here once for each key, so it allocates nothing but the hit. */
  #search(cache: Cache, key: string, lang?: string): Hit | undefined {
    const { lang: current, formats } = this.#engine.publisher.now();
    const requested = lang || (current ?? undefined);
    for (const from of this.#engine.languages.chainToRead(lang)) {
      for (const source of this.#sources) {
        if (!key.startsWith(source.prefix)) continue;
        const catalog = source.need(from);
        const name = key.slice(source.prefix.length);
        const raw = this.#rawValue(catalog, name);
        const value = this.#prepare
          ? this.#prepared(this.#prepare, raw, key, from, requested)
          : raw;
        if (value === undefined) continue;

        const isOwn = !lang && from === current && this.#path.own.includes(source);
        const origin = typeof value === 'string' ? value : [requested, from, formats, raw];
        const found = { value, origin, isOwn: isOwn && !catalog.lacks(name) };
        const hit = isObject(value) ? this.#withoutGaps(found, value, key, lang) : found;
        cache.set(key, hit);
        return hit;
      }
    }
    return undefined;
  }

  /** `extract` writes `null` for a text to come, which must not replace a widget's own label. */
  #withoutGaps(hit: Hit, group: TranslationObject, key: string, lang?: string): Hit {
    const isGap = (value: TranslationValue): boolean =>
      value === null || (value === '' && !!this.#engine.config.emptyIsMissing);
    if (!hasGaps(group, isGap)) return hit;
    const origin = [hit.origin];
    const value = fillGaps(group, key, isGap, (gap) => {
      const filler = this.find(gap, lang);
      origin.push(filler?.origin);
      return filler?.value;
    });
    return { value, origin, isOwn: false };
  }

  #prepared(prepare: Prepare, ...args: Parameters<Prepare>): TranslationValue {
    return args[0] === undefined ? undefined : untracked(() => prepare(...args));
  }

  #rawValue(catalog: Catalog, name: string): TranslationValue {
    const raw = catalog.find(name);
    return raw === '' && this.#engine.config.emptyIsMissing ? undefined : raw;
  }

  /** The catalogs of one language that are searched for a key, up to the first that has it. */
  #visit(key: string, lang: string): Visit[] {
    const visits: Visit[] = [];
    for (const source of this.#sources) {
      if (!key.startsWith(source.prefix)) continue;
      const catalog = source.need(lang);
      const name = key.slice(source.prefix.length);
      const hasKey = this.#rawValue(catalog, name) !== undefined;
      visits.push({ source, catalog, name, hasKey });
      if (hasKey) break;
    }
    return visits;
  }
}

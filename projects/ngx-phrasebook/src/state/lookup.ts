import { type Signal, untracked } from '@angular/core';
import type { TranslationValue } from '../catalog/types';
import type { Catalog } from './catalog';
import type { Engine } from './engine';
import type { Snapshot } from './publisher';
import type { Source } from './source';

/** What a key holds in one language. */
export interface Hit {
  /** Ready to be shown. */
  readonly value: TranslationValue;
  /** As the catalog has it. */
  readonly raw: TranslationValue;
  /** All else that `value` was made from. */
  readonly recipe: string;
  /** It is in the current language and from the service's own loaders, so no child can shadow it. */
  readonly isFirm: boolean;
  /** Made by the first reader to track the key, for them all. */
  cell?: Signal<Hit | undefined>;
}

type Cache = Map<string, Hit>;

type Prepare = (
  raw: TranslationValue,
  key: string,
  from: string,
  lang?: string,
) => TranslationValue;

/** The sources that one service looks in. */
export interface SearchPath {
  /** The source that it writes to, then those of its ancestors. */
  readonly own: readonly Source[];
  /** The sources that it and its ancestors keep live while they are in use. */
  readonly held: readonly Source[];
  /** Picks, from all the sources, those that it looks in after its own. */
  shared(all: readonly Source[]): readonly Source[];
}

/** Finds what a key holds, untracked. Only hits are cached, so the catalogs bound the cache. */
export class Lookup {
  readonly #engine: Engine;
  readonly #path: SearchPath;
  readonly #prepare?: Prepare;
  readonly #caches = new Map<string, Cache>();
  #current!: Cache;
  #sources!: readonly Source[];
  #seen?: Snapshot;

  constructor(engine: Engine, path: SearchPath, prepare?: Prepare) {
    this.#engine = engine;
    this.#path = path;
    this.#prepare = prepare;
  }

  /** The warm path is one comparison and one map read. */
  find(key: string, lang?: string): Hit | undefined {
    this.#refresh();
    const cache = lang ? this.#cacheOf(lang) : this.#current;
    return cache.get(key) ?? this.#findCold(cache, key, lang);
  }

  /**
   * Whether a load in flight may change the key's text. Unless `strict`, a text that is already
   * there in the same language is good enough.
   */
  awaits(key: string, lang?: string, strict?: boolean): boolean {
    if (!this.#refresh().isLoading) return false;
    for (const from of this.#engine.chain(lang, strict)) {
      let loading = false;
      const found = this.#search(key, from, (raw, catalog) => {
        loading ||= strict ? catalog.isLoading : catalog.isAwaited;
        return raw !== undefined;
      });
      if (found) return loading && !!strict;
      if (loading) return true;
    }
    return false;
  }

  #refresh(): Snapshot {
    const { now } = this.#engine.publisher;
    if (now !== this.#seen) {
      if (now.content !== this.#seen?.content) {
        this.#caches.clear();
        this.#sources = [...this.#path.own, ...this.#path.shared(this.#engine.sources)];
      }
      this.#seen = now;
      // Apart from reads that name the language, whose readers do not follow a switch.
      this.#current = this.#cacheOf(` ${now.lang}`);
    }
    return now;
  }

  #cacheOf(name: string): Cache {
    let cache = this.#caches.get(name);
    if (!cache) this.#caches.set(name, (cache = new Map()));
    return cache;
  }

  #findCold(cache: Cache, key: string, lang?: string): Hit | undefined {
    const prepare = this.#prepare;
    const { lang: current, formats } = this.#engine.publisher.now;
    for (const from of this.#engine.chain(lang)) {
      const found = this.#search(key, from, (raw, _, source) => {
        const value =
          raw !== undefined && prepare ? untracked(() => prepare(raw, key, from, lang)) : raw;
        if (value === undefined) return false;
        const isFirm = !lang && from === current && this.#path.own.includes(source);
        // A text that stays a string is all that its readers depend on.
        const recipe = typeof value === 'string' ? value : `${lang ?? current} ${from} ${formats}`;
        cache.set(key, { value, raw, recipe, isFirm, cell: undefined });
        return true;
      });
      if (found) return cache.get(key);
    }
    return undefined;
  }

  /** Shows `visit` what each catalog of a language has, until it is content. */
  #search(
    key: string,
    lang: string,
    visit: (raw: TranslationValue, catalog: Catalog, source: Source) => boolean,
  ): boolean {
    const engine = this.#engine;
    return this.#sources.some((source) => {
      const { prefix = '' } = source.options;
      if (!key.startsWith(prefix)) return false;
      const catalog = engine.need(source, lang);
      const raw = catalog.find(key.slice(prefix.length));
      return visit(raw === '' && engine.config.emptyIsMissing ? undefined : raw, catalog, source);
    });
  }
}

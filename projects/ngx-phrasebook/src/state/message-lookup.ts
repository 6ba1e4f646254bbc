import { untracked } from '@angular/core';
import type { TranslationValue } from '../catalog/types';
import type { Catalog } from './catalog';
import type { CatalogSource } from './catalog-source';
import type { LanguageState } from './language-state';

type Cache = Map<string, TranslationValue>;
type Prepare = (
  value: TranslationValue,
  key: string,
  from: string,
  lang?: string,
) => TranslationValue;

/** Finds what a key holds for one service. Only hits are cached, so the catalogs bound the cache. */
export class MessageLookup {
  readonly #state: LanguageState;
  readonly #sources: readonly CatalogSource[];
  readonly #prepare?: Prepare;
  readonly #caches = new Map<string | null, Cache>();
  #current!: Cache;
  #revision = -1;
  #version = -1;

  /** @param sources The service's own source, then those of its ancestors. */
  constructor(state: LanguageState, sources: readonly CatalogSource[], prepare?: Prepare) {
    this.#prepare = prepare;
    this.#state = state;
    this.#sources = sources;
  }

  /** Tracked. The warm path is one signal read and one map read. */
  find(key: string, lang?: string): TranslationValue {
    const revision = this.#state.revision();
    if (revision !== this.#revision) this.#refresh(revision);
    const cache = lang ? this.#cacheOf(lang) : this.#current;
    return cache.get(key) ?? this.#findCold(cache, key, lang);
  }

  /**
   * Whether a load in flight may change the key's text. Unless `strict`, a text that is already
   * there in the same language is good enough.
   */
  awaits(key: string, lang?: string, strict?: boolean): boolean {
    return untracked(() => {
      if (!this.#state.isLoading()) return false;
      for (const candidate of this.#chain(lang, strict)) {
        let loading = false;
        for (const [catalog, name] of this.#places(key, candidate)) {
          loading ||= strict ? catalog.loading : catalog.awaited;
          if (this.#read(catalog, name) !== undefined) return loading && !!strict;
        }
        if (loading) return true;
      }
      return false;
    });
  }

  #refresh(revision: number): void {
    const state = this.#state;
    if (state.version !== this.#version) this.#caches.clear();
    this.#version = state.version;
    this.#revision = revision;
    this.#current = this.#cacheOf(untracked(state.lang));
  }

  #cacheOf(lang: string | null): Cache {
    let cache = this.#caches.get(lang);
    if (!cache) this.#caches.set(lang, (cache = new Map()));
    return cache;
  }

  #findCold(cache: Cache, key: string, lang?: string): TranslationValue {
    return untracked(() => {
      for (const candidate of this.#chain(lang)) {
        for (const [catalog, name] of this.#places(key, candidate)) {
          let value = this.#read(catalog, name);
          if (value !== undefined && this.#prepare)
            value = this.#prepare(value, key, candidate, lang);
          if (value !== undefined) {
            cache.set(key, value);
            return value;
          }
        }
      }
      return undefined;
    });
  }

  #chain(lang?: string, coming?: boolean): string[] {
    const state = this.#state;
    return state.chain(lang ? state.resolve(lang) : state.lang(), coming);
  }

  /** The catalogs that may hold the key, with its name there. Loads those never asked for. */
  *#places(key: string, lang: string): Generator<[Catalog, string]> {
    const state = this.#state;
    for (const source of [...this.#sources, ...state.shared]) {
      if (!key.startsWith(source.prefix)) continue;
      if (source.scope && !state.live.has(source)) state.write(() => state.activate(source));
      const catalog = source.catalog(lang);
      if (!catalog.tried && state.live.has(source)) state.write(() => source.load(lang));
      yield [catalog, key.slice(source.prefix.length)];
    }
  }

  #read(catalog: Catalog, name: string): TranslationValue {
    const value = catalog.find(name);
    return value === '' && this.#state.config.emptyIsMissing ? undefined : value;
  }
}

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
      if (!this.#state.busy) return false;
      for (const candidate of this.#chain(lang, strict)) {
        let loading = false;
        const found = this.#search(key, candidate, (catalog, value) => {
          loading ||= strict ? catalog.loading : catalog.awaited;
          return value !== undefined;
        });
        if (found) return loading && !!strict;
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
    let result: TranslationValue;
    untracked(() =>
      this.#chain(lang).some((from) =>
        this.#search(key, from, (_, value) => {
          result =
            value !== undefined && this.#prepare ? this.#prepare(value, key, from, lang) : value;
          return result !== undefined;
        }),
      ),
    );
    if (result !== undefined) cache.set(key, result);
    return result;
  }

  #chain(lang?: string, coming?: boolean): readonly string[] {
    const state = this.#state;
    return state.chain(lang ? state.resolve(lang) : state.lang(), coming);
  }

  /** Shows `visit` what each catalog has, until it is content. Loads those never asked for. */
  #search(
    key: string,
    lang: string,
    visit: (catalog: Catalog, value: TranslationValue) => boolean,
  ): boolean {
    const state = this.#state;
    return (state.shared.size ? [...this.#sources, ...state.shared] : this.#sources).some(
      (source) => {
        if (!key.startsWith(source.prefix)) return false;
        if (source.scope && !state.live.has(source)) state.write(() => state.activate(source));
        const catalog = source.catalog(lang);
        if (!catalog.tried && state.live.has(source)) state.write(() => source.load(lang));
        const value = catalog.find(key.slice(source.prefix.length));
        return visit(catalog, value === '' && state.config.emptyIsMissing ? undefined : value);
      },
    );
  }
}

import { type Signal, untracked } from '@angular/core';
import type { TranslationValue } from '../catalog/types';
import type { Catalog } from './catalog';
import type { Engine } from './engine';
import type { Snapshot } from './publisher';
import { remember } from './remember';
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
export interface Lookup {
  /** The warm path is one comparison and one map read. */
  find(key: string, lang?: string): Hit | undefined;
  /**
   * Whether a load in flight may change the key's text. Unless `strict`, a text that is already
   * there in the same language is good enough.
   */
  awaits(key: string, lang?: string, strict?: boolean): boolean;
}

export function createLookup(engine: Engine, path: SearchPath, prepare?: Prepare | null): Lookup {
  const { now } = engine.publisher;
  const caches = new Map<string, Cache>();
  let current: Cache;
  let sources: readonly Source[];
  let seen: Snapshot | undefined;

  const cacheOf = (name: string): Cache => remember(caches, name, () => new Map());

  const refresh = (): Snapshot => {
    const snapshot = now();
    if (snapshot === seen) return snapshot;
    const { content, langs, fallbacks, lang } = snapshot;
    if (content !== seen?.content || langs !== seen.langs || fallbacks !== seen.fallbacks) {
      caches.clear();
      sources = [...path.own, ...path.shared(engine.sources())];
    }
    // Apart from reads that name the language, whose readers do not follow a switch.
    current = cacheOf(` ${lang}`);
    return (seen = snapshot);
  };

  /** Shows `visit` what each catalog of a language has, until it is content. */
  const search = (
    key: string,
    lang: string,
    visit: (raw: TranslationValue, catalog: Catalog, source: Source) => boolean,
  ): boolean =>
    sources.some((source) => {
      const { prefix = '' } = source.options();
      if (!key.startsWith(prefix)) return false;
      const catalog = source.need(lang);
      const raw = catalog.find(key.slice(prefix.length));
      return visit(raw === '' && engine.config.emptyIsMissing ? undefined : raw, catalog, source);
    });

  const findCold = (cache: Cache, key: string, lang?: string): Hit | undefined => {
    const { lang: inUse, formats } = now();
    const requested = lang || (inUse ?? undefined);
    engine.chain(lang).some((from) =>
      search(key, from, (raw, _, source) => {
        const value =
          raw !== undefined && prepare ? untracked(() => prepare(raw, key, from, requested)) : raw;
        if (value === undefined) return false;
        const isFirm = !lang && from === inUse && path.own.includes(source);
        // A text that stays a string is all that its readers depend on.
        const recipe = typeof value === 'string' ? value : [requested, from, formats].join();
        cache.set(key, { value, raw, recipe, isFirm, cell: undefined });
        return true;
      }),
    );
    return cache.get(key);
  };

  return {
    find(key, lang) {
      refresh();
      const cache = lang ? cacheOf(lang) : current;
      return cache.get(key) ?? findCold(cache, key, lang);
    },
    awaits(key, lang, strict) {
      if (!refresh().isLoading) return false;
      for (const from of engine.chain(lang, strict)) {
        let loading = false;
        const found = search(key, from, (raw, catalog) => {
          loading ||= strict ? catalog.isLoading() : catalog.isAwaited();
          return raw !== undefined;
        });
        if (found) return loading && !!strict;
        if (loading) return true;
      }
      return false;
    },
  };
}

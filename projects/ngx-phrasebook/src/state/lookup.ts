import { untracked } from '@angular/core';
import type { TranslationValue } from '../catalog/types';
import type { Catalog } from './catalog';
import type { Engine } from './engine';
import type { Snapshot } from './publisher';
import { remember } from './remember';
import type { Source } from './source';

/**
 * What a key holds in one language. The common case, a firm text, is the bare string, which spares
 * each read a trip to memory.
 */
export type Hit =
  | string
  | {
      /** Ready to be shown. */
      readonly value: TranslationValue;
      /** All that `value` was made from. While this is the same, so is what readers get. */
      readonly recipe: unknown;
      /** In the current language and from the service's own loaders, so no child can shadow it. */
      readonly isFirm: boolean;
    };

export function valueOf(hit: Hit): TranslationValue {
  return typeof hit === 'string' ? hit : hit.value;
}

export function isFirm(hit: Hit | undefined): boolean {
  return typeof hit === 'string' || !!hit?.isFirm;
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
        const isText = typeof value === 'string';
        const recipe = isText ? value : [requested, from, formats, raw];
        cache.set(key, isFirm && isText ? value : { value, recipe, isFirm });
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
        // A fallback that has loaded may still be waiting for a child.
        if (found) return !!strict && (loading || !engine.chain(lang).includes(from));
        if (loading) return true;
      }
      return false;
    },
  };
}

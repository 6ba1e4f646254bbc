import { Injector, inject } from '@angular/core';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { Catalog } from '../state/catalog';
import type { Engine } from '../state/engine';
import type { TranslationRequest } from '../state/hooks';
import { remember } from '../state/remember';
import { TRANSLATOR } from '../state/translator';

/** What has come of a load so far. */
export interface LoadOutcome {
  /** Set while the catalog is in a failed state. */
  readonly error?: TranslationLoadError;
  /** The keys that were looked for in the failed catalog's loader, and that no catalog has. */
  readonly missingKeys: readonly string[];
}

function recordMisses(catalog: Catalog, prefix: string): Set<string> {
  const keys = new Set<string>();
  const find = catalog.find.bind(catalog);
  // Wrapped from here, so that the reads of an app that watches nothing pay nothing.
  catalog.find = (key) => {
    const value = find(key);
    if (value === undefined) keys.add(prefix + key);
    return value;
  };
  return keys;
}

function hasText(engine: Engine, key: string, lang: string): boolean {
  const langs = [...engine.languages.chain(lang), ...engine.languages.chain()];
  return engine.sources().some((source) => {
    const { prefix } = source;
    const has = (each: Catalog): boolean =>
      langs.includes(each.lang) && each.find(key.slice(prefix.length)) != null;
    return key.startsWith(prefix) && source.catalogs().some(has);
  });
}

/**
 * For a load interceptor on a server: tells what a failed load has cost the page. Pass a request
 * that is not nested to the result, and call what that gives once the page is rendered.
 *
 * ```ts
 * const outcome = watch(request); // const watch = injectLoadWatch();
 * ```
 */
export function injectLoadWatch(): (request: TranslationRequest) => () => LoadOutcome {
  const injector = inject(Injector);
  const misses = new Map<Catalog, Set<string>>();
  return ({ lang, scope, id }) => {
    const { engine } = injector.get(TRANSLATOR);
    const watched = engine.sources().flatMap((source) => {
      if (source.scope !== scope || source.id !== id) return [];
      const catalog = source.catalog(lang);
      remember(misses, catalog, () => recordMisses(catalog, source.prefix));
      return [{ catalog, source }];
    });
    return () => {
      const failed = watched.filter(({ catalog }) => catalog.error());
      // In every language, as nothing reads a first language once another has replaced it.
      const catalogs = failed.flatMap(({ source }) => source.catalogs());
      const asked = new Set(catalogs.flatMap((each) => [...(misses.get(each) ?? [])]));
      return {
        error: failed.at(0)?.catalog.error(),
        missingKeys: [...asked].filter((key) => !hasText(engine, key, lang)),
      };
    };
  };
}

import type { Catalog } from '../state/catalog';
import type { LanguageConfig } from '../state/config';
import { type Engine, createEngine } from '../state/engine';
import type { RootHooks } from '../state/hooks';
import { remember } from '../state/remember';
import { type Source, type SourceHost, type SourceOptions, createSource } from '../state/source';
import type { BuiltCatalogs } from './built-catalogs';
import { BuiltLoader } from './built-loader';

export interface BuiltEngine extends Engine {
  readonly loadParts: (parts: readonly number[]) => Promise<void>;
}

/**
 * An engine whose root loads built files. A language's files bring the fallbacks' texts that fill
 * its gaps. These are found under their own language, which is then not loaded.
 */
export function createBuiltEngine(
  built: BuiltCatalogs,
  config: LanguageConfig,
  hooks: RootHooks,
  options: SourceOptions,
): BuiltEngine {
  const loader = new BuiltLoader(built, options);
  /** The languages that were loaded or read by name. */
  const named = new Set<string>();
  let lastUsed: string | undefined;
  /** A read has missed a key that a part on its way may have. */
  let isSeeking = false;
  let inner: Source;

  /** The languages that are wanted for their own sake. */
  const heads = (): string[] =>
    [engine.languages.facts().lang, lastUsed, ...named].filter((lang): lang is string => !!lang);

  const bringsGaps = (head: string): boolean => {
    const { status, isLoading } = inner.catalog(head);
    return (
      loader.chainOf(head)?.join() === engine.languages.chain(head).join() &&
      (loader.hasDelivered(head) || isLoading() || status() === 'idle')
    );
  };

  /** A server loads each language whole, so that it can hand any over. */
  const isCovered = (lang: string): boolean =>
    !built.server &&
    !!loader.chainOf(lang) &&
    heads().every(
      (head) => head !== lang && (!engine.languages.chain(head).includes(lang) || bringsGaps(head)),
    );

  const refresh = (parts: readonly number[]): void => {
    loader.want(parts);
    const short = inner.catalogs().filter((each) => loader.lacksParts(each.lang));
    // A load in flight takes the new parts along.
    const due = short.filter((each) => !each.isLoading());
    if (!due.length) return;
    engine.host.open(() => {
      for (const catalog of due) {
        catalog.cancel(true);
        if (engine.languages.needed().includes(catalog.lang) || named.has(catalog.lang)) {
          engine.root.need(catalog.lang);
        }
      }
    });
  };

  const settled = (): Promise<void> =>
    new Promise((complete) => {
      const isBusy = (): boolean =>
        engine.languages.needed().some((lang) => inner.catalog(lang).isLoading());
      engine.publisher.watch((done) => () => isBusy() || done.complete()).subscribe({ complete });
    });

  /** Code that the build could not follow may ask for a key of a part that no route has wanted. */
  const seek = (lang: string, key: string): void => {
    // After a failure, only a route tries again.
    if (inner.catalog(lang).error()) return;
    if (engine.languages.chain(lang).some((each) => loader.gap(each, key) !== undefined)) return;
    const parts = loader.partsFor(lang, key);
    if (!parts.length) return;
    refresh(parts);
    if (isSeeking || !loader.lacksParts(lang)) return;
    isSeeking = true;
    void settled().then(() => {
      isSeeking = false;
      engine.write(() => engine.publisher.count('content', 'revision'));
    });
  };

  const cover = (real: Catalog): Catalog => {
    const { lang } = real;
    const isSpared = (): boolean => real.status() === 'idle' && isCovered(lang);
    const isWhole = (): boolean => real.isLoaded() && !loader.lacksParts(lang);
    return {
      ...real,
      isLoaded: () => real.isLoaded() || isSpared(),
      isAwaited: () => real.isAwaited() || (isSeeking && real.isLoading()),
      load: () => isSpared() || real.load(),
      need: () => isSpared() || real.need(),
      find(key) {
        const value = real.find(key) ?? (isWhole() ? undefined : loader.gap(lang, key));
        if (value === undefined && heads().includes(lang)) seek(lang, key);
        return value;
      },
      replace(texts) {
        loader.forget(lang);
        real.replace(texts);
      },
      reset() {
        loader.forget(lang);
        real.reset();
      },
    };
  };

  const createRoot = (host: SourceHost): Source => {
    const covers = new Map<string, Catalog>();
    const catalog = (lang: string): Catalog =>
      remember(covers, lang, () => cover(inner.catalog(lang)));
    inner = createSource(
      { ...host, report: ({ lang }, change) => host.report(catalog(lang), change) },
      { ...options, loader, intercept: options.intercept?.bind(options) },
    );
    return {
      ...inner,
      catalog,
      // Scopes and children inherit the app's own loader.
      options: () => options,
      supply(supplier) {
        Object.assign(options, supplier);
        inner.supply(supplier);
      },
      catalogs: () => inner.catalogs().map(({ lang }) => catalog(lang)),
      need(lang) {
        if (!heads().length || !isCovered(lang)) inner.need(lang);
        return catalog(lang);
      },
    };
  };

  const engine = createEngine(config, hooks, options, createRoot);
  const hint = (): void => loader.hint(engine.publisher.now().lang ?? '');
  if (built.server) engine.publisher.watch(() => hint).subscribe();
  return {
    ...engine,
    use(lang, isChoice) {
      lastUsed = lang;
      engine.use(lang, isChoice);
    },
    load(langs) {
      for (const lang of langs) named.add(lang);
      engine.load(langs);
    },
    chain(lang, coming) {
      if (lang) named.add(engine.languages.resolve(lang));
      return engine.chain(lang, coming);
    },
    async loadParts(parts) {
      refresh(parts);
      if (built.server) hint();
      await settled();
      const { lang } = engine.publisher.now();
      const error = lang && loader.lacksParts(lang) && inner.catalog(lang).error();
      if (error) throw error;
    },
  };
}

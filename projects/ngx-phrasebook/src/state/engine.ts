import { type EventEmitter, untracked } from '@angular/core';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { Catalog, CatalogChange } from './catalog';
import type { Readiness } from './choice';
import type { LanguageConfig } from './config';
import type { TranslationChangeEvent } from './events';
import { isFinal } from './failures';
import type { RootHooks } from './hooks';
import { isReacting } from './is-reacting';
import { type Languages, createLanguages } from './languages';
import { type Publisher, createPublisher } from './publisher';
import { type Source, type SourceHost, type SourceOptions, createSource } from './source';
import type { StandIns } from './stand-ins';

/** A reaction that comes within so many milliseconds of a failure may have been caused by it. */
const ECHO = 2000;

/** What a root and its children share. It passes each command on, and publishes the result whole. */
export interface Engine {
  /** Set by `withServedTexts`. */
  served?: StandIns;
  readonly config: LanguageConfig;
  readonly publisher: Publisher;
  readonly languages: Languages;
  readonly host: SourceHost;
  readonly root: Source;
  /** The languages that `use` was called for, as opposed to those taken at start-up. */
  readonly chosen: Set<string>;
  /** Every source, live or not. None is left once the root is destroyed. */
  sources(): readonly Source[];
  /** Changes which sources there are. Readers then look again. */
  arrange(sources: readonly Source[]): void;
  /** The live sources' catalogs of these languages and their base languages. */
  catalogs(langs: readonly string[]): Catalog[];
  isLoading(langs: readonly string[]): boolean;
  /** The languages that a read looks in. */
  chain(lang?: string, coming?: boolean): readonly string[];
  /** Runs a command. That is untracked, so legal while rendering. */
  write(command: () => void): void;
  use(lang: string, isChoice?: boolean): void;
  setFallbacks(langs: readonly string[]): void;
  load(langs: readonly string[]): void;
  /** A source that is not live loads the language anew when it next is. */
  renew(lang: string, how: 'reload' | 'reset'): void;
  addLangs(langs: readonly string[]): void;
  close(): void;
}

export function createEngine(
  config: LanguageConfig,
  { later, rescue }: RootHooks,
  options: SourceOptions,
  createRoot = createSource,
): Engine {
  const publisher = createPublisher();
  const languages = createLanguages(config, rescue);
  const { count, enqueue } = publisher;
  const chosen = new Set<string>();
  /** The languages that reads have named. Catalogs outside their chains concern no reader. */
  const named = new Set<string | undefined>([undefined]);
  let lastUsed: string | undefined;
  let loadError: TranslationLoadError | null = null;
  let failedAt = 0;
  /** A reaction has tried a failed load again, and no plain call has come since. */
  let hasRetried = false;
  let isChanging = false;

  const chain = (lang?: string, coming?: boolean): readonly string[] => {
    named.add(lang);
    return languages.chain(lang ? languages.resolve(lang) : undefined, coming);
  };
  const searched = (): string[] => [...named].flatMap((lang) => chain(lang));
  const catalogs = (langs: readonly string[]): Catalog[] =>
    sources.flatMap((each) => (each.isLive() ? languages.families(langs).map(each.catalog) : []));
  const allCatalogs = (): Catalog[] => sources.flatMap((source) => source.catalogs());
  const isLoading = (langs: readonly string[]): boolean =>
    catalogs(langs).some((catalog) => catalog.isLoading());

  /** Also in the middle of a command, as interceptors and language sources ask for the languages. */
  const publish = (): void =>
    publisher.publish({
      ...languages.facts(),
      isLoading: allCatalogs().some((each) => each.isLoading() && each.status() !== 'prefetching'),
      loadError,
    });

  const announce = (
    emitter: EventEmitter<TranslationChangeEvent>,
    { lang, content }: Catalog,
    more?: object | '',
  ): void =>
    enqueue(() =>
      emitter.emit({
        lang,
        // A getter, as merging the edits costs time per key and few listeners read it.
        get translations() {
          return content();
        },
        ...more,
      }),
    );

  const readiness = (lang: string): Readiness => {
    if (isLoading([lang])) return 'loading';
    const { isLoaded, status } = root.catalog(lang);
    // A reset does not undo a switch, but neither does it make a first language of one that failed.
    return isLoaded() || (status() === 'forgotten' && languages.inForce()[0]) ? 'ready' : 'failed';
  };

  const settle = (): void => {
    const [previousLang, previousFallback] = languages.inForce();
    while (sources.length && languages.settle(readiness)) {
      for (const catalog of catalogs(languages.needed())) catalog.need();
    }
    const [lang, fallback] = languages.inForce();
    if (fallback && fallback !== previousFallback) {
      announce(publisher.onFallbackLangChange, root.catalog(fallback));
    }
    if (lang && lang !== previousLang) {
      announce(publisher.onLangChange, root.catalog(lang), previousLang && { previousLang });
    }
  };

  const transact = (change: () => void): void =>
    untracked(() => {
      if (isChanging) return change();
      const searchedBefore = searched().join();
      const { lang } = publisher.now();
      isChanging = true;
      try {
        change();
      } finally {
        settle();
        // A new language, fallback or base language may change texts though no catalog has.
        if (searchedBefore !== searched().join() || lang !== languages.facts().lang) {
          count('revision');
        }
        publish();
        isChanging = false;
        publisher.flush();
      }
    });

  const write = (command: () => void): void => {
    if (!isChanging) count('commands');
    transact(command);
  };

  const addLangs = (langs: readonly string[]): void =>
    write(() => {
      languages.add(langs);
      publish();
    });

  /** Each change of a catalog comes through here. */
  const report = (catalog: Catalog, { event, visible, edited }: CatalogChange): void =>
    transact(() => {
      const { lang } = catalog;
      const error = catalog.error();
      if (visible) count('content');
      if (visible && searched().includes(lang)) count('revision');
      if (edited) {
        count('edits');
        announce(publisher.onTranslationChange, catalog);
      }
      if (catalog.status() === 'ready') {
        if (loadError?.lang === lang && loadError.scope === catalog.scope) loadError = null;
        if (catalog === root.catalog(lang)) languages.add([lang]);
      }
      if (!event) return;
      enqueue(() => publisher.events.next(event));
      // Nobody was waiting for a load that was cancelled, or made ahead of need.
      if (event.type !== 'loadFailed' || event.error !== error) return;
      loadError = error;
      failedAt = Date.now();
      if (typeof ngDevMode === 'undefined' || ngDevMode) console.warn(error.message);
    });

  /** @param isRerun The caller may be running because of a failure, and must not loop on it. */
  const load = (langs: readonly string[], isRerun: boolean, ask?: () => void): void =>
    write(() => {
      ask?.();
      publish();
      hasRetried &&= isRerun;
      const isEcho = hasRetried && Date.now() - failedAt < ECHO;
      for (const catalog of catalogs(langs)) {
        const error = isRerun && catalog.error();
        if (error && (isEcho || isFinal(error))) continue;
        if (error) hasRetried = true;
        catalog.load();
      }
    });

  const open = (loads: () => void): unknown => sources.length && transact(loads);
  const host: SourceHost = { config, later, report, open };
  const root = createRoot(host, options);
  let sources: readonly Source[] = [root];
  publish();

  return {
    config,
    publisher,
    languages,
    host,
    root,
    chosen,
    catalogs,
    isLoading,
    chain,
    write,
    addLangs,
    sources: () => sources,
    arrange: (next) =>
      write(() => {
        sources = next;
        count('content', 'revision');
      }),
    use(lang, isChoice) {
      const isRerun = lang === lastUsed && isReacting();
      lastUsed = lang;
      if (isChoice) chosen.add(lang);
      load(lang ? languages.chain(lang) : [lang], isRerun, () => {
        if (!isRerun) loadError = null;
        // With none in force, to want it again would change `lang` twice more.
        if (!isRerun || languages.inForce()[0]) languages.want(lang);
      });
    },
    setFallbacks: (langs) => load(langs, isReacting(), () => languages.wantFallbacks(langs)),
    load: (langs) => load(langs, isReacting()),
    renew: (lang, how) =>
      write(() => {
        for (const source of sources) {
          const catalog = source.catalog(lang);
          if (source.isLive() || how === 'reset') catalog[how]();
          if (!source.isLive()) catalog.cancel(true);
        }
      }),
    close: () =>
      write(() => {
        for (const catalog of allCatalogs()) catalog.cancel();
        sources = [];
        publisher.close();
      }),
  };
}

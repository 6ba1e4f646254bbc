import { type EventEmitter, untracked } from '@angular/core';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { Catalog, CatalogChange } from './catalog';
import type { Readiness } from './choice';
import type { LanguageConfig } from './config';
import type { TranslationChangeEvent } from './events';
import { isFinal } from './failures';
import type { RootHooks } from './hooks';
import { isReacting } from './is-reacting';
import { Languages } from './languages';
import { Publisher } from './publisher';
import { Source, type SourceHost, type SourceOptions } from './source';

/** What a root and its children share. It passes each command on, and publishes the result whole. */
export class Engine {
  readonly publisher = new Publisher();
  readonly languages: Languages;
  readonly host: SourceHost;
  readonly root: Source;

  #sources: readonly Source[];
  /** The sources that a switch loads and waits for. */
  readonly #live = new Set<Source>();
  /** The languages that reads have named. Catalogs outside their chains concern no reader. */
  readonly #named = new Set<string>();
  /** The languages that `use` was called for, as opposed to those taken at start-up. */
  readonly #chosen = new Set<string>();
  #lastUsed?: string;
  #previousLang?: string;
  #loadError: TranslationLoadError | null = null;
  #depth = 0;

  constructor(
    readonly config: LanguageConfig,
    { later, rescue }: RootHooks,
    options: SourceOptions,
  ) {
    this.languages = new Languages(config, rescue);
    this.host = { config, later, report: (catalog, change) => this.#takeIn(catalog, change) };
    this.root = new Source(this.host, options);
    this.#sources = [this.root];
    this.#live.add(this.root);
    this.#publish();
  }

  /** Every source, live or not. None is left once the root is destroyed. */
  get sources(): readonly Source[] {
    return this.#sources;
  }

  get live(): Source[] {
    return [...this.#live];
  }

  get chosen(): ReadonlySet<string> {
    return this.#chosen;
  }

  /** Runs a command. That is untracked, so legal while rendering. */
  write(command: () => void): void {
    if (!this.#depth) this.publisher.count('commands');
    this.#transact(command);
  }

  /** The languages that a read looks in. */
  chain(lang?: string, coming?: boolean): readonly string[] {
    const { languages } = this;
    if (lang) this.#named.add(lang);
    return languages.chain(lang ? languages.resolve(lang) : languages.current, coming);
  }

  /** The one door through which a read changes anything: it loads what nobody has asked for yet. */
  need(source: Source, lang: string): Catalog {
    const catalog = source.catalog(lang);
    const { status } = catalog;
    if (status === 'idle' || status === 'prefetching' || !this.#live.has(source)) {
      this.wake(source, [...this.languages.needed, lang]);
    }
    return catalog;
  }

  /** Makes a source live, and loads those of these languages that nobody has asked for yet. */
  wake(source: Source, langs: readonly string[]): void {
    if (!this.#sources.includes(source)) return;
    this.#transact(() => {
      this.#live.add(source);
      for (const lang of langs) source.catalog(lang).need();
    });
  }

  isLoadingAny(langs: readonly string[]): boolean {
    return this.#liveCatalogs(this.languages.families(langs)).some((each) => each.isLoading);
  }

  use(lang: string, isChoice?: boolean): void {
    const { languages } = this;
    if (isChoice) this.#chosen.add(lang);
    const isRerun = lang === this.#lastUsed && isReacting();
    this.#lastUsed = lang;
    this.write(() => {
      if (!isRerun) this.#loadError = null;
      // With none in force, to want it again would change `lang` twice more.
      if (!isRerun || languages.inForce[0]) languages.want(lang);
      // An HTTP interceptor may ask for the language.
      this.#publish();
      this.load(lang ? languages.chain(lang) : [lang], isRerun);
    });
  }

  setFallbacks(langs: readonly string[]): void {
    const isRerun = isReacting();
    this.write(() => {
      this.languages.wantFallbacks(langs);
      this.#publish();
      this.load(langs, isRerun);
    });
  }

  load(langs: readonly string[], isRerun = isReacting()): void {
    this.write(() => {
      for (const catalog of this.#liveCatalogs(this.languages.families(langs))) {
        if (!isRerun || !isFinal(catalog.error)) catalog.load();
      }
    });
  }

  /** Reloads or resets a language. A source that is not live loads it anew when it next is. */
  renew(lang: string, how: 'reload' | 'reset'): void {
    this.write(() => {
      for (const source of this.#sources) {
        const catalog = source.catalog(lang);
        const isLive = this.#live.has(source);
        if (isLive || how === 'reset') catalog[how]();
        if (!isLive) catalog.expire();
      }
    });
  }

  addLangs(langs: readonly string[]): void {
    this.write(() => {
      const searched = this.#searched().join();
      this.languages.add(langs);
      // One of them may be the base of a language in use.
      if (searched !== this.#searched().join()) this.publisher.count('revision');
      // At start-up, a language source may ask for them before the command has ended.
      this.#publish();
    });
  }

  /** Changes which sources there are, and which of them are live. Readers then look again. */
  arrange(sources: readonly Source[], resting: readonly Source[] = []): void {
    this.write(() => {
      for (const source of this.#live) {
        if (sources.includes(source) && !resting.includes(source)) continue;
        this.#live.delete(source);
        for (const catalog of source.catalogs) catalog.cancel();
      }
      this.#sources = sources;
      this.publisher.count('content', 'revision');
    });
  }

  close(): void {
    this.publisher.close(() => this.arrange([]));
  }

  #liveCatalogs(langs: readonly string[]): Catalog[] {
    return this.live.flatMap((source) => langs.map((lang) => source.catalog(lang)));
  }

  #searched(): string[] {
    return [undefined, ...this.#named].flatMap((lang) => this.chain(lang));
  }

  #transact(change: () => void): void {
    untracked(() => {
      this.#depth++;
      try {
        change();
      } finally {
        if (this.#depth === 1) this.#commit();
        if (!--this.#depth) this.publisher.flush();
      }
    });
  }

  #takeIn(catalog: Catalog, { event, visible, edited }: CatalogChange): void {
    const { publisher } = this;
    const { lang, error } = catalog;
    this.#transact(() => {
      if (visible) publisher.count('content');
      if (visible && this.#searched().includes(lang)) publisher.count('revision');
      if (edited) {
        publisher.count('edits');
        this.#announce(publisher.onTranslationChange, catalog);
      }
      if (!event) return;
      publisher.enqueue(() => publisher.events.next(event));
      if (error) {
        this.#loadError = error;
        if (typeof ngDevMode === 'undefined' || ngDevMode) console.warn(error.message);
      } else if (event.type === 'loadSucceeded') {
        const last = this.#loadError;
        if (last?.lang === lang && last.scope === event.scope) this.#loadError = null;
        if (catalog === this.root.catalog(lang)) this.addLangs([lang]);
      }
    });
  }

  #commit(): void {
    const { languages, publisher, root } = this;
    const readiness = (lang: string): Readiness => {
      if (this.isLoadingAny([lang])) return 'loading';
      return root.catalog(lang).isLoaded ? 'ready' : 'failed';
    };
    const [previousLang, previousFallback] = languages.inForce;
    while (this.#sources.length && languages.settle(readiness)) {
      for (const source of this.live) this.wake(source, languages.needed);
    }
    const [lang, fallback] = languages.inForce;
    if (fallback && fallback !== previousFallback) {
      this.#announce(publisher.onFallbackLangChange, root.catalog(fallback));
    }
    if (lang && lang !== previousLang) {
      this.#previousLang = previousLang;
      this.#announce(publisher.onLangChange, root.catalog(lang), previousLang && { previousLang });
    }
    this.#publish();
  }

  #publish(): void {
    const { current, listed, fallbacks } = this.languages;
    this.publisher.publish({
      lang: current,
      previousLang: this.#previousLang,
      langs: listed,
      fallbacks,
      isLoading: this.live.some(({ catalogs }) =>
        catalogs.some((each) => each.isLoading && each.status !== 'prefetching'),
      ),
      loadError: this.#loadError,
    });
  }

  #announce(
    emitter: EventEmitter<TranslationChangeEvent>,
    catalog: Catalog,
    more?: object | '',
  ): void {
    this.publisher.enqueue(() =>
      emitter.emit({
        lang: catalog.lang,
        // A getter, as merging the edits costs time per key and few listeners read it.
        get translations() {
          return catalog.content;
        },
        ...more,
      }),
    );
  }
}

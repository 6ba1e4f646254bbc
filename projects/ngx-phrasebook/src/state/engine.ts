import { untracked } from '@angular/core';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { Catalog, CatalogChange } from './catalog';
import type { Extent } from './catalog-status';
import type { Readiness } from './choice';
import type { LanguageConfig } from './config';
import { isFinal } from './failures';
import type { RootHooks, Timer } from './hooks';
import { isReacting } from './is-reacting';
import { Languages } from './languages';
import { Publisher } from './publisher';
import { RetryGuard } from './retry-guard';
import { Source, type SourceHost, type SourceOptions } from './source';

/**
 * What a root service and its children share. It passes each command on to the catalogs and the
 * languages, hears what they report, and has the result published once it is whole.
 */
export class Engine implements SourceHost {
  readonly publisher = new Publisher();
  readonly languages: Languages;
  readonly later: Timer;
  readonly afterChangeDetection: RootHooks['afterChangeDetection'];
  /** The source of the root's loader. A switch succeeds or fails with its catalog. */
  readonly root: Source;
  readonly #retryGuard: RetryGuard;
  #sources: readonly Source[];
  #loadError: TranslationLoadError | null = null;
  #lastUsed?: string;
  #isChanging = false;

  constructor(
    readonly config: LanguageConfig,
    hooks: RootHooks,
    options: SourceOptions,
  ) {
    this.languages = new Languages(config, hooks.rescue);
    this.later = hooks.later;
    this.afterChangeDetection = hooks.afterChangeDetection;
    this.#retryGuard = new RetryGuard(hooks);
    this.root = new Source(this, options);
    this.#sources = [this.root];
    this.#publish();
  }

  /** Every source, live or not. */
  sources(): readonly Source[] {
    return this.#sources;
  }

  /** Whether the root's injector has been destroyed. Nothing loads after that. */
  isClosed(): boolean {
    return !this.#sources.length;
  }

  /** The live sources' catalogs of these languages and their base languages. */
  catalogs(langs: readonly string[]): Catalog[] {
    const all = this.languages.withBaseLangs(langs);
    const live = this.#sources.filter((source) => source.isLive());
    return live.flatMap((source) => all.map((lang) => source.catalog(lang)));
  }

  isLoading(langs: readonly string[]): boolean {
    return this.catalogs(langs).some((catalog) => catalog.isLoading());
  }

  /** Whether a caller who needs so much of a language has to wait, can go on, or has failed. */
  readiness(lang: string, extent: Extent): Readiness {
    const catalog = this.root.catalog(lang);
    if (this.isLoading([lang])) return 'loading';
    if (catalog.has(extent)) return 'ready';
    return catalog.isCompleting() ? 'loading' : 'failed';
  }

  /**
   * Every change of state runs in here. When the outermost call ends, the languages are decided and
   * the result is published, so no listener sees half a switch. It is untracked, and so legal while
   * Angular renders.
   */
  change(run: () => void): void {
    if (this.#isChanging) return untracked(run);
    untracked(() => {
      const searchedBefore = this.#searchedLangs();
      this.#isChanging = true;
      try {
        run();
      } finally {
        this.#decideLanguages();
        // A new language, fallback or base language may change texts though no catalog has.
        if (searchedBefore !== this.#searchedLangs()) this.publisher.count('revision');
        this.#publish();
        this.#isChanging = false;
        this.publisher.flush();
      }
    });
  }

  /** Switches language, once the catalogs of that language have loaded. */
  use(lang: string): void {
    // An effect that asks for another language than last time is not just running again.
    const isRerun = this.#isReaction() && lang === this.#lastUsed;
    this.#lastUsed = lang;
    this.change(() => {
      if (!isRerun) this.#loadError = null;
      // With no language in force, `lang` would flip to this one and back, and run the effect again.
      if (!isRerun || this.languages.inForce().lang) this.languages.want(lang);
      this.#loadAll(lang ? this.languages.chain(lang) : [lang], isRerun);
    });
  }

  setFallbacks(langs: readonly string[]): void {
    const isReaction = this.#isReaction();
    this.change(() => {
      this.languages.wantFallbacks(langs);
      this.#loadAll(langs, isReaction);
    });
  }

  /** Loads a whole language without switching to it. */
  load(lang: string): void {
    const isReaction = this.#isReaction();
    this.change(() => {
      this.#loadAll([lang], isReaction);
      if (!this.isClosed()) this.root.needWhole(lang);
    });
  }

  reload(lang: string): void {
    this.change(() => {
      this.publisher.count('commands');
      for (const source of this.#sources) {
        // A child that is not in use loads the language anew when it next is.
        if (source.isLive()) source.catalog(lang).reload();
        else source.catalog(lang).expire();
      }
    });
  }

  reset(lang: string): void {
    this.change(() => {
      this.publisher.count('commands');
      for (const source of this.#sources) {
        source.catalog(lang).reset();
        if (!source.isLive()) source.catalog(lang).expire();
      }
    });
  }

  addLangs(langs: readonly string[]): void {
    this.change(() => {
      this.languages.add(langs);
      this.publisher.count('commands');
      // At start-up, the first language is matched against these before the change has ended.
      this.#publish();
    });
  }

  /** Changes which sources there are, or their order. Readers then look again. */
  setSources(sources: readonly Source[]): void {
    this.change(() => {
      this.#sources = sources;
      this.publisher.count('commands', 'content', 'revision');
    });
  }

  close(): void {
    this.change(() => {
      for (const catalog of this.#allCatalogs()) catalog.cancel();
      this.#sources = [];
      this.publisher.close();
    });
  }

  /** Each change of a catalog comes through here, and is turned into counts and events. */
  report(catalog: Catalog, { event, visible, edited, failure }: CatalogChange): void {
    const { publisher } = this;
    this.change(() => {
      if (visible) publisher.count('content');
      if (visible && this.languages.searched().includes(catalog.lang)) publisher.count('revision');
      if (edited) publisher.announceEdit(catalog);
      if (event) publisher.announceLoad(event);

      const hasTexts = catalog.status() === 'ready' || catalog.isCompleting();
      if (visible && hasTexts) this.#onArrival(catalog);
      if (failure) this.#onFailure(failure, !!event || catalog.isLoading());
    });
  }

  #onArrival(catalog: Catalog): void {
    const { lang, scope } = catalog;
    if (this.#loadError?.lang === lang && this.#loadError.scope === scope) this.#loadError = null;
    if (catalog === this.root.catalog(lang)) this.languages.add([lang]);
  }

  #onFailure(error: TranslationLoadError, isOfLoad: boolean): void {
    this.#retryGuard.noteFailure();
    // When a start cannot be completed, the page is fine and the request is repeated. That is an
    // error only if it costs a switch, or cannot pass.
    if (!isOfLoad && !this.languages.isComing(error.lang) && !isFinal(error)) return;
    this.#loadError = error;
    if (typeof ngDevMode === 'undefined' || ngDevMode) console.warn(error.message);
  }

  /** Call it before `change`, inside which no caller counts as a reaction. */
  #isReaction(): boolean {
    const isReaction = isReacting();
    if (isReaction) this.#retryGuard.noteReaction();
    return isReaction;
  }

  #loadAll(langs: readonly string[], isReaction: boolean): void {
    this.publisher.count('commands');
    // A loader or an HTTP interceptor may ask the service which language is wanted.
    this.#publish();
    for (const catalog of this.catalogs(langs)) {
      if (this.#retryGuard.admit(catalog, isReaction)) catalog.load();
    }
  }

  #decideLanguages(): void {
    if (this.isClosed()) return;
    const { languages, publisher, root } = this;
    const before = languages.inForce();
    const readiness = (lang: string, extent: Extent): Readiness =>
      this.#readinessOfChoice(lang, extent);
    // When the first language fails, the next one is loaded, and that may fail at once too.
    while (languages.decide(readiness) === 'wantsAnother') {
      for (const catalog of this.catalogs(languages.needed())) catalog.need();
    }
    const { lang, fallback } = languages.inForce();
    if (fallback && fallback !== before.fallback)
      publisher.announceFallback(root.catalog(fallback));
    if (lang && lang !== before.lang) publisher.announceLanguage(root.catalog(lang), before.lang);
  }

  #readinessOfChoice(lang: string, extent: Extent): Readiness {
    const readiness = this.readiness(lang, extent);
    // A reset does not undo a switch, but neither does it make a first language of one that failed.
    const wasReset = this.root.catalog(lang).status() === 'forgotten';
    return readiness === 'failed' && wasReset && this.languages.inForce().lang
      ? 'ready'
      : readiness;
  }

  #searchedLangs(): string {
    return [this.languages.current(), ...this.languages.searched()].join();
  }

  #allCatalogs(): Catalog[] {
    return this.#sources.flatMap((source) => source.catalogs());
  }

  #publish(): void {
    const catalogs = this.#allCatalogs();
    this.publisher.publish({
      lang: this.languages.current() ?? null,
      langs: this.languages.listed(),
      fallbacks: this.languages.fallbacks(),
      isLoading: catalogs.some((each) => each.isLoading() && each.status() !== 'prefetching'),
      isCompleting: catalogs.some((each) => each.isCompleting()),
      loadError: this.#loadError,
    });
  }
}

import { EventEmitter, signal, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { baseLangs, matchLang } from '../catalog/language-ids';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import { CatalogSource } from './catalog-source';
import { Choice } from './choice';
import type { LanguageConfig } from './config';
import type { LangChangeEvent, TranslationChangeEvent, TranslationLoadEvent } from './events';
import type { RootHooks } from './hooks';
import { Notifier } from './notifier';

/** What a root and its children share: the languages, the sources and the loads in flight. */
export class LanguageState {
  readonly revision = signal(0);
  readonly lang = signal<string | null>(null);
  readonly langs = signal<readonly string[]>([]);
  readonly fallbacks = signal<readonly string[]>([]);
  readonly isLoading = signal(false);
  readonly loadError = signal<TranslationLoadError | null>(null);

  readonly onLangChange = new EventEmitter<LangChangeEvent>();
  readonly onFallbackLangChange = new EventEmitter<TranslationChangeEvent>();
  readonly onTranslationChange = new EventEmitter<TranslationChangeEvent>();
  readonly events = new Subject<TranslationLoadEvent>();
  readonly notifier = new Notifier();

  readonly root: CatalogSource;
  /** The sources that a language switch waits for. */
  readonly live = new Set<CatalogSource>();
  /** The sources that the whole app sees, beneath the root's. */
  readonly shared = new Set<CatalogSource>();

  /** The languages that `use` was called for, as opposed to those taken at start-up. */
  readonly chosen = new Set<string>();

  /** Grows when a cached lookup may be wrong. A mere switch keeps each language's cache. */
  version = 0;
  writes = 0;
  edits = 0;
  closed = false;
  /** `isLoading`, for reads that must not be tracked. */
  busy = false;

  readonly #language = new Choice();
  readonly #fallback = new Choice();
  /** The languages still to try in place of a first one that failed. */
  #rescue?: string[];
  /** The first render asks for the same chain once per key. */
  #lastChain?: { lang: string | null; chain: readonly string[] };
  #depth = 0;
  #dirty = false;

  constructor(
    readonly config: LanguageConfig,
    loader: TranslateLoader,
    compiler: TranslateCompiler,
    readonly hooks: RootHooks,
    id?: string,
  ) {
    this.live.add((this.root = new CatalogSource(this, loader, compiler, id)));
  }

  get isSwitching(): boolean {
    return this.#language.wanted.length > 0;
  }

  /** Every change goes through here: untracked, so legal while rendering, and published whole. */
  write<T>(change: () => T): T {
    return untracked(() => {
      this.writes++;
      this.#depth++;
      try {
        return change();
      } finally {
        if (this.#depth === 1) this.#commit();
        if (!--this.#depth) this.notifier.flush();
      }
    });
  }

  /** Some text may look different, though no catalog changed. */
  touch(): void {
    this.#dirty = true;
  }

  invalidate(): void {
    this.version++;
    this.#lastChain = undefined;
    this.touch();
  }

  report(event: TranslationLoadEvent): void {
    if (event.type === 'loadFailed') {
      if (typeof ngDevMode === 'undefined' || ngDevMode) console.warn(event.error.message);
    } else if (event.type === 'loadSucceeded') {
      this.loadError.update((error) =>
        error?.lang === event.lang && error.scope === event.scope ? null : error,
      );
    }
    this.touch();
    this.notifier.enqueue(() => this.events.next(event));
  }

  reportEdit(source: CatalogSource, lang: string): void {
    this.edits++;
    this.#announce(this.onTranslationChange, source, lang);
  }

  addLangs(langs: readonly string[]): void {
    const all = [...new Set([...this.langs(), ...langs])];
    if (all.length > this.langs().length) {
      this.langs.set(all);
      this.invalidate();
    }
  }

  /** The language that a request for `lang` gets. */
  resolve(lang: string): string {
    // Untyped callers pass what storage or the browser gave them; the load then reports it.
    const id = `${lang ?? ''}`;
    return this.config.onlyKnownLangs
      ? (matchLang(id, this.known()) ?? this.fallbacks()[0] ?? this.lang() ?? this.langs()[0] ?? id)
      : id;
  }

  /** The language and its known base languages. */
  family(lang: string): string[] {
    return [lang, ...baseLangs(lang, this.known())];
  }

  /** The languages that a key is looked for in. `coming` adds fallbacks that are still loading. */
  chain(lang: string | null, coming?: boolean): readonly string[] {
    if (!coming && this.#lastChain?.lang === lang) return this.#lastChain.chain;
    const fallbacks =
      this.config.useDefaultLang === false
        ? []
        : [...((coming && this.#fallback.wanted.at(-1)) || []), ...this.fallbacks()];
    const chain = [
      ...new Set([...(lang ? [lang] : []), ...fallbacks].flatMap((id) => this.family(id))),
    ];
    if (!coming) this.#lastChain = { lang, chain };
    return chain;
  }

  /** The languages that are in use or about to be, with their chains. */
  needed(): string[] {
    const langs = [this.lang(), ...this.#language.wanted.flat(), ...this.#fallback.wanted.flat()];
    return langs.flatMap((id) => this.chain(id));
  }

  load(langs: readonly string[], mode?: 'again' | 'ahead'): void {
    for (const source of [...this.live]) {
      for (const lang of langs) source.load(lang, mode);
    }
  }

  isLoadingAny(langs: readonly string[]): boolean {
    return [...this.live].some((source) => langs.some((id) => source.catalogs.get(id)?.loading));
  }

  use(lang: string): void {
    this.#language.wanted.push([lang]);
    this.#rescue = undefined;
    this.loadError.set(null);
    this.#publishLang();
    this.load(lang ? this.chain(lang) : [lang]);
  }

  setFallbacks(langs: readonly string[]): void {
    this.#fallback.wanted.push(langs);
    if (!this.#fallback.active) this.#publishFallbacks(langs);
    this.load(langs.flatMap((lang) => this.family(lang)));
  }

  /** Makes a source take part in switches, and loads what is in use or about to be. */
  activate(source: CatalogSource): void {
    if (this.closed) return;
    this.live.add(source);
    for (const lang of this.needed()) {
      if (!source.catalog(lang).tried) source.load(lang);
    }
  }

  close(): void {
    this.closed = true;
    this.live.forEach((source) => source.cancel());
    this.live.clear();
    this.notifier.close();
    this.events.complete();
  }

  known(): string[] {
    return [...this.langs(), ...this.fallbacks()];
  }

  #commit(): void {
    const isLoading = (lang: string): boolean => this.isLoadingAny(this.family(lang));
    const hasFailed = (lang: string): boolean => {
      const catalog = this.root.catalog(lang);
      return !!catalog.error && !catalog.loaded;
    };

    const previousFallback = this.#fallback.active?.[0];
    this.#fallback.settle(isLoading, hasFailed);
    const fallbacks = this.#fallback.active;
    if (fallbacks) this.#publishFallbacks(fallbacks);
    if (fallbacks?.[0] && fallbacks[0] !== previousFallback) {
      this.#announce(this.onFallbackLangChange, this.root, fallbacks[0]);
    }

    const previousLang = this.#language.active?.[0];
    let failed;
    do failed = this.#language.settle(isLoading, hasFailed);
    while (failed && !this.#language.active && this.#tryNext(failed[0]));
    const lang = this.#language.active?.[0];
    this.#publishLang();
    if (lang && lang !== previousLang) {
      this.#announce(this.onLangChange, this.root, lang, previousLang && { previousLang });
    }

    this.busy = [...this.live].some((source) =>
      [...source.catalogs.values()].some((each) => each.loading && each.tried),
    );
    this.isLoading.set(this.busy);
    if (this.#dirty) this.revision.update((revision) => revision + 1);
    this.#dirty = false;
  }

  /** An app whose first language fails comes up in the next that loads. */
  #tryNext(failed: string): boolean {
    const usual = [...this.family(failed), ...this.fallbacks(), this.config.lang ?? failed];
    const others = usual.filter((lang) => lang !== failed);
    const next = (this.#rescue ??= [...(this.hooks.rescue?.(failed, others) ?? others)]).shift();
    if (!next) return false;
    this.#language.wanted.push([this.resolve(next)]);
    this.live.forEach((source) => this.activate(source));
    return true;
  }

  /** Until a language is in force, the one on its way counts as current. */
  #publishLang(): void {
    const lang = (this.#language.active ?? this.#language.wanted.at(-1))?.[0] ?? null;
    if (lang !== this.lang()) this.touch();
    this.lang.set(lang);
  }

  #publishFallbacks(langs: readonly string[]): void {
    if (langs.join() !== this.fallbacks().join()) {
      this.fallbacks.set(langs);
      this.invalidate();
    }
  }

  #announce(
    emitter: EventEmitter<TranslationChangeEvent>,
    source: CatalogSource,
    lang: string,
    more?: object | '',
  ): void {
    const catalog = source.catalog(lang);
    this.notifier.enqueue(() =>
      emitter.emit({
        lang,
        // A getter, as merging the edits costs time per key and few listeners read it.
        get translations() {
          return catalog.content;
        },
        ...more,
      }),
    );
  }
}

import {
  type EventEmitter,
  Injectable,
  type Signal,
  computed,
  inject,
  untracked,
} from '@angular/core';
import type { Observable } from 'rxjs';
import { findValue } from '../catalog/find';
import { isSame } from '../catalog/is-same';
import type {
  DynamicKey,
  GroupKey,
  KeyArg,
  TranslationArgs,
  TranslationKey,
} from '../catalog/keys';
import type { GroupArgs, InSpy, KeyList, ListArgs } from '../catalog/overloads';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import type { TranslateParser } from '../plugins/translate-parser';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import { type Goal, awaitLoad } from '../state/await-load';
import { COMPAT_OPTIONS, type CompatOptions } from '../state/compat-options';
import { setCatalog, setMessage } from '../state/edit-catalog';
import type { Engine } from '../state/engine';
import type {
  FallbackLangChangeEvent,
  LangChangeEvent,
  TranslationChangeEvent,
  TranslationLoadEvent,
} from '../state/events';
import type { Snapshot } from '../state/publisher';
import { TRANSLATOR, type Translator } from '../state/translator';
import { whenReady } from '../state/when-ready';
import { browserCultureLang } from './browser-lang';
import { MissingTexts } from './missing-texts';
import { SERVED_TEXTS } from './served-texts-token';
import { ServiceTextView } from './text-view';
import { toPromise } from './to-promise';
import {
  type Keys,
  type MaybeSignal,
  type Params,
  type SignalArgs,
  readKeys,
  unwrap,
} from './read-keys';
import { watchText } from './watch-text';

/**
 * Loads catalogs, switches language and translates keys. Reads are tracked by signals; writes are
 * not, and are legal during rendering.
 *
 * ```ts
 * const i18n = inject(TranslateService);
 * i18n.use('de');
 * const title = i18n.translate('home.title');
 * ```
 */
@Injectable()
export class TranslateService {
  readonly #translator = inject(TRANSLATOR);
  readonly #publisher = this.#translator.engine.publisher;
  readonly #tracksInstant = this.#translator.engine.config.trackInstant !== false;
  readonly #missing: MissingTexts = new MissingTexts(this, this.#translator);
  readonly #served = inject(SERVED_TEXTS, { optional: true });

  /** Emits once a new language is in force. */
  readonly onLangChange: EventEmitter<LangChangeEvent> = this.#publisher.onLangChange;
  /** Emits when a catalog is edited, reloaded or refreshed by its loader. */
  readonly onTranslationChange: EventEmitter<TranslationChangeEvent> =
    this.#publisher.onTranslationChange;
  /** Emits once a new fallback language is in force. */
  readonly onFallbackLangChange: EventEmitter<FallbackLangChangeEvent> =
    this.#publisher.onFallbackLangChange;
  /** The classic name of `onFallbackLangChange`. */
  readonly onDefaultLangChange: EventEmitter<FallbackLangChangeEvent> = this.onFallbackLangChange;
  /** Each load that starts, succeeds or fails. */
  readonly events$: Observable<TranslationLoadEvent> = this.#publisher.events.asObservable();
  /** The current language. Before the first has loaded, the one on its way. */
  readonly lang: Signal<string | null> = this.#translator.options.pin ?? this.#expose('lang');
  /** Changes whenever any visible text may have. */
  readonly revision: Signal<number> = this.#expose('revision');
  /** Whether any catalog is loading. */
  readonly isLoading: Signal<boolean> = this.#expose('isLoading');
  /** The last failure to load, until that catalog arrives or `use` is called again. */
  readonly loadError: Signal<TranslationLoadError | null> = this.#expose('loadError');
  /** The parser in use. */
  readonly parser: TranslateParser = this.#translator.plugins.parser;
  /** The compiler in use. */
  readonly compiler: TranslateCompiler = this.#translator.plugins.compiler;
  /** @internal */
  readonly textView: ServiceTextView = new ServiceTextView(
    this,
    this.#translator,
    this.#missing,
    OWN_INSTANT,
  );
  /** @internal */
  readonly compat: CompatOptions | null = inject(COMPAT_OPTIONS, { optional: true });

  constructor() {
    void Promise.resolve().then(() => this.#translator.firstLoads.begin());
  }

  /** The browser's language without its region, such as `de`; `undefined` on a server. */
  static getBrowserLang(): string | undefined {
    return browserCultureLang()?.split(/[-_]/)[0];
  }

  /** The browser's language, such as `de-CH`; `undefined` on a server. */
  static getBrowserCultureLang(): string | undefined {
    return browserCultureLang();
  }

  /** The value of `lang`; `undefined` until one is asked for. Assigning it calls `use`. */
  get currentLang(): string {
    return ((this.#tracksInstant ? this.lang() : untracked(this.lang)) ?? undefined) as string;
  }
  set currentLang(lang: string) {
    this.use(lang);
  }

  /** The first fallback language; `undefined` without one. Assigning it calls `setFallbackLang`. */
  get defaultLang(): string {
    return this.#read('fallbacks')[0];
  }
  set defaultLang(lang: string) {
    this.setFallbackLang(lang);
  }

  /** The known languages: those configured, added, loaded or set. */
  get langs(): string[] {
    return [...this.#read('langs')];
  }
  /** @internal The drop-in package declares it. */
  set langs(langs: string[]) {
    this.addLangs(langs);
  }

  /** The catalogs by language. Change them through `set` and `setTranslation`. */
  get translations(): Readonly<Record<string, TranslationObject>> {
    this.#read('content');
    const held = this.#translator.path.own[0].catalogs().filter((catalog) => !catalog.isEmpty());
    return Object.fromEntries(held.map((catalog) => [catalog.lang, catalog.content()]));
  }

  /** The loader in use. */
  get currentLoader(): TranslateLoader<TranslationObject> {
    return this.#translator.path.own[0].supplier().loader as TranslateLoader<TranslationObject>;
  }
  set currentLoader(loader: TranslateLoader) {
    const [source] = this.#translator.path.own;
    source.setSupplier({ ...source.supplier(), loader });
  }

  get #engine(): Engine {
    return this.#started().engine;
  }

  /**
   * Switches language once its catalogs are loaded; the last call that can succeed wins. There is
   * no need to subscribe. The result emits the catalog, or fails with a `TranslationLoadError`.
   */
  use(lang: string): Observable<TranslationObject> {
    const id = this.#engine.languages.resolve(lang);
    this.#engine.languages.setChosen(id, true);
    this.#engine.use(id);
    return this.#outcome([id], 'page');
  }

  /** Loads a language without switching to it. */
  load(lang: string): Observable<TranslationObject> {
    const id = this.#engine.languages.resolve(lang);
    this.#engine.load(id);
    return this.#outcome([id], 'whole');
  }

  /** The classic name of `load`. */
  getTranslation(lang: string): Observable<TranslationObject> {
    return this.load(lang);
  }

  /** Loads a language anew. Its old texts and edits stay until the new ones arrive. */
  reloadLang(lang: string): Observable<TranslationObject> {
    const id = this.#engine.languages.resolve(lang);
    this.#engine.reload(id);
    return this.#outcome([id], 'reload');
  }

  /**
   * Resolves once the catalogs of the current language, or of a switch under way, have loaded or
   * failed. It stops waiting for a load after 10 seconds, and never rejects.
   */
  whenReady(): Promise<void> {
    const { languages } = this.#engine;
    const { pin } = this.#translator.options;
    const pinned = pin ? languages.chainToRead(untracked(pin)) : [];
    const ready = whenReady(this.#translator, () => [...languages.needed(), ...pinned]);
    return toPromise(ready, undefined);
  }

  /** Forgets a language's catalog, so that the next `use` loads it again. */
  resetLang(lang: string): void {
    this.#engine.reset(lang);
  }

  /** Sets and loads the languages in which a missing key is looked for, in order. */
  setFallbackLangs(langs: readonly string[]): Observable<TranslationObject> {
    const ids = langs.filter(Boolean);
    this.#engine.setFallbacks(ids);
    return this.#outcome(ids, 'start');
  }

  /** Sets and loads the language in which a missing key is looked for. */
  setFallbackLang(lang: string): Observable<TranslationObject> {
    return this.setFallbackLangs([lang]);
  }

  /** The classic name of `setFallbackLang`. */
  setDefaultLang(lang: string): Observable<TranslationObject> {
    return this.setFallbackLang(lang);
  }

  /** The first fallback language, or `null`. */
  getFallbackLang(): string | null {
    return this.defaultLang ?? null;
  }

  /** The same as `defaultLang`. */
  getDefaultLang(): string {
    return this.defaultLang;
  }

  /** The same as `currentLang`. */
  getCurrentLang(): string {
    return this.currentLang;
  }

  /** The same as `langs`. */
  getLangs(): string[] {
    return this.langs;
  }

  /** Adds to the known languages, without loading them. */
  addLangs(langs: readonly string[]): void {
    this.#engine.languages.declare(langs);
    this.#engine.addLangs(langs);
  }

  /** The browser's language without its region, such as `de`; `undefined` on a server. */
  getBrowserLang(): string | undefined {
    return TranslateService.getBrowserLang();
  }

  /** The browser's language, such as `de-CH`; `undefined` on a server. */
  getBrowserCultureLang(): string | undefined {
    return browserCultureLang();
  }

  /** Makes an object a language's catalog or, with `merge`, lays it over the loader's. */
  setTranslation(lang: string, translations: object, merge = false): void {
    this.#engine.change(() => setCatalog(this.#translator, lang, translations, merge));
  }

  /** Sets one message or group, by default in the current language. */
  set(key: string, value: TranslationValue, lang?: string): void {
    this.#engine.change(() => {
      const target = lang ?? this.currentLang ?? this.defaultLang;
      if (!target) throw new Error(`Cannot set "${key}": pass a language, or call use() first.`);
      setMessage(this.#translator, target, key, value);
    });
  }

  /** Whether the language, or one of its fallbacks, has the key. */
  hasTranslationKey(key: string, lang?: string): boolean {
    return this.#started().find(key, lang) !== undefined;
  }

  /** The text as it is now: the key while its catalog is loading. A group is `instant<T>(key)`. */
  instant<K extends TranslationKey, A extends TranslationArgs<K>, Spy = never>(
    key: KeyArg<K>,
    ...rest: A
  ): string | InSpy<Spy>;
  instant<K extends TranslationKey, Text = never>(
    keys: KeyList<K, Text>,
    ...rest: ListArgs<Text>
  ): Record<K, string> | InSpy<Text>;
  instant<T, Spy = never>(
    key: GroupKey<T> | TranslationKey | InSpy<Spy>,
    ...rest: GroupArgs<T, Spy>
  ): NoInfer<T> | InSpy<Spy>;
  instant(key: Keys, params?: Params, lang?: string): unknown {
    return typeof key === 'string' && this.#tracksInstant
      ? this.#text(key, params, lang)
      : this.#texts(key, params, lang);
  }

  /** Emits the text once the catalogs that it depends on are loaded, and completes. */
  get<K extends TranslationKey, A extends TranslationArgs<K>, Spy = never>(
    key: KeyArg<K>,
    ...rest: A
  ): Observable<string | InSpy<Spy>>;
  get<K extends TranslationKey, Text = never>(
    keys: KeyList<K, Text>,
    ...rest: ListArgs<Text>
  ): Observable<Record<K, string> | InSpy<Text>>;
  get<T, Spy = never>(
    key: GroupKey<T> | TranslationKey | InSpy<Spy>,
    ...rest: GroupArgs<T, Spy>
  ): Observable<NoInfer<T> | InSpy<Spy>>;
  get(key: Keys, params?: Params, lang?: string): Observable<unknown> {
    return this.#watch(key, params, lang);
  }

  /** `get` as a promise. */
  getAsync<K extends TranslationKey, A extends TranslationArgs<K>, Spy = never>(
    key: KeyArg<K>,
    ...rest: A
  ): Promise<string | InSpy<Spy>>;
  getAsync<K extends TranslationKey, Text = never>(
    keys: KeyList<K, Text>,
    ...rest: ListArgs<Text>
  ): Promise<Record<K, string> | InSpy<Text>>;
  getAsync<T, Spy = never>(
    key: GroupKey<T> | TranslationKey | InSpy<Spy>,
    ...rest: GroupArgs<T, Spy>
  ): Promise<NoInfer<T> | InSpy<Spy>>;
  getAsync(key: Keys, params?: Params, lang?: string): Promise<unknown> {
    return toPromise<unknown>(this.get(key as DynamicKey, params, lang), readKeys(key, String));
  }

  /** Like `get`, and emits again when the language or the text changes. */
  stream<K extends TranslationKey, A extends TranslationArgs<K>, Spy = never>(
    key: KeyArg<K>,
    ...rest: A
  ): Observable<string | InSpy<Spy>>;
  stream<K extends TranslationKey, Text = never>(
    keys: KeyList<K, Text>,
    ...rest: ListArgs<Text>
  ): Observable<Record<K, string> | InSpy<Text>>;
  stream<T, Spy = never>(
    key: GroupKey<T> | TranslationKey | InSpy<Spy>,
    ...rest: GroupArgs<T, Spy>
  ): Observable<NoInfer<T> | InSpy<Spy>>;
  stream(key: Keys, params?: Params, lang?: string): Observable<unknown> {
    return this.#watch(key, params, lang, (text) => JSON.stringify([lang ?? this.lang(), text]));
  }

  /** Like `get`, and emits again with each `onTranslationChange`. */
  getStreamOnTranslationChange<K extends TranslationKey, A extends TranslationArgs<K>, Spy = never>(
    key: KeyArg<K>,
    ...rest: A
  ): Observable<string | InSpy<Spy>>;
  getStreamOnTranslationChange<K extends TranslationKey, Text = never>(
    keys: KeyList<K, Text>,
    ...rest: ListArgs<Text>
  ): Observable<Record<K, string> | InSpy<Text>>;
  getStreamOnTranslationChange<T, Spy = never>(
    key: GroupKey<T> | TranslationKey | InSpy<Spy>,
    ...rest: GroupArgs<T, Spy>
  ): Observable<NoInfer<T> | InSpy<Spy>>;
  getStreamOnTranslationChange(key: Keys, params?: Params, lang?: string): Observable<unknown> {
    return this.#watch(key, params, lang, () => this.#publisher.now().edits);
  }

  /** The text as a signal: `''` while its catalog is loading. Each argument may be a signal. */
  translate<K extends TranslationKey, A extends SignalArgs<K>, Spy = never>(
    key: KeyArg<K, MaybeSignal<K>>,
    ...rest: A
  ): Signal<string | InSpy<Spy>>;
  translate<K extends TranslationKey, Text = never>(
    keys: MaybeSignal<KeyList<K, Text>>,
    ...rest: ListArgs<Text, SignalArgs<unknown>>
  ): Signal<Record<K, string> | InSpy<Text>>;
  translate<T, Spy = never>(
    key: MaybeSignal<GroupKey<T>> | TranslationKey | InSpy<Spy>,
    ...rest: GroupArgs<T, Spy, SignalArgs<unknown>>
  ): Signal<NoInfer<T> | InSpy<Spy>>;
  translate(
    key: MaybeSignal<Keys>,
    params?: MaybeSignal<Params>,
    lang?: MaybeSignal<string | undefined>,
  ): Signal<unknown> {
    const read = (): string => this.textView.read(unwrap(key), unwrap(params), unwrap(lang)).text;
    return computed(read, { equal: isSame });
  }

  /** @internal The drop-in package declares it. Before version 17, a catalog came first. */
  getParsedResult(first: unknown, second?: unknown, params?: Params): unknown {
    if (typeof first === 'string' || Array.isArray(first)) {
      return this.instant(first as DynamicKey, second as Params);
    }
    return readKeys(second as Keys, (key) => {
      const value = findValue((first ?? {}) as TranslationObject, key);
      return value === undefined
        ? this.instant(key as DynamicKey, params)
        : this.#translator.render(value, params ?? undefined);
    });
  }

  #started(): Translator {
    this.#translator.firstLoads.begin();
    return this.#translator;
  }

  #read<K extends keyof Snapshot>(name: K): Snapshot[K] {
    return this.#engine.publisher.signal(name)();
  }

  #expose<K extends keyof Snapshot>(name: K): Signal<Snapshot[K]> {
    return this.#translator.firstLoads.beginOnRead(this.#publisher.signal(name));
  }

  #text(key: string, params: Params, lang?: string): unknown {
    const translator = this.#started();
    const value = translator.find(key, lang);
    if (value !== undefined && !this.#served) return translator.render(value, params ?? undefined);

    const read = { key, params: params ?? undefined, lang: translator.langOfRead(lang) };
    const kept = this.#served?.findWhileLoading(translator, read);
    if (kept !== undefined) return kept;
    const text =
      value === undefined ? this.#missing.trackedText(read) : translator.render(value, read.params);
    this.#served?.note(translator, read, { asker: 'code', value, text });
    return text;
  }

  /** Apart from `instant`, whose common case would pay for these closures. */
  #texts(keys: Keys, params: Params, lang?: string): unknown {
    const read = (): unknown => readKeys(keys, (key) => this.#text(key, params, lang));
    return this.#tracksInstant ? read() : untracked(read);
  }

  #outcome(langs: readonly string[], goal: Goal): Observable<TranslationObject> {
    return awaitLoad(this.#translator, langs, goal, this.compat);
  }

  #watch(
    key: Keys,
    params: Params,
    lang?: string,
    versionOf?: (text: unknown) => unknown,
  ): Observable<unknown> {
    const keys: string[] = [];
    readKeys(key, (each) => keys.push(each));
    const read = (): unknown => this.instant(key as DynamicKey, params, lang);
    const request = { keys, params: params ?? undefined, lang, read, versionOf };
    return watchText(this.#started(), this.#missing, request);
  }
}

/** Taken now, as a test may put a spy on the prototype. */
const OWN_INSTANT: unknown = TranslateService.prototype.instant;

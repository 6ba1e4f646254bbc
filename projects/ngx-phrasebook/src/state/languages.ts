import { baseLangs } from '../catalog/language-ids';
import { matchLang } from '../catalog/match-lang';
import type { Extent } from './catalog-status';
import { type Choice, type Readiness, ask, decide } from './choice';
import type { LanguageConfig } from './config';
import type { RescueStrategy } from './hooks';

type Langs = readonly string[];
type ReadinessOf = (lang: string, extent: Extent) => Readiness;

/**
 * The languages of a root: those that are known, wanted and in force. It knows no loader and no
 * signal. A language's "chain" is where a key is looked for: itself, then the fallbacks, each
 * followed by its known base languages.
 */
export class Languages {
  readonly #config: LanguageConfig;
  readonly #strategy?: RescueStrategy | null;
  #language: Choice = { wanted: [] };
  #fallback: Choice = { wanted: [] };
  #listed: Langs = [];
  #fallbacks: Langs = [];
  /** The languages still to try in place of a first one that failed. */
  #rescuers?: string[];
  /** The languages that failed while none was in force. The first of them to load after all wins. */
  readonly #failed = new Set<string>();
  /** The languages that reads have named. Catalogs outside their chains concern no reader. */
  readonly #named = new Set<string>();
  /** The languages of `langs` and `addLangs`, unlike those that have only been loaded. */
  readonly #declared = new Set<string>();
  /** The languages that `use` was called for, unlike those that were detected or tried out. */
  readonly #chosen = new Set<string>();
  /** A cache, as the first render asks for the same chain once for each key. */
  readonly #chains = new Map<string | undefined, Langs>();

  constructor(config: LanguageConfig, strategy?: RescueStrategy | null) {
    this.#config = config;
    this.#strategy = strategy;
  }

  /** The language in force or, until there is one, the one on its way. */
  current(): string | undefined {
    return (this.#language.inForce ?? this.#language.wanted[0])?.[0];
  }

  /** The language that was asked for last, unless it has failed. */
  latest(): string | undefined {
    return (this.#language.wanted[0] ?? this.#language.inForce)?.[0];
  }

  /** The fallbacks in force or, until there are any, those on their way. */
  fallbacks(): Langs {
    return this.#fallbacks;
  }

  /** The languages that were configured, added, loaded or set. */
  listed(): Langs {
    return this.#listed;
  }

  /** The language and the first fallback that have loaded and been announced. */
  inForce(): { lang?: string; fallback?: string } {
    return { lang: this.#language.inForce?.[0], fallback: this.#fallback.inForce?.[0] };
  }

  isSwitching(): boolean {
    return this.#language.wanted.length > 0;
  }

  /** Whether a switch to this language is under way. */
  isComing(lang: string): boolean {
    return lang !== this.inForce().lang && this.#language.wanted.flat().includes(lang);
  }

  /** The languages that the page is shown in, or is about to be. */
  shown(): string[] {
    return [this.#language.inForce ?? [], ...this.#language.wanted].flat();
  }

  /** The languages that are in use or about to be, with their chains. */
  needed(): string[] {
    const heads = [this.current(), ...this.#language.wanted, ...this.#fallback.wanted].flat();
    return heads.flatMap((lang) => this.chain(lang));
  }

  /** The languages in which any reader looks. */
  searched(): string[] {
    const named = [...this.#named].flatMap((lang) => this.chain(this.resolve(lang)));
    return [...this.chain(), ...named];
  }

  /** The language that a request for `lang` gets. */
  resolve(lang: string): string {
    // Untyped callers pass what storage or the browser gave them; the load then reports it.
    const id = `${lang ?? ''}`;
    if (!this.#config.onlyKnownLangs) return id;
    const nearest = matchLang(id, this.#known());
    return nearest ?? this.#fallbacks[0] ?? this.current() ?? this.#listed[0] ?? id;
  }

  withBaseLangs(langs: Langs): string[] {
    return [...new Set(langs.flatMap((lang) => [lang, ...baseLangs(lang, this.#known())]))];
  }

  chain(lang = this.current()): Langs {
    let chain = this.#chains.get(lang);
    if (!chain) {
      chain = this.#buildChain(lang, this.#fallbacks);
      this.#chains.set(lang, chain);
    }
    return chain;
  }

  /** The chain of a read, which may name a language. Changes there wake readers from now on. */
  chainToRead(lang?: string): Langs {
    if (!lang) return this.chain();
    this.#named.add(lang);
    return this.chain(this.resolve(lang));
  }

  /** The chain that a read will have, once the fallbacks that are loading are in force. */
  comingChain(lang?: string): Langs {
    const coming = this.#fallback.wanted[0] ?? [];
    const head = lang ? this.resolve(lang) : this.current();
    return this.#buildChain(head, [...coming, ...this.#fallbacks]);
  }

  isChosen(lang: string): boolean {
    return this.#chosen.has(lang);
  }

  hasChoice(): boolean {
    return this.#chosen.size > 0;
  }

  setChosen(lang: string, isChosen: boolean): void {
    if (isChosen) this.#chosen.add(lang);
    else this.#chosen.delete(lang);
  }

  /** The languages that the app offers. If it has declared none, those that it has been shown in. */
  declared(): string[] {
    if (this.#declared.size) return [...this.#declared];
    const inUse = [this.#config.lang ?? [], this.#fallbacks, [...this.#chosen], this.shown()];
    return [...new Set(inUse.flat())];
  }

  declare(langs: Langs): void {
    for (const lang of langs) this.#declared.add(lang);
  }

  add(langs: Langs): void {
    const all = [...new Set([...this.#listed, ...langs])];
    if (all.length === this.#listed.length) return;
    this.#listed = all;
    this.#chains.clear();
  }

  want(lang: string): void {
    this.#rescuers = undefined;
    this.#language = ask(this.#language, [lang]);
  }

  wantFallbacks(langs: Langs): void {
    this.#fallback = ask(this.#fallback, langs);
    this.#setFallbacks(this.#fallback.inForce ?? langs);
  }

  /** Decides what can be decided. If it wants another language, load that and call it again. */
  decide(readiness: ReadinessOf): 'done' | 'wantsAnother' {
    this.#fallback = decide(this.#fallback, (lang) => readiness(lang, 'start'));
    this.#setFallbacks(this.#fallback.inForce ?? this.#fallbacks);

    const asked = this.#language.wanted.flat();
    const before = this.inForce().lang;
    // A switch needs the texts of the page. To ask for the language in force changes no text.
    this.#language = decide(this.#language, (lang) =>
      readiness(lang, lang === before ? 'start' : 'page'),
    );
    if (this.#language.inForce || this.isSwitching()) return 'done';

    // Every language that was asked for has failed, and the app has none to stay in.
    for (const lang of asked) this.#failed.add(lang);
    const recovered = [...this.#failed].find((lang) => readiness(lang, 'page') === 'ready');
    const another = recovered ?? this.#nextRescuer(asked[0]);
    if (!another) return 'done';
    this.#language = ask(this.#language, [another]);
    return 'wantsAnother';
  }

  #nextRescuer(failed: string | undefined): string | undefined {
    if (failed === undefined) return undefined;
    if (!this.#rescuers) {
      const usual = [...this.withBaseLangs([failed]), ...this.#fallbacks];
      const others = [...usual, this.#config.lang ?? failed].filter((lang) => lang !== failed);
      this.#rescuers = [...(this.#strategy?.(failed, others) ?? others)];
    }
    const next = this.#rescuers.shift();
    return next && this.resolve(next);
  }

  #known(): string[] {
    return [...this.#listed, ...this.#fallbacks];
  }

  #buildChain(lang: string | undefined, fallbacks: Langs): Langs {
    const head = lang ? [lang] : [];
    const usesFallbacks = this.#config.useDefaultLang !== false;
    return this.withBaseLangs(usesFallbacks ? [...head, ...fallbacks] : head);
  }

  #setFallbacks(langs: Langs): void {
    // Readers and caches tell a change by the array's identity.
    if (langs.join() === this.#fallbacks.join()) return;
    this.#fallbacks = langs;
    this.#chains.clear();
  }
}

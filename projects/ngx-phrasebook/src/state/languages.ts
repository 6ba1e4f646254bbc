import { baseLangs, matchLang } from '../catalog/language-ids';
import { type Choice, type Readiness, decide } from './choice';
import type { LanguageConfig } from './config';
import type { RootHooks } from './hooks';

/** The languages of a root: those known, wanted and in force. It knows no loader and no signal. */
export class Languages {
  readonly #config: LanguageConfig;
  readonly #strategy: RootHooks['rescue'];
  #listed: readonly string[] = [];
  #language: Choice = { wanted: [] };
  #fallback: Choice = { wanted: [] };
  #fallbacks: readonly string[] = [];
  /** The languages that failed while none was in force. The first of them to load after all wins. */
  readonly #failed = new Set<string>();
  /** The languages still to try in place of a first one that failed. */
  #rescue?: string[];
  /** The first render asks for the same chain once per key. */
  readonly #chains = new Map<string | null, readonly string[]>();

  constructor(config: LanguageConfig, strategy: RootHooks['rescue']) {
    this.#config = config;
    this.#strategy = strategy;
  }

  /** Those configured, added, loaded or set. */
  get listed(): readonly string[] {
    return this.#listed;
  }

  /** Until fallbacks are in force, those on their way count. */
  get fallbacks(): readonly string[] {
    return this.#fallbacks;
  }

  get known(): string[] {
    return [...this.#listed, ...this.#fallbacks];
  }

  /** The language and the first fallback that are in force. */
  get inForce(): readonly [lang?: string, fallback?: string] {
    return [this.#language.inForce?.[0], this.#fallback.inForce?.[0]];
  }

  /** Until a language is in force, the one on its way counts. */
  get current(): string | null {
    return (this.#language.inForce ?? this.#language.wanted[0])?.[0] ?? null;
  }

  get isSwitching(): boolean {
    return this.#language.wanted.length > 0;
  }

  /** The languages that are in use or about to be, with their chains. */
  get needed(): string[] {
    const wanted = [...this.#language.wanted, ...this.#fallback.wanted].flat();
    return [this.current, ...wanted].flatMap((lang) => this.chain(lang));
  }

  /** The language that a request for `lang` gets. */
  resolve(lang: string): string {
    // Untyped callers pass what storage or the browser gave them; the load then reports it.
    const id = `${lang ?? ''}`;
    return this.#config.onlyKnownLangs
      ? (matchLang(id, this.known) ?? this.#fallbacks[0] ?? this.current ?? this.#listed[0] ?? id)
      : id;
  }

  /** The languages, each followed by its known base languages. */
  families(langs: readonly string[]): string[] {
    return [...new Set(langs.flatMap((lang) => [lang, ...baseLangs(lang, this.known)]))];
  }

  /** The languages that a key is looked for in. `coming` adds fallbacks that are still loading. */
  chain(lang: string | null, coming?: boolean): readonly string[] {
    const build = (more: readonly string[] = []): string[] =>
      this.families([
        ...(lang ? [lang] : []),
        ...(this.#config.useDefaultLang === false ? [] : [...more, ...this.#fallbacks]),
      ]);
    if (coming) return build(this.#fallback.wanted[0]);
    const chain = this.#chains.get(lang) ?? build();
    this.#chains.set(lang, chain);
    return chain;
  }

  add(langs: readonly string[]): void {
    const all = [...new Set([...this.#listed, ...langs])];
    if (all.length === this.#listed.length) return;
    this.#listed = all;
    this.#chains.clear();
  }

  want(lang: string): void {
    this.#rescue = undefined;
    this.#ask(lang);
  }

  wantFallbacks(langs: readonly string[]): void {
    this.#fallback = { ...this.#fallback, wanted: [langs, ...this.#fallback.wanted] };
    this.#showFallbacks(this.#fallback.inForce ?? langs);
  }

  /** Decides what can be decided. `true` means that it wants another language, to be loaded first. */
  settle(readiness: (lang: string) => Readiness): boolean {
    this.#fallback = decide(this.#fallback, readiness);
    this.#showFallbacks(this.#fallback.inForce ?? this.#fallbacks);

    const asked = this.#language.wanted.flat();
    this.#language = decide(this.#language, readiness);
    if (this.#language.inForce || this.isSwitching) return false;
    for (const lang of asked) this.#failed.add(lang);
    const next =
      [...this.#failed].find((lang) => readiness(lang) === 'ready') ?? this.#standIn(asked[0]);
    if (next) this.#ask(next);
    return !!next;
  }

  /** An app whose first language fails comes up in the next that loads. */
  #standIn(failed: string | undefined): string | undefined {
    if (failed === undefined) return undefined;
    const usual = [...this.families([failed]), ...this.#fallbacks, this.#config.lang ?? failed];
    const others = usual.filter((lang) => lang !== failed);
    const next = (this.#rescue ??= [...(this.#strategy?.(failed, others) ?? others)]).shift();
    return next && this.resolve(next);
  }

  #ask(lang: string): void {
    this.#language = { ...this.#language, wanted: [[lang], ...this.#language.wanted] };
  }

  #showFallbacks(langs: readonly string[]): void {
    if (langs.join() === this.#fallbacks.join()) return;
    this.#fallbacks = langs;
    this.#chains.clear();
  }
}

import { baseLangs } from '../catalog/language-ids';
import { matchLang } from '../catalog/match-lang';
import { type Choice, type Readiness, ask, decide } from './choice';
import type { LanguageConfig } from './config';
import type { RootHooks } from './hooks';
import { remember } from './remember';

type Langs = readonly string[];

/** The languages of a root: those known, wanted and in force. It knows no loader and no signal. */
export interface Languages {
  /**
   * `langs` are those configured, added, loaded or set. Until a language or fallbacks are in force,
   * those on their way count.
   */
  facts(): { lang: string | null; langs: Langs; fallbacks: Langs };
  /** The language and the first fallback that are in force. */
  inForce(): readonly [lang?: string, fallback?: string];
  isSwitching(): boolean;
  /** The languages that are in use or about to be, with their chains. */
  needed(): string[];
  /** The language that a request for `lang` gets. */
  resolve(lang: string): string;
  /** The languages, each followed by its known base languages. */
  families(langs: Langs): string[];
  /** Where a key is looked for, by default now. `coming` adds fallbacks that are still loading. */
  chain(lang?: string, coming?: boolean): Langs;
  add(langs: Langs): void;
  want(lang: string): void;
  wantFallbacks(langs: Langs): void;
  /** Decides what can be decided. `true` means that it wants another language, to be loaded first. */
  settle(readiness: (lang: string) => Readiness): boolean;
}

export function createLanguages(config: LanguageConfig, strategy: RootHooks['rescue']): Languages {
  let langs: Langs = [];
  let fallbacks: Langs = [];
  let language: Choice = { wanted: [] };
  let fallback: Choice = { wanted: [] };
  /** The languages still to try in place of a first one that failed. */
  let standIns: string[] | undefined;
  /** The languages that failed while none was in force. The first of them to load after all wins. */
  const failed = new Set<string>();
  /** The first render asks for the same chain once per key. */
  const chains = new Map<string | undefined, Langs>();

  const current = (): string | undefined => (language.inForce ?? language.wanted[0])?.[0];
  const known = (): string[] => [...langs, ...fallbacks];
  const isSwitching = (): boolean => language.wanted.length > 0;
  const families = (heads: Langs): string[] => [
    ...new Set(heads.flatMap((lang) => [lang, ...baseLangs(lang, known())])),
  ];

  const resolve = (lang: string): string => {
    // Untyped callers pass what storage or the browser gave them; the load then reports it.
    const id = `${lang ?? ''}`;
    return config.onlyKnownLangs
      ? (matchLang(id, known()) ?? fallbacks[0] ?? current() ?? langs[0] ?? id)
      : id;
  };

  const chain = (lang = current(), coming?: boolean): Langs => {
    const build = (more: Langs = []): Langs =>
      families([
        ...(lang ? [lang] : []),
        ...(config.useDefaultLang === false ? [] : [...more, ...fallbacks]),
      ]);
    return coming ? build(fallback.wanted[0]) : remember(chains, lang, build);
  };

  const showFallbacks = (asked: Langs): void => {
    const shown = fallback.inForce ?? asked;
    if (shown.join() === fallbacks.join()) return;
    fallbacks = shown;
    chains.clear();
  };

  /** An app whose first language fails comes up in the next that loads. */
  const standIn = (first: string | undefined): string | undefined => {
    if (first === undefined) return undefined;
    const usual = [...families([first]), ...fallbacks, config.lang ?? first];
    const others = usual.filter((lang) => lang !== first);
    const next = (standIns ??= [...(strategy?.(first, others) ?? others)]).shift();
    return next && resolve(next);
  };

  return {
    facts: () => ({ lang: current() ?? null, langs, fallbacks }),
    inForce: () => [language.inForce?.[0], fallback.inForce?.[0]],
    needed: () =>
      [current(), ...language.wanted, ...fallback.wanted].flat().flatMap((lang) => chain(lang)),
    isSwitching,
    resolve,
    families,
    chain,
    add(more) {
      const all = [...new Set([...langs, ...more])];
      if (all.length === langs.length) return;
      langs = all;
      chains.clear();
    },
    want(lang) {
      standIns = undefined;
      language = ask(language, [lang]);
    },
    wantFallbacks(asked) {
      fallback = ask(fallback, asked);
      showFallbacks(asked);
    },
    settle(readiness) {
      fallback = decide(fallback, readiness);
      showFallbacks(fallbacks);

      const asked = language.wanted.flat();
      language = decide(language, readiness);
      if (language.inForce || isSwitching()) return false;
      for (const lang of asked) failed.add(lang);
      const next = [...failed].find((lang) => readiness(lang) === 'ready') ?? standIn(asked[0]);
      if (next) language = ask(language, [next]);
      return !!next;
    },
  };
}

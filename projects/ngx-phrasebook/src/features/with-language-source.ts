import { InjectionToken, Injector, inject, runInInjectionContext } from '@angular/core';
import { matchLang } from '../catalog/match-lang';
import type { Engine } from '../state/engine';
import { knownLangs } from '../state/known-langs';
import type { TranslateFeature } from '../setup/config';
import { FIRST_LANG_HOOK } from '../setup/create-root';

/** How much a source counts; the first is asked first. `server` is the language that it rendered. */
export type LanguageSourceRank = 'url' | 'query' | 'saved' | 'server' | 'browser';

const RANKS: readonly LanguageSourceRank[] = ['url', 'query', 'saved', 'server', 'browser'];

interface LanguageSource {
  readonly rank: LanguageSourceRank;
  readonly read: () => string | readonly string[] | null | undefined;
}

const SOURCES = new InjectionToken<readonly LanguageSource[]>('TranslateLanguageSources');

/** The language to start in for an id. */
export function matchFirstLang(id: string, engine: Engine): string | undefined {
  return matchLang(id, knownLangs(engine));
}

function ask(injector: Injector, { read }: LanguageSource): readonly unknown[] {
  try {
    return [runInInjectionContext(injector, read) ?? []].flat();
  } catch (error) {
    console.error('A language source failed, so it was passed over.', error);
    return [];
  }
}

/** The first known language that a source names. Nothing else can reach a loader from here. */
export function askSources(injector: Injector, engine: Engine, ranks = RANKS): string | undefined {
  const sources = injector.get(SOURCES, []);
  for (const source of ranks.flatMap((rank) => sources.filter((each) => each.rank === rank))) {
    for (const id of ask(injector, source)) {
      const lang = typeof id === 'string' && matchFirstLang(id, engine);
      if (lang) return lang;
    }
  }
  return undefined;
}

function createHook(): (engine: Engine) => string | undefined {
  const injector = inject(Injector);
  return (engine) => {
    const { config, languages } = engine;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !config.langs?.length) {
      console.warn('Only a known language can be detected or restored. List yours in "langs".');
    }
    return (
      askSources(injector, engine) ??
      config.lang ??
      languages.fallbacks()[0] ??
      languages.listed()[0]
    );
  };
}

/**
 * Adds a place where the first language is looked for. `read` may call `inject`, and gives language
 * ids in order of preference; those that match no known language are passed over.
 *
 * ```ts
 * withLanguageSource('url', () => inject(PlatformLocation).hostname.split('.')[0]);
 * ```
 */
export function withLanguageSource(
  rank: LanguageSourceRank,
  read: () => string | readonly string[] | null | undefined,
): TranslateFeature {
  return {
    providers: [
      { provide: SOURCES, multi: true, useValue: { rank, read } },
      { provide: FIRST_LANG_HOOK, useFactory: createHook },
    ],
  };
}

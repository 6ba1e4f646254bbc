import { InjectionToken, Injector, inject, runInInjectionContext } from '@angular/core';
import { matchLang } from '../catalog/language-ids';
import type { RootHooks } from '../state/hooks';
import type { LanguageState } from '../state/language-state';
import type { TranslateFeature } from '../setup/config';
import { START_HOOK } from '../setup/create-root';

/** How much a source counts; the first is asked first. `server` is the language that it rendered. */
export type LanguageSourceRank = 'url' | 'query' | 'saved' | 'server' | 'browser';

const RANKS: readonly LanguageSourceRank[] = ['url', 'query', 'saved', 'server', 'browser'];

interface LanguageSource {
  readonly rank: LanguageSourceRank;
  readonly read: () => string | readonly string[] | null | undefined;
}

const SOURCES = new InjectionToken<readonly LanguageSource[]>('TranslateLanguageSources');

export function knownLangs(state: LanguageState): string[] {
  return [...state.known(), ...(state.config.lang ? [state.config.lang] : [])];
}

/** The first known language that a source names. Nothing else can reach a loader from here. */
export function askSources(
  injector: Injector,
  state: LanguageState,
  ranks = RANKS,
): string | undefined {
  const sources = injector.get(SOURCES, []);
  for (const { read } of ranks.flatMap((rank) => sources.filter((each) => each.rank === rank))) {
    for (const id of [runInInjectionContext(injector, read) ?? []].flat()) {
      const lang = matchLang(id, knownLangs(state));
      if (lang) return lang;
    }
  }
  return undefined;
}

function createHook(): RootHooks['startLang'] {
  const injector = inject(Injector);
  return (state) => {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !state.config.langs?.length) {
      console.warn('Only a known language can be detected or restored. List yours in "langs".');
    }
    return (
      askSources(injector, state) ?? state.config.lang ?? state.fallbacks()[0] ?? state.langs()[0]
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
      { provide: START_HOOK, useFactory: createHook },
    ],
  };
}

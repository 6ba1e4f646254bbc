import { DestroyRef, InjectionToken, NgZone, inject } from '@angular/core';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
} from '../service/missing-translation-handler';
import { TranslateCompiler, TranslateDefaultCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { TranslateDefaultParser, TranslateParser } from '../plugins/translate-parser';
import type { LanguageConfig } from '../state/config';
import type { MessageHook, RootHooks } from '../state/hooks';
import { LanguageState } from '../state/language-state';
import { type Plugins, Translator } from '../state/translator';

const optional = { optional: true } as const;

export const MESSAGE_HOOK = new InjectionToken<MessageHook>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateMessageHook' : '',
);
export const LOAD_HOOK = new InjectionToken<RootHooks['intercept']>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateLoadHook' : '',
);
export const RESCUE_HOOK = new InjectionToken<RootHooks['rescue']>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateRescueHook' : '',
);
export const START_HOOK = new InjectionToken<RootHooks['startLang']>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateStartHook' : '',
);

export function injectTimer(): RootHooks['later'] {
  const zone = inject(NgZone, optional);
  return (ms, run) => {
    const start = (): ReturnType<typeof setTimeout> => setTimeout(run, ms);
    const timer = zone ? zone.runOutsideAngular(start) : start();
    return () => clearTimeout(timer);
  };
}

/** The nearest plug-ins. A child in a host with no set-up finds none, and gets the defaults. */
export function injectPlugins(): Plugins {
  return {
    compiler: inject(TranslateCompiler, optional) ?? new TranslateDefaultCompiler(),
    parser: inject(TranslateParser, optional) ?? new TranslateDefaultParser(),
    missingHandler:
      inject(MissingTranslationHandler, optional) ?? new DefaultMissingTranslationHandler(),
    prepare: inject(MESSAGE_HOOK, optional),
  };
}

/** A translator with languages of its own, which end with the current injector. */
export function createRoot(
  config: LanguageConfig,
  id: string | undefined,
  loader = inject(TranslateLoader, optional) ?? new TranslateDefaultLoader(),
  plugins = injectPlugins(),
): Translator {
  const hooks: RootHooks = {
    intercept: inject(LOAD_HOOK, optional) ?? undefined,
    rescue: inject(RESCUE_HOOK, optional) ?? undefined,
    // An isolated child does not take its language from the app's URL or storage.
    startLang: inject(START_HOOK, { ...optional, self: true }) ?? undefined,
    later: injectTimer(),
  };
  const state = new LanguageState(config, loader, plugins.compiler, hooks, id);
  const translator = new Translator(state, [state.root], plugins, () => {
    const first = config.fallbackLang ?? config.defaultLanguage;
    const fallbacks = [...(first ? [first] : []), ...(config.fallbackLangs ?? [])];
    state.addLangs(config.langs ?? []);
    if (fallbacks.length) state.setFallbacks(fallbacks);
    const lang = hooks.startLang?.(state) ?? config.lang;
    if (lang) state.use(state.resolve(lang));
  });
  inject(DestroyRef).onDestroy(() => {
    translator.missing.clear();
    state.close();
  });
  return translator;
}

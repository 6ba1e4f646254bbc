import { DestroyRef, InjectionToken, inject } from '@angular/core';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { TranslateParser } from '../plugins/translate-parser';
import { MissingTranslationHandler } from '../service/missing-translation-handler';
import { Engine } from '../state/engine';
import type { LoadHook, RescueStrategy } from '../state/hooks';
import type { SearchPath } from '../state/lookup';
import type { BuiltLoader } from '../state/source';
import { type MessageHook, type Plugins, Translator } from '../state/translator';
import type { TranslateConfig } from './config';
import { loadOnSave } from './load-on-save';
import { injectAfterChangeDetection, injectTimer } from './scheduling';

const optional = { optional: true } as const;
const own = { optional: true, self: true } as const;

export const MESSAGE_HOOK = new InjectionToken<MessageHook>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateMessageHook' : '',
);
export const LOAD_HOOK = new InjectionToken<LoadHook>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateLoadHook' : '',
);
export const RESCUE_HOOK = new InjectionToken<RescueStrategy>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateRescueHook' : '',
);
export const BUILT_LOADER = new InjectionToken<BuiltLoader>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateBuiltLoader' : '',
);
/** Gives the first language, in place of the configured one. */
export const FIRST_LANG_HOOK = new InjectionToken<(engine: Engine) => string | undefined>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateFirstLangHook' : '',
);

/** The plug-ins of an injector that has a root. */
export function injectPlugins(): Plugins {
  return {
    compiler: inject(TranslateCompiler),
    parser: inject(TranslateParser),
    missingHandler: inject(MissingTranslationHandler),
    prepare: inject(MESSAGE_HOOK, optional),
    intercept: inject(LOAD_HOOK, optional),
  };
}

/** A translator with languages of its own, which end with the current injector. */
export function createRoot(
  config: TranslateConfig,
  id: string | undefined,
  loader = inject(TranslateLoader, optional) ?? new TranslateDefaultLoader(),
  plugins = injectPlugins(),
): Translator {
  const { compiler, intercept } = plugins;
  const hooks = {
    rescue: inject(RESCUE_HOOK, optional),
    later: injectTimer(),
    afterChangeDetection: injectAfterChangeDetection(),
  };
  // An isolated child takes neither its language from the app's URL, nor the app's built catalogs.
  const findFirstLang = inject(FIRST_LANG_HOOK, own);
  const built = inject(BUILT_LOADER, own);
  const engine = new Engine(config, hooks, { loader, built, compiler, intercept, id });
  const path: SearchPath = {
    own: [engine.root],
    held: [],
    shared: (all) => all.filter((source) => source.isShared),
  };
  const begin = (): void => {
    const first = config.fallbackLang ?? config.defaultLanguage;
    const fallbacks = [...(first ? [first] : []), ...(config.fallbackLangs ?? [])];
    engine.languages.declare(config.langs ?? []);
    engine.addLangs(config.langs ?? []);
    if (fallbacks.length) engine.setFallbacks(fallbacks);
    const lang = findFirstLang?.(engine) ?? config.lang;
    if (lang) engine.use(engine.languages.resolve(lang));
  };
  if (typeof ngDevMode === 'undefined' || ngDevMode) loadOnSave(engine);
  inject(DestroyRef).onDestroy(() => engine.close());
  return new Translator(engine, path, plugins, { begin, extend: config.extend });
}

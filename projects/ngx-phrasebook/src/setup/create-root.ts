import { DestroyRef, InjectionToken, NgZone, inject } from '@angular/core';
import { TranslateCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { TranslateParser } from '../plugins/translate-parser';
import { MissingTranslationHandler } from '../service/missing-handler-token';
import { createMissingTexts } from '../service/missing-translation-handler';
import { type Engine, createEngine } from '../state/engine';
import type { RootHooks, TranslationLoadInterceptor } from '../state/hooks';
import type { SearchPath } from '../state/lookup';
import {
  type MessageHook,
  type Plugins,
  type Translator,
  createTranslator,
} from '../state/translator';
import type { TranslateConfig } from './config';

const optional = { optional: true } as const;
const own = { optional: true, self: true } as const;

export const MESSAGE_HOOK = new InjectionToken<MessageHook>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateMessageHook' : '',
);
export const LOAD_HOOK = new InjectionToken<TranslationLoadInterceptor>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateLoadHook' : '',
);
export const RESCUE_HOOK = new InjectionToken<RootHooks['rescue']>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateRescueHook' : '',
);
export const ENGINE_HOOK = new InjectionToken<typeof createEngine>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateEngineHook' : '',
);
/** Gives the language to start in, in place of the configured one. */
export const START_HOOK = new InjectionToken<(engine: Engine) => string | undefined>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateStartHook' : '',
);

function injectTimer(): RootHooks['later'] {
  const zone = inject(NgZone, optional);
  return (ms, run) => {
    const start = (): ReturnType<typeof setTimeout> => setTimeout(run, ms);
    const timer = zone ? zone.runOutsideAngular(start) : start();
    return () => clearTimeout(timer);
  };
}

/** In production, the default handler does no more than the engine does without one. */
export function missingTextsFrom(handler: MissingTranslationHandler): Plugins['missing'] {
  const create =
    typeof ngDevMode === 'undefined' || ngDevMode
      ? createMissingTexts
      : MissingTranslationHandler.createTexts;
  return (translator) => create?.(translator, handler);
}

/** The plug-ins of an injector that has a root. */
export function injectPlugins(): Plugins {
  return {
    compiler: inject(TranslateCompiler),
    parser: inject(TranslateParser),
    missing: missingTextsFrom(inject(MissingTranslationHandler)),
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
  const hooks = { rescue: inject(RESCUE_HOOK, optional), later: injectTimer() };
  // An isolated child does not take its language from the app's URL or storage.
  const startLang = inject(START_HOOK, own);
  const create = inject(ENGINE_HOOK, own) ?? createEngine;
  const engine = create(config, hooks, { loader, compiler, intercept, id });
  const path: SearchPath = {
    own: [engine.root],
    held: [],
    shared: (all) => all.filter((source) => source.options().shared),
  };
  const start = (): void => {
    const first = config.fallbackLang ?? config.defaultLanguage;
    const fallbacks = [...(first ? [first] : []), ...(config.fallbackLangs ?? [])];
    engine.addLangs(config.langs ?? []);
    if (fallbacks.length) engine.setFallbacks(fallbacks);
    const lang = startLang?.(engine) ?? config.lang;
    if (lang) engine.use(engine.languages.resolve(lang));
  };
  inject(DestroyRef).onDestroy(() => engine.close());
  return createTranslator(engine, path, plugins, { start, extend: config.extend });
}

import { DestroyRef, ErrorHandler, InjectionToken, Injector, NgZone, inject } from '@angular/core';
import { TranslateCompiler, TranslateDefaultCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { TranslateDefaultParser, TranslateParser } from '../plugins/translate-parser';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
} from '../service/missing-translation-handler';
import { Engine } from '../state/engine';
import type { RootHooks, TranslationLoadInterceptor } from '../state/hooks';
import type { SearchPath } from '../state/lookup';
import { type MessageHook, type Plugins, Translator } from '../state/translator';
import type { TranslateConfig } from './config';

const optional = { optional: true } as const;

export const MESSAGE_HOOK = new InjectionToken<MessageHook>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateMessageHook' : '',
);
export const LOAD_HOOK = new InjectionToken<TranslationLoadInterceptor>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateLoadHook' : '',
);
export const RESCUE_HOOK = new InjectionToken<RootHooks['rescue']>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateRescueHook' : '',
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

/** The nearest plug-ins. A child in a host with no set-up finds none, and gets the defaults. */
export function injectPlugins(): Plugins {
  const injector = inject(Injector);
  return {
    compiler: inject(TranslateCompiler, optional) ?? new TranslateDefaultCompiler(),
    parser: inject(TranslateParser, optional) ?? new TranslateDefaultParser(),
    missingHandler:
      inject(MissingTranslationHandler, optional) ?? new DefaultMissingTranslationHandler(),
    // Not injected at once, as an app's error handler may inject the service.
    onError: (error) => injector.get(ErrorHandler, new ErrorHandler()).handleError(error),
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
  const startLang = inject(START_HOOK, { ...optional, self: true });
  const engine = new Engine(config, hooks, { loader, compiler, intercept, id });
  const path: SearchPath = {
    own: [engine.root],
    held: [],
    shared: (all) => all.filter((source) => source.options.shared),
  };
  const start = (): void => {
    const first = config.fallbackLang ?? config.defaultLanguage;
    const fallbacks = [...(first ? [first] : []), ...(config.fallbackLangs ?? [])];
    engine.addLangs(config.langs ?? []);
    if (fallbacks.length) engine.setFallbacks(fallbacks);
    const lang = startLang?.(engine) ?? config.lang;
    if (lang) engine.use(engine.languages.resolve(lang));
  };
  const translator = new Translator(engine, path, plugins, { start, extend: config.extend });
  inject(DestroyRef).onDestroy(() => {
    translator.missing.clear();
    engine.close();
  });
  return translator;
}

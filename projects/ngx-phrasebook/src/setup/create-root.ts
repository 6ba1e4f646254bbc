import { DestroyRef, inject } from '@angular/core';
import {
  DefaultMissingTranslationHandler,
  MissingTranslationHandler,
} from '../plugins/missing-translation-handler';
import { TranslateCompiler, TranslateDefaultCompiler } from '../plugins/translate-compiler';
import { TranslateDefaultLoader, TranslateLoader } from '../plugins/translate-loader';
import { TranslateDefaultParser, TranslateParser } from '../plugins/translate-parser';
import type { LanguageConfig } from '../state/config';
import { LanguageState } from '../state/language-state';
import { type Plugins, Translator } from '../state/translator';

const optional = { optional: true } as const;

/** The nearest plug-ins. A child in a host with no set-up finds none, and gets the defaults. */
export function injectPlugins(): Plugins {
  return {
    compiler: inject(TranslateCompiler, optional) ?? new TranslateDefaultCompiler(),
    parser: inject(TranslateParser, optional) ?? new TranslateDefaultParser(),
    missingHandler:
      inject(MissingTranslationHandler, optional) ?? new DefaultMissingTranslationHandler(),
  };
}

/** A translator with languages of its own, which end with the current injector. */
export function createRoot(
  config: LanguageConfig,
  loader = inject(TranslateLoader, optional) ?? new TranslateDefaultLoader(),
): Translator {
  const plugins = injectPlugins();
  const state = new LanguageState(config, loader, plugins.compiler);
  const translator = new Translator(state, [state.root], plugins, () => {
    const first = config.fallbackLang ?? config.defaultLanguage;
    const fallbacks = [...(first ? [first] : []), ...(config.fallbackLangs ?? [])];
    state.addLangs(config.langs ?? []);
    if (fallbacks.length) state.setFallbacks(fallbacks);
    if (config.lang) state.use(state.resolve(config.lang));
  });
  inject(DestroyRef).onDestroy(() => {
    translator.missing.clear();
    state.close();
  });
  return translator;
}

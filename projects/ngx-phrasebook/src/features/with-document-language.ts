import { DOCUMENT } from '@angular/common';
import { inject, provideEnvironmentInitializer } from '@angular/core';
import { directionOf, languageTag } from '../catalog/locales';
import { Translator } from '../state/translator';
import type { TranslateFeature } from '../setup/config';

function followLanguage(): void {
  const html = inject(DOCUMENT).documentElement;
  // Started now, as the CDK reads the page's direction only once, when it is first injected.
  const { state } = inject(Translator).started();
  let shown: string | undefined;
  const update = (): void => {
    const lang = state.lang() ?? state.fallbacks()[0];
    if (!lang || lang === shown) return;
    shown = lang;
    html.setAttribute('lang', languageTag(lang) ?? 'und');
    html.setAttribute('dir', directionOf(lang));
  };
  state.notifier.watch(() => update).subscribe();
}

/**
 * Keeps `<html lang dir>` in step with the language, in the browser and on the server.
 *
 * ```ts
 * provideTranslateService(config, withDocumentLanguage());
 * ```
 */
export function withDocumentLanguage(): TranslateFeature {
  return { providers: [provideEnvironmentInitializer(followLanguage)] };
}

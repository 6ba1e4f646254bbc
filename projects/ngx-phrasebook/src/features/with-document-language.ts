import { DOCUMENT } from '@angular/common';
import { inject } from '@angular/core';
import { directionOf, languageTag } from '../catalog/locales';
import { TRANSLATOR } from '../state/translator';
import type { TranslateFeature } from '../setup/config';
import { provideInitializer } from '../setup/provide-initializer';

function followLanguage(): void {
  const html = inject(DOCUMENT).documentElement;
  // Started now, as the CDK reads the page's direction only once, when it is first injected.
  const { engine, firstLoads } = inject(TRANSLATOR);
  const { publisher } = engine;
  firstLoads.begin();
  let shown: string | undefined;
  const update = (): void => {
    const lang = publisher.now().lang ?? publisher.now().fallbacks[0];
    if (!lang || lang === shown) return;
    shown = lang;
    html.setAttribute('lang', languageTag(lang) ?? 'und');
    html.setAttribute('dir', directionOf(lang));
  };
  publisher.follow(update);
}

/**
 * Keeps `<html lang dir>` in step with the language, in the browser and on the server.
 *
 * ```ts
 * provideTranslateService(config, withDocumentLanguage());
 * ```
 */
export function withDocumentLanguage(): TranslateFeature {
  return { providers: [provideInitializer(followLanguage)] };
}

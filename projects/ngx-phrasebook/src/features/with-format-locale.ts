import { InjectionToken, Injector, effect, inject, runInInjectionContext } from '@angular/core';
import { intlLocale } from '../catalog/locales';
import { TRANSLATOR } from '../state/translator';
import type { TranslateFeature } from '../setup/config';
import { provideInitializer } from '../setup/provide-initializer';
import { provideOwnFormats } from './message-steps';

type Choose = (lang: string) => string | null | undefined;

const CHOOSE_LOCALE = new InjectionToken<Choose>('TranslateFormatLocale');

/**
 * Gives the function that names the `Intl` locale for a language. It never throws, and the locale
 * is one that `Intl` knows.
 */
export function injectFormatLocale(): (lang: string) => string {
  const choose = inject(CHOOSE_LOCALE, { optional: true });
  const locales = new Map<string, string>();
  return (lang) => {
    const id = choose?.(lang) || lang;
    let locale = locales.get(id);
    if (!locale) locales.set(id, (locale = intlLocale(id)));
    return locale;
  };
}

/** Prepared messages hold their formats, so they are dropped when a signal changes the choice. */
function followChoice(): void {
  const choose = inject(CHOOSE_LOCALE);
  const { engine } = inject(TRANSLATOR);
  const { publisher } = engine;
  let chosen = new Map<string, unknown>();
  effect(() => {
    const known = [...publisher.signal('langs')(), ...publisher.signal('fallbacks')()];
    const before = chosen;
    chosen = new Map(known.map((lang) => [lang, choose(lang)]));
    // A language that has just become known changes no text.
    if ([...before].some(([lang, locale]) => chosen.get(lang) !== locale)) {
      engine.change(() => publisher.count('formats', 'content', 'revision'));
    }
  });
}

/**
 * Formats a language's numbers and dates in another locale. A function may call `inject` and read
 * signals; where it gives nothing, the language itself counts.
 *
 * ```ts
 * provideTranslateService(config, withFormatLocale({ en: 'en-GB' }));
 * ```
 */
export function withFormatLocale(
  locales: Readonly<Record<string, string>> | ((lang: string) => string | null | undefined),
): TranslateFeature {
  const useFactory = (): Choose => {
    const injector = inject(Injector);
    return typeof locales === 'function'
      ? (lang) => runInInjectionContext(injector, () => locales(lang))
      : (lang) => (Object.hasOwn(locales, lang) ? locales[lang] : undefined);
  };
  return {
    providers: [
      { provide: CHOOSE_LOCALE, useFactory },
      provideOwnFormats(),
      provideInitializer(followChoice),
    ],
  };
}

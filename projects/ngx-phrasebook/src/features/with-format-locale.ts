import {
  InjectionToken,
  Injector,
  computed,
  effect,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { intlLocale } from '../catalog/locales';
import { Translator } from '../state/translator';
import type { TranslateFeature } from '../setup/config';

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
  const { state } = inject(Translator);
  const choices = computed(() => state.known().map(choose).join());
  let first = true;
  effect(() => {
    choices();
    if (!first) state.write(() => state.invalidate());
    first = false;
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
      provideEnvironmentInitializer(followChoice),
    ],
  };
}

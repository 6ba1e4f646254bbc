import type { Provider } from '@angular/core';
import { MissingTranslationHandler } from '../service/missing-translation-handler';
import { type MessageStep, provideStep, render } from './message-steps';

/** `warn` writes to the console, once per key and language. */
export type MissingKeyLevel = 'ignore' | 'warn' | 'throw';

/** The options of `provideMissingKeyReporter`. */
export interface MissingKeyOptions {
  /** For a key that no catalog has. Default: `warn`. */
  missing?: MissingKeyLevel;
  /** For a key whose text came from a fallback language. Default: `ignore`. */
  fallback?: MissingKeyLevel;
}

/** Keys may come from data, so the memory of warnings needs a bound. */
const MAX_REMEMBERED = 10_000;

function createReporter(level: MissingKeyLevel): (message: string) => void {
  const reported = new Set<string>();
  return (message) => {
    if (level === 'throw') throw new Error(message);
    if (level === 'ignore' || reported.has(message)) return;
    if (reported.size >= MAX_REMEMBERED) reported.clear();
    reported.add(message);
    console.warn(message);
  };
}

function createHandler(level: MissingKeyLevel): MissingTranslationHandler {
  const report = createReporter(level);
  return {
    handle: ({ key, lang }) => {
      report(`No translation for "${key}" in "${lang}". Add the key to the catalog.`);
      return key;
    },
  };
}

function createNotice(level: MissingKeyLevel): MessageStep {
  const report = createReporter(level);
  return (message, context) => {
    const { key, lang, requestedLang, translator } = context;
    // A regional catalog is meant to leave most keys to its base language.
    if (
      level === 'ignore' ||
      !requestedLang ||
      translator.engine.languages.withBaseLangs([requestedLang]).includes(lang)
    ) {
      return message;
    }
    return (params: object) => {
      if (!translator.lookup.holdsBack(key, requestedLang)) {
        report(`No translation for "${key}" in "${requestedLang}". Showing the one in "${lang}".`);
      }
      return render(message, params, context);
    };
  };
}

/**
 * Builds a `missingTranslationHandler` that reports missing keys, and texts from a fallback.
 *
 * ```ts
 * missingTranslationHandler: provideMissingKeyReporter({ missing: 'throw', fallback: 'warn' })
 * ```
 */
export function provideMissingKeyReporter({
  missing = 'warn',
  fallback = 'ignore',
}: MissingKeyOptions = {}): Provider {
  return [
    { provide: MissingTranslationHandler, useFactory: () => createHandler(missing) },
    provideStep('notice', () => createNotice(fallback)),
  ];
}

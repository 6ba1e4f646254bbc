import { InjectionToken } from '@angular/core';

/**
 * Gives the text of one of the app's own files, by its URL path below the base href: `null` if it
 * is absent, `undefined` to have it requested. With `fresh`, a kept text will not do.
 */
export type TranslateFileReader = (path: string, fresh: boolean) => string | null | undefined;

/** On a server, the HTTP loader asks this first. `provideTranslateFiles` provides it for Node. */
export const TRANSLATE_FILE_READER = new InjectionToken<TranslateFileReader>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateFileReader' : '',
);

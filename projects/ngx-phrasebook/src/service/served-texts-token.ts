import { InjectionToken } from '@angular/core';
import type { Hit } from '../state/lookup';
import type { Translator } from '../state/translator';
import type { Read } from './missing-texts';

/** The texts that a server rendered, which views keep showing while the browser loads a catalog. */
export interface ServedTexts {
  /** Hears of each text that a view shows and does not wait for. */
  note(translator: Translator, read: Read, hit: Hit | undefined, text: unknown): void;
  /** What the server showed for this read, if anything. */
  find(translator: Translator, read: Read): unknown;
}

/** Provided by `withServerRendering`. */
export const SERVED_TEXTS = new InjectionToken<ServedTexts>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateServedTexts' : '',
);

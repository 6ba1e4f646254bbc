import { InjectionToken } from '@angular/core';
import type { TranslationValue } from '../catalog/types';
import type { Translator } from '../state/translator';
import type { Asker } from './missing-answers';
import type { Read } from './read-keys';

/** A text that a reader was given, and the catalog's value that it was made of, if any. */
export interface Reading {
  readonly asker: Asker;
  readonly value?: TranslationValue;
  readonly text: unknown;
}

/** The texts that a server rendered, which stay on the page while the browser loads a catalog. */
export interface ServedTexts {
  /** Hears of each text that `instant` gives, or that a view shows and does not wait for. */
  note(translator: Translator, read: Read, reading: Reading): void;
  /** What the server showed for this read, if anything. */
  find(translator: Translator, read: Read): unknown;
  /** The same, but only while a catalog that may have the key has not arrived, however late it is. */
  findWhileLoading(translator: Translator, read: Read): unknown;
}

/** Provided by `withServerRendering`. */
export const SERVED_TEXTS = new InjectionToken<ServedTexts>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateServedTexts' : '',
);

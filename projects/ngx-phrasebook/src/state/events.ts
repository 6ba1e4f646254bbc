import type { TranslationObject } from '../catalog/types';
import type { TranslationLoadError } from '../plugins/translation-load-error';

/** A language's catalog was changed. */
export interface TranslationChangeEvent {
  readonly lang: string;
  readonly translations: TranslationObject;
}

/** The first fallback language changed. */
export type FallbackLangChangeEvent = TranslationChangeEvent;

/** The classic name of `FallbackLangChangeEvent`. */
export type DefaultLangChangeEvent = TranslationChangeEvent;

/** The current language changed. */
export interface LangChangeEvent extends TranslationChangeEvent {
  /** Absent for the first language. */
  readonly previousLang?: string;
}

/** A step in the loading of one catalog. */
export type TranslationLoadEvent = { readonly lang: string; readonly scope?: string } & (
  | { readonly type: 'loadStarted' | 'loadSucceeded' }
  | { readonly type: 'loadFailed'; readonly error: TranslationLoadError }
);

import type { Provider } from '@angular/core';
import type { TranslateChildConfig, TranslateConfig } from 'ngx-phrasebook';

export type Language = string;
export type InterpolationParameters = Record<string, any>;
export type InterpolateFunction = (params?: InterpolationParameters) => string;
export type Translation = any;
export type InterpolatableTranslation = any;
export type TranslationObject = Record<string, any>;
export type InterpolatableTranslationObject = Record<string, any>;
export type StrictTranslation = string | StrictTranslation[] | TranslationObject | undefined | null;
export type DeepReadonly<T> = {
  readonly [K in keyof T]: T[K] extends object ? DeepReadonly<T[K]> : T[K];
};

export interface TranslationChangeEvent {
  lang: string;
  translations: any;
}
export type LangChangeEvent = TranslationChangeEvent;
export type DefaultLangChangeEvent = TranslationChangeEvent;
export type FallbackLangChangeEvent = TranslationChangeEvent;

export type TranslateModuleConfig = TranslateConfig;
export type RootTranslateServiceConfig = TranslateConfig;
export type ChildTranslateServiceConfig = TranslateChildConfig;
export type TranslateProviders = Partial<
  Record<'loader' | 'compiler' | 'parser' | 'missingTranslationHandler', Provider>
>;

export interface TranslateServiceConfig {
  lang?: Language;
  fallbackLang?: Language | null;
  extend: boolean;
}

import type { EventEmitter } from '@angular/core';
import * as phrasebook from 'ngx-phrasebook';
import type { Observable } from 'rxjs';
import type { TranslateParser } from './plugins';
import type { TranslationChangeEvent } from './types';

type Keys = string | readonly string[];

/** The library's own service, with the loose types of old. */
export interface TranslateService extends phrasebook.TranslateService {
  readonly onLangChange: EventEmitter<TranslationChangeEvent>;
  readonly onTranslationChange: EventEmitter<TranslationChangeEvent>;
  readonly onDefaultLangChange: EventEmitter<TranslationChangeEvent>;
  readonly onFallbackLangChange: EventEmitter<TranslationChangeEvent>;
  readonly parser: Required<TranslateParser>;
  readonly translations: any;
  currentLoader: { getTranslation(lang: string): Observable<any> };
  langs: string[];
  use(lang: string): Observable<any>;
  getTranslation(lang: string): Observable<any>;
  reloadLang(lang: string): Observable<any>;
  setDefaultLang(lang: string): any;
  setFallbackLang(lang: string): Observable<any>;
  instant(key: Keys, params?: any, lang?: string): any;
  get(key: Keys, params?: any, lang?: string): Observable<any>;
  stream(key: Keys, params?: any, lang?: string): Observable<any>;
  getStreamOnTranslationChange(key: Keys, params?: any, lang?: string): Observable<any>;
  set(key: string, value: any, lang?: string): void;
  setTranslation(lang: string, translations: any, merge?: boolean): void;
  /** Takes `(key, params)` as in version 17, or `(translations, key, params)` as in 15 and 16. */
  getParsedResult(...args: any[]): any;
}

/** A subclass may still pass its dependencies to `super`; they are not needed. */
export const TranslateService = phrasebook.TranslateService as unknown as {
  new (...args: any[]): TranslateService;
  readonly prototype: TranslateService;
  getBrowserLang(): string | undefined;
  getBrowserCultureLang(): string | undefined;
};

export type ITranslateService = TranslateService;
export const ITranslateService = TranslateService;

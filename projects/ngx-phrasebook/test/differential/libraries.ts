import {
  type EnvironmentInjector,
  type EnvironmentProviders,
  Injector,
  type ModuleWithProviders,
  type Provider,
  type ProviderToken,
  type Type,
  createEnvironmentInjector,
} from '@angular/core';
import * as ours from 'ngx-phrasebook';
import * as v16 from 'ngx-translate-16';
import * as v17 from 'ngx-translate-17';
import type { Observable } from 'rxjs';

export type Peer = 16 | 17;
export type Library = 'ours' | Peer;
export type Keys = string | string[];

export const PEERS: readonly Peer[] = [16, 17];

export interface LangEvent {
  lang: string;
  translations: object;
  previousLang?: string;
}

/** The part of `TranslateService` that all three libraries have. */
export interface ClassicService {
  readonly currentLang: string | undefined;
  readonly defaultLang: string | null | undefined;
  readonly langs: readonly string[];
  readonly onLangChange: Observable<LangEvent>;
  readonly onDefaultLangChange: Observable<LangEvent>;
  readonly onTranslationChange: Observable<LangEvent>;
  use(lang: string): Observable<unknown>;
  setDefaultLang(lang: string): Observable<unknown> | void;
  reloadLang(lang: string): Observable<unknown>;
  resetLang(lang: string): void;
  addLangs(langs: string[]): void;
  set(key: string, value: string | object, lang?: string): void;
  setTranslation(lang: string, catalog: object, merge?: boolean): void;
  instant(key: Keys, params?: object): unknown;
  get(key: Keys, params?: object): Observable<unknown>;
  stream(key: Keys, params?: object): Observable<unknown>;
  getStreamOnTranslationChange(key: Keys, params?: object): Observable<unknown>;
}

export interface Question {
  key: string;
  interpolateParams?: object;
  translateService: ClassicService;
}

export interface Options {
  lang?: string;
  fallbackLang?: string;
  defaultLanguage?: string;
  useDefaultLang?: boolean;
  loader: { getTranslation(lang: string): Observable<unknown> };
  compiler?: {
    compile(text: string, lang: string): unknown;
    compileTranslations(catalog: object, lang: string): unknown;
  };
  handler?: { handle(question: Question): unknown };
}

export interface Exports {
  provideTranslateService(
    config: object,
  ): EnvironmentProviders | (Provider | EnvironmentProviders)[];
  TranslateService: ProviderToken<unknown>;
  TranslateModule: Type<unknown> & { forChild(config: object): ModuleWithProviders<unknown> };
  TranslateLoader: unknown;
  TranslateCompiler: unknown;
  MissingTranslationHandler: unknown;
}

export const LIBRARIES: Record<Library, Exports> = { ours, 16: v16, 17: v17 };

/** Sets a library up as an app would. A bare injector, as TestBed is too slow for so many runs. */
export function createService(library: Library, options: Options): ClassicService {
  const { loader, compiler, handler, ...config } = options;
  const api = LIBRARIES[library];
  const providers = api.provideTranslateService({
    ...config,
    loader: { provide: api.TranslateLoader, useValue: loader },
    ...(compiler && { compiler: { provide: api.TranslateCompiler, useValue: compiler } }),
    ...(handler && {
      missingTranslationHandler: { provide: api.MissingTranslationHandler, useValue: handler },
    }),
  });
  const injector = createEnvironmentInjector([providers], Injector.NULL as EnvironmentInjector);
  return injector.get(api.TranslateService) as ClassicService;
}

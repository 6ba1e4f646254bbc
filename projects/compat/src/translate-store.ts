import { type EventEmitter, Injectable, InjectionToken, Injector, inject } from '@angular/core';
import { TranslateService } from './translate-service';
import type { TranslateServiceConfig, TranslationChangeEvent } from './types';

// The constructor of a service's subclass injects these. Providing another value has no effect.
export const USE_STORE = new InjectionToken<any>('USE_STORE', { factory: () => false });
export const ISOLATE_TRANSLATE_SERVICE = USE_STORE;
export const USE_DEFAULT_LANG = new InjectionToken<any>('USE_DEFAULT_LANG', {
  factory: () => true,
});
export const USE_EXTEND = new InjectionToken<any>('USE_EXTEND', { factory: () => false });
export const DEFAULT_LANGUAGE = new InjectionToken<any>('DEFAULT_LANGUAGE', { factory: () => '' });
export const TRANSLATE_SERVICE_CONFIG = new InjectionToken<TranslateServiceConfig>(
  'TRANSLATE_SERVICE_CONFIG',
  { factory: () => ({ extend: false }) },
);

/** A view of the service's state. */
@Injectable({ providedIn: 'root' })
export class TranslateStore {
  readonly #injector = inject(Injector);

  /** Not injected at once, as a subclass of the service may inject the store. */
  get #service(): TranslateService {
    return this.#injector.get(TranslateService);
  }

  get currentLang(): string {
    return this.#service.currentLang;
  }

  get defaultLang(): string {
    return this.#service.defaultLang;
  }

  get langs(): string[] {
    return this.#service.langs;
  }

  get translations(): any {
    return this.#service.translations;
  }

  get onLangChange(): EventEmitter<TranslationChangeEvent> {
    return this.#service.onLangChange;
  }

  get onTranslationChange(): EventEmitter<TranslationChangeEvent> {
    return this.#service.onTranslationChange;
  }

  get onDefaultLangChange(): EventEmitter<TranslationChangeEvent> {
    return this.#service.onDefaultLangChange;
  }

  get onFallbackLangChange(): EventEmitter<TranslationChangeEvent> {
    return this.#service.onFallbackLangChange;
  }

  getCurrentLang(): string {
    return this.currentLang;
  }

  getFallbackLang(): string | null {
    return this.#service.getFallbackLang();
  }

  getLanguages(): readonly string[] {
    return this.langs;
  }

  getTranslations(lang: string): any {
    return this.translations[lang];
  }

  hasTranslationFor(lang: string): boolean {
    return Object.hasOwn(this.translations, lang);
  }
}

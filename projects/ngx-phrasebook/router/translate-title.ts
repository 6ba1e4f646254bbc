import { Injectable, type Signal, effect, inject, signal } from '@angular/core';
import { Title } from '@angular/platform-browser';
import {
  TranslateService,
  type TranslationKey,
  type TranslationParams,
  dynamicKey,
} from 'ngx-phrasebook';

/**
 * Sets the page's title from a key, and keeps it in the current language.
 *
 * ```ts
 * inject(TranslateTitle).set('order.title', { id: 42 });
 * ```
 */
@Injectable({ providedIn: 'root' })
export class TranslateTitle {
  readonly #i18n = inject(TranslateService);
  readonly #text = signal<Signal<string> | null>(null);

  constructor() {
    const title = inject(Title);
    effect(() => {
      // While its catalog loads, the old title stays.
      const text = this.#text()?.();
      if (text) title.setTitle(text);
    });
  }

  /** `params` may be a signal, or another function that gives them. */
  set(key: TranslationKey, params?: TranslationParams | (() => TranslationParams)): void {
    this.#text.set(this.#i18n.translate(dynamicKey(key), params));
  }
}

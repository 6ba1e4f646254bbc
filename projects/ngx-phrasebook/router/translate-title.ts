import { Injectable, type Signal, effect, inject, signal } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { TranslateService, type TranslationKey, type TranslationParams } from 'ngx-phrasebook';
import { routeText } from './route-text';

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
    let shown: { source: unknown; title: string } | undefined;
    effect(() => {
      const source = this.#text();
      // While its catalog loads, the old title stays. So does one that other code has set since.
      const text = source?.();
      if (!text || (shown?.source === source && shown.title !== title.getTitle())) return;
      title.setTitle(text);
      shown = { source, title: title.getTitle() };
    });
  }

  /** `params` may be a signal, or another function that gives them. */
  set(key: TranslationKey, params?: TranslationParams | (() => TranslationParams)): void {
    this.#text.set(routeText(this.#i18n, key, params));
  }
}

import { DOCUMENT } from '@angular/common';
import { Injectable, type Signal, effect, inject, signal } from '@angular/core';
import { TranslateService, type TranslationParams } from 'ngx-phrasebook';
import { routeText } from './route-text';

/** Marks the tag as ours and holds what index.html said, which the browser must know after hydration. */
const DEFAULT = 'data-phrasebook-default';

/** Keeps `<meta name="description">` in the current language. */
@Injectable({ providedIn: 'root' })
export class RouteDescription {
  readonly #i18n = inject(TranslateService);
  readonly #document = inject(DOCUMENT);
  readonly #text = signal<Signal<string> | null>(null);
  #shown?: { source: unknown; text: string };

  constructor() {
    effect(() => {
      const source = this.#text();
      const text = source?.();
      if (!text || (this.#shown?.source === source && this.#isReplaced())) return;
      const tag = this.#tag() ?? this.#document.head.appendChild(this.#createTag());
      if (!tag.hasAttribute(DEFAULT)) tag.setAttribute(DEFAULT, tag.getAttribute('content') ?? '');
      tag.setAttribute('content', text);
      this.#shown = { source, text };
    });
  }

  set(key: string, params: TranslationParams): void {
    this.#text.set(routeText(this.#i18n, key, params));
  }

  /** A page must not keep the description of the one before it. */
  clear(): void {
    this.#text.set(null);
    const tag = this.#tag();
    if (tag?.hasAttribute(DEFAULT) && !this.#isReplaced()) {
      const original = tag.getAttribute(DEFAULT);
      tag.removeAttribute(DEFAULT);
      if (original) tag.setAttribute('content', original);
      else tag.remove();
    }
  }

  /** Other code has set a description since, and that one stays. */
  #isReplaced(): boolean {
    return !!this.#shown && this.#shown.text !== this.#tag()?.getAttribute('content');
  }

  #tag(): Element | null {
    return this.#document.head.querySelector('meta[name="description"]');
  }

  #createTag(): Element {
    const tag = this.#document.createElement('meta');
    tag.setAttribute('name', 'description');
    return tag;
  }
}

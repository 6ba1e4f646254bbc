import { signal, untracked } from '@angular/core';
import { Subscription, isObservable } from 'rxjs';
import { equals } from './helpers';
import type { TranslateService } from './translate-service';

/** Calls `listener` with each event that can change a text. A double may have none of them. */
export function onTextChange(
  service: Partial<TranslateService>,
  listener: () => void,
): Subscription {
  const all = new Subscription();
  const { onLangChange, onTranslationChange, onDefaultLangChange, onFallbackLangChange } = service;
  for (const events of new Set([
    onLangChange,
    onTranslationChange,
    onDefaultLangChange,
    onFallbackLangChange,
  ])) {
    if (isObservable(events)) all.add(events.subscribe(listener));
  }
  return all;
}

/** ngx-translate's pipe reads through `get`, so that is what doubles and spies written for it have. */
export class GetReader {
  readonly #service: TranslateService;
  readonly #text = signal<unknown>('');
  readonly #changes: Subscription;
  #asked?: [key: string | string[], params: unknown];
  #answer?: Subscription;

  constructor(service: TranslateService) {
    this.#service = service;
    this.#changes = onTextChange(service, () => this.#ask());
  }

  /** Tracked. Gives nothing if `get` gave no Observable, as a bare spy does. */
  read(key: string | string[], params: unknown): { text: unknown } | undefined {
    if (!equals(this.#asked, [key, params])) {
      this.#asked = [key, params];
      untracked(() => {
        this.#text.set('');
        this.#ask();
      });
    }
    return this.#answer && { text: this.#text() };
  }

  close(): void {
    this.#changes.unsubscribe();
    this.#answer?.unsubscribe();
  }

  #ask(): void {
    if (!this.#asked) return;
    const [key, params] = this.#asked;
    this.#answer?.unsubscribe();
    const answer: unknown = this.#service.get(key, params);
    this.#answer = isObservable(answer)
      ? answer.subscribe((text) => untracked(() => this.#text.set(text ?? key)))
      : undefined;
  }
}

import { DestroyRef, computed, inject, untracked } from '@angular/core';
import { isSame } from '../catalog/is-same';
import type { TranslationParams } from '../catalog/types';
import { valueOf } from '../state/lookup';
import type { MissingTextSource, Translator } from '../state/translator';
import { MissingAnswers, type MissingHandler } from './missing-answers';

/** Gives the texts of keys that no catalog has. Create it in an injection context. */
export class MissingTexts implements MissingTextSource {
  readonly #translator: Translator;
  readonly #answers: MissingAnswers;

  constructor(translator: Translator, handler: MissingHandler) {
    this.#translator = translator;
    this.#answers = new MissingAnswers(translator.engine, handler);
    inject(DestroyRef).onDestroy(() => this.#answers.close());
  }

  text(
    translateService: object,
    key: string,
    params: TranslationParams | undefined,
    lang: string | undefined,
    isView: boolean,
  ): unknown {
    const translator = this.#translator;
    const { publisher } = translator.engine;
    const found = (from?: string): unknown => {
      const hit = translator.lookup.find(key, from);
      return hit && untracked(() => translator.render(valueOf(hit), params));
    };
    const isLoading = (): boolean => translator.lookup.awaits(key, lang);
    const ask = (): unknown => {
      if (isLoading()) {
        this.#answers.postpone(isLoading);
        return key;
      }
      const before = publisher.now();
      const question = {
        key,
        translateService,
        lang: this.#langOf(lang),
        ...(params && { interpolateParams: params }),
      };
      const answer = this.#answers.ask(question, isView, found);
      // The handler may have supplied the message itself.
      return (before === publisher.now() ? undefined : found(lang)) ?? answer ?? key;
    };
    const text = ask();
    if (!isView) this.#track(text, () => found(lang) ?? ask());
    return text;
  }

  isPending(key: string, params?: TranslationParams, lang?: string, strict?: boolean): boolean {
    return this.#answers.isPending(key, params, this.#langOf(lang), strict);
  }

  #langOf(lang: string | undefined): string | undefined {
    return lang || (this.#translator.engine.publisher.now().lang ?? undefined);
  }

  /** Wakes the running reader if the handler's answer changes while the key stays missing. */
  #track(text: unknown, readAgain: () => unknown): void {
    const revision = this.#translator.engine.publisher.signal('revision');
    let isFirst = true;
    const read = (): unknown => {
      revision();
      if (!isFirst) return readAgain();
      isFirst = false;
      return text;
    };
    computed(read, { equal: isSame })();
  }
}

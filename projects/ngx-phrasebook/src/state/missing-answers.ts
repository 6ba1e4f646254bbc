import { untracked } from '@angular/core';
import type { Observable, Subscription } from 'rxjs';
import type {
  MissingTranslationHandler,
  MissingTranslationHandlerParams,
} from '../service/missing-translation-handler';
import type { LanguageState } from './language-state';

const MAX_ANSWERS = 10_000;

interface Answer {
  value?: unknown;
  pending?: boolean;
  subscription?: Subscription;
}

function identify(key: string, params: unknown, lang: unknown): string {
  try {
    return JSON.stringify([lang, key, params]);
  } catch {
    return JSON.stringify([lang, key]);
  }
}

/**
 * Asks the missing handler. An answer that comes later, or that changes the catalogs, causes
 * another render, so it is remembered: asking again would loop.
 */
export class MissingAnswers {
  readonly #state: LanguageState;
  readonly #handler: MissingTranslationHandler;
  readonly #answers = new Map<string, Answer>();
  #asking = false;
  /** How many answers are on their way. */
  pending = 0;

  constructor(state: LanguageState, handler: MissingTranslationHandler) {
    this.#state = state;
    this.#handler = handler;
  }

  ask(question: MissingTranslationHandlerParams): unknown {
    // A handler that asks for another missing key gets that key back.
    if (this.#asking) return undefined;
    const id = (): string => identify(question.key, question.interpolateParams, question.lang);
    const known = this.#answers.size ? this.#answers.get(id()) : undefined;
    if (known) return known.value;

    const writes = this.#state.writes;
    this.#asking = true;
    try {
      const answer = untracked(() => this.#follow(this.#handler.handle(question)));
      if (answer.subscription?.closed === false || writes !== this.#state.writes) {
        if (this.#answers.size >= MAX_ANSWERS) this.clear();
        this.#answers.set(id(), answer);
      }
      return answer.value;
    } finally {
      this.#asking = false;
    }
  }

  isPending(key: string, params: unknown, lang: string | undefined): boolean {
    return this.pending > 0 && !!this.#answers.get(identify(key, params, lang))?.pending;
  }

  clear(): void {
    this.#answers.forEach((answer) => answer.subscription?.unsubscribe());
    this.#answers.clear();
    this.pending = 0;
  }

  #follow(result: unknown): Answer {
    const stream = result as Observable<unknown> | undefined;
    if (!stream?.subscribe) return { value: result };
    const answer: Answer = { pending: true };
    const settle = (value: unknown): void => {
      if (answer.pending) this.pending--;
      answer.pending = false;
      answer.value = value;
      if (answer.subscription) this.#state.write(() => this.#state.touch());
    };
    const end = (): void => settle(answer.value);
    this.pending++;
    answer.subscription = stream.subscribe({ next: settle, error: end, complete: end });
    return answer;
  }
}

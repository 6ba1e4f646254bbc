import { ErrorHandler, Injector, inject, untracked } from '@angular/core';
import type { Observable, Subscription } from 'rxjs';
import type { Engine } from '../state/engine';
import type { LangChangeEvent } from '../state/events';
import { isReacting } from '../state/is-reacting';
import type { MissingHandler } from '../state/translator';

/** Keys and params may come from data, so the memory of answers needs a bound. */
const MAX_ANSWERS = 10_000;

export type Question = Parameters<MissingHandler['handle']>[0];

/** Who asks. A directive reads outside any reactive context, so `isReacting` cannot tell a view. */
export type Asker = 'view' | 'code';

export interface Answer {
  value?: unknown;
  /** Whether the real answer is on its way. Until then, `value` is the text from before a switch. */
  isPending?: () => boolean;
  /** Whether it is given again in place of asking. */
  holds?: (asker: Asker) => boolean;
  subscription?: Subscription;
}

const always = (): boolean => true;

function identify(key: string, params: unknown, lang: unknown): string {
  try {
    return JSON.stringify([lang, key, params]);
  } catch {
    // Circular params cannot be told apart.
    return JSON.stringify([lang, key]);
  }
}

/**
 * Asks the missing handler. When it answers later, or changes the catalogs, views read again, and
 * to ask again then would loop. So such answers are remembered.
 */
export class MissingAnswers {
  readonly #engine: Engine;
  readonly #handler: MissingHandler;
  /** An app's error handler may inject the service, so it is not injected at once. */
  readonly #injector = inject(Injector);
  readonly #switches: Subscription;
  readonly #answers = new Map<string, Answer>();
  /** The answer that the handler is working on. */
  #inProgress?: Answer;
  #lastSwitch?: LangChangeEvent;

  constructor(engine: Engine, handler: MissingHandler) {
    this.#engine = engine;
    this.#handler = handler;
    this.#switches = engine.publisher.onLangChange.subscribe((event) => (this.#lastSwitch = event));
  }

  /** @param textIn Gives the key's text in another language, if that has one. */
  ask(question: Question, asker: Asker, textIn: (lang: string) => unknown): unknown {
    // When the handler itself reads a missing key, it gets that key back.
    if (this.#inProgress) return undefined;
    const { key, interpolateParams: params, lang } = question;
    const known = this.remembered(key, params, lang);
    if (known?.holds?.(asker)) return known.value;

    const previousLang = this.#lastSwitch?.previousLang;
    const answer = this.#runHandler(question);
    if (answer.isPending) {
      // After a switch, the old text is better than a blank while the handler works.
      answer.value =
        previousLang && (textIn(previousLang) ?? this.remembered(key, params, previousLang)?.value);
    }
    if (answer.holds || answer.subscription) {
      if (this.#answers.size >= MAX_ANSWERS) this.#clear();
      known?.subscription?.unsubscribe();
      this.#answers.set(identify(key, params, lang), answer);
    }
    return answer.value;
  }

  remembered(key: string, params: unknown, lang: unknown): Readonly<Answer> | undefined {
    return this.#answers.size ? this.#answers.get(identify(key, params, lang)) : undefined;
  }

  /** If the handler has read a text that is still loading, its answer holds only until then. */
  postpone(isLoading: () => boolean): void {
    if (!this.#inProgress) return;
    this.#inProgress.isPending = isLoading;
    this.#inProgress.holds = isLoading;
  }

  close(): void {
    this.#switches.unsubscribe();
    this.#clear();
  }

  #clear(): void {
    this.#answers.forEach((answer) => answer.subscription?.unsubscribe());
    this.#answers.clear();
  }

  #runHandler(question: Question): Answer {
    const { publisher } = this.#engine;
    const { commands } = publisher.now();
    const answer: Answer = {};
    this.#inProgress = answer;
    try {
      untracked(() => {
        const result = this.#handler.handle(question) as Observable<unknown> | undefined;
        answer.value = result;
        if (result?.subscribe) this.#follow(answer, result);
      });
    } finally {
      this.#inProgress = undefined;
    }
    const hasChangedState = commands !== publisher.now().commands;
    if (hasChangedState) answer.holds ??= always;
    return answer;
  }

  #follow(answer: Answer, values: Observable<unknown>): void {
    const engine = this.#engine;
    const settle = (value?: unknown): void => {
      answer.value = value;
      answer.isPending = undefined;
      // A value that comes during `subscribe` is returned to the reader, and need wake nobody.
      if (answer.subscription) engine.change(() => engine.publisher.count('revision'));
    };
    answer.isPending = always;
    answer.subscription = values.subscribe({
      next: settle,
      complete: () => answer.isPending && settle(),
      error: (error) => {
        answer.holds = this.#untilSomethingChanges();
        settle(answer.isPending ? undefined : answer.value);
        this.#injector.get(ErrorHandler, new ErrorHandler()).handleError(error);
      },
    });
    if (!answer.subscription.closed) answer.holds ??= always;
  }

  /** A handler's failure makes views and effects read again, and they must not ask again for that. */
  #untilSomethingChanges(): Answer['holds'] {
    const { publisher } = this.#engine;
    const { content } = publisher.now();
    const lastSwitch = this.#lastSwitch;
    return (asker) =>
      content === publisher.now().content &&
      lastSwitch === this.#lastSwitch &&
      (asker === 'view' || isReacting());
  }
}

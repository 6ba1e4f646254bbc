import { ErrorHandler, Injector, inject, untracked } from '@angular/core';
import type { Observable, Subscription } from 'rxjs';
import type { Engine } from '../state/engine';
import type { LangChangeEvent } from '../state/events';
import { isReacting } from '../state/is-reacting';

const MAX_ANSWERS = 10_000;

export interface Question {
  readonly key: string;
  readonly interpolateParams?: object;
  readonly lang?: string;
  readonly translateService: object;
}

export interface MissingHandler {
  handle(question: Question): unknown;
}

interface Answer {
  value?: unknown;
  /** Whether the real answer is on its way. Until then, `value` is the text from before a switch. */
  isPending?: () => boolean;
  /** Whether it is given again in place of asking. */
  holds?: (isView: boolean) => boolean;
  subscription?: Subscription;
}

const always = (): boolean => true;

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
  readonly #engine: Engine;
  readonly #handler: MissingHandler;
  /** An app's error handler may inject the service, so it is not injected at once. */
  readonly #injector = inject(Injector);
  readonly #switches: Subscription;
  readonly #answers = new Map<string, Answer>();
  /** The answer that the handler is working on. */
  #open?: Answer;
  #lastSwitch?: LangChangeEvent;

  constructor(engine: Engine, handler: MissingHandler) {
    this.#engine = engine;
    this.#handler = handler;
    this.#switches = engine.publisher.onLangChange.subscribe((event) => (this.#lastSwitch = event));
  }

  /** @param before Gives the key's text in the language before the last switch, if it had one. */
  ask(question: Question, isView: boolean, before: (lang: string) => unknown): unknown {
    // A handler that asks for another missing key gets that key back.
    if (this.#open) return undefined;
    const { key, interpolateParams: params, lang } = question;
    const known = this.#find(key, params, lang);
    if (known?.holds?.(isView)) return known.value;

    const { publisher } = this.#engine;
    const { commands } = publisher.now();
    const previousLang = this.#lastSwitch?.previousLang;
    const answer: Answer = {};
    this.#open = answer;
    try {
      untracked(() => this.#take(answer, this.#handler.handle(question)));
    } finally {
      this.#open = undefined;
    }
    if (answer.isPending) {
      answer.value =
        previousLang && (before(previousLang) ?? this.#find(key, params, previousLang)?.value);
    }
    if (commands !== publisher.now().commands) answer.holds ??= always;
    if (answer.holds || answer.subscription) {
      if (this.#answers.size >= MAX_ANSWERS) this.#clear();
      known?.subscription?.unsubscribe();
      this.#answers.set(identify(key, params, lang), answer);
    }
    return answer.value;
  }

  /** The handler has read a text that is still loading, so its answer holds only until then. */
  postpone(isLoading: () => boolean): void {
    if (this.#open) this.#open.isPending = this.#open.holds = isLoading;
  }

  /** Unless `strict`, the text from before a switch is good enough. */
  isPending(key: string, params: unknown, lang: string | undefined, strict?: boolean): boolean {
    const answer = this.#find(key, params, lang);
    return !!answer?.isPending?.() && (strict || answer.value === undefined);
  }

  close(): void {
    this.#switches.unsubscribe();
    this.#clear();
  }

  #clear(): void {
    this.#answers.forEach((answer) => answer.subscription?.unsubscribe());
    this.#answers.clear();
  }

  #find(key: string, params: unknown, lang: unknown): Answer | undefined {
    return this.#answers.size ? this.#answers.get(identify(key, params, lang)) : undefined;
  }

  #take(answer: Answer, result: unknown): void {
    const stream = result as Observable<unknown> | undefined;
    answer.value = result;
    if (!stream?.subscribe) return;
    const engine = this.#engine;
    const settle = (value?: unknown): void => {
      answer.value = value;
      answer.isPending = undefined;
      if (answer.subscription) engine.write(() => engine.publisher.count('revision'));
    };
    answer.isPending = always;
    answer.subscription = stream.subscribe({
      next: settle,
      complete: () => answer.isPending && settle(),
      error: (error) => {
        // The failure makes views read again, and they must not ask again for that.
        const { content } = engine.publisher.now();
        const lastSwitch = this.#lastSwitch;
        answer.holds = (isView) =>
          content === engine.publisher.now().content &&
          lastSwitch === this.#lastSwitch &&
          (isView || isReacting());
        settle(answer.isPending ? undefined : answer.value);
        this.#injector.get(ErrorHandler, new ErrorHandler()).handleError(error);
      },
    });
    if (!answer.subscription.closed) answer.holds ??= always;
  }
}

import { DestroyRef, computed, inject, untracked } from '@angular/core';
import { isSame } from '../catalog/is-same';
import type { Translator } from '../state/translator';
import { type Answer, type Asker, MissingAnswers } from './missing-answers';
import type { Read } from './read-keys';

/** Gives the texts of keys that no catalog has. Create it in an injection context. */
export class MissingTexts {
  readonly #service: object;
  readonly #translator: Translator;
  readonly #answers: MissingAnswers;

  constructor(service: object, translator: Translator) {
    this.#service = service;
    this.#translator = translator;
    this.#answers = new MissingAnswers(translator.engine, translator.plugins.missingHandler);
    inject(DestroyRef).onDestroy(() => this.#answers.close());
  }

  /** For a view, which reads again whenever any text may have changed. */
  textForView(read: Read): unknown {
    return this.#text(read, 'view');
  }

  /** For `instant`. The running reader wakes if the handler's answer changes. */
  trackedText(read: Read): unknown {
    const text = this.#text(read, 'code');
    const revision = this.#translator.engine.publisher.signal('revision');
    const seen = untracked(revision);
    const latest = (): unknown =>
      revision() === seen ? text : (this.#catalogText(read) ?? this.#text(read, 'code'));
    return computed(latest, { equal: isSame })();
  }

  /** Whether the handler's answer is on its way. */
  isAnswerPending(read: Read): boolean {
    return !!this.#answerTo(read)?.isPending?.();
  }

  /** Whether, besides, there is no text from before a switch to show meanwhile. */
  holdsBack(read: Read): boolean {
    return this.isAnswerPending(read) && this.#answerTo(read)?.value === undefined;
  }

  #answerTo({ key, params, lang }: Read): Readonly<Answer> | undefined {
    return this.#answers.remembered(key, params, this.#langOf(lang));
  }

  #text(read: Read, asker: Asker): unknown {
    const { key, params, lang } = read;
    if (!key) return key;
    const { lookup, engine } = this.#translator;
    const mayYetArrive = (): boolean => lookup.holdsBack(key, lang);
    if (mayYetArrive()) {
      this.#answers.postpone(mayYetArrive);
      return key;
    }
    const question = {
      key,
      translateService: this.#service,
      lang: this.#langOf(lang),
      ...(params && { interpolateParams: params }),
    };
    const before = engine.publisher.now();
    const textIn = (other: string): unknown => this.#catalogText({ key, params, lang: other });
    const answer = this.#answers.ask(question, asker, textIn);
    // The handler may have supplied the message itself, with `set` or `setTranslation`.
    const supplied = before === engine.publisher.now() ? undefined : this.#catalogText(read);
    return supplied ?? answer ?? key;
  }

  #catalogText({ key, params, lang }: Read): unknown {
    const hit = this.#translator.lookup.find(key, lang);
    return hit && untracked(() => this.#translator.render(hit.value, params));
  }

  #langOf(lang: string | undefined): string | undefined {
    return lang || (this.#translator.engine.publisher.now().lang ?? undefined);
  }
}

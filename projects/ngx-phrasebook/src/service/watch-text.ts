import { computed } from '@angular/core';
import type { Observable, Subscriber } from 'rxjs';
import type { TranslationParams } from '../catalog/types';
import type { Translator } from '../state/translator';
import type { MissingTexts } from './missing-texts';

/** What `get` and the streams ask for. */
export interface TextRequest {
  readonly keys: readonly string[];
  readonly params?: TranslationParams;
  readonly lang?: string;
  /** Gives the value to emit. */
  readonly read: () => unknown;
  /** Only for a stream, which emits again whenever the result of this differs. */
  readonly versionOf?: (value: unknown) => unknown;
}

/** One subscriber's wait for a text. */
class TextWatch {
  /** The count of changes at the last read whose result was final. */
  #seenChanges?: number;
  #seenVersion: unknown;
  #hasRead = false;

  constructor(
    private readonly translator: Translator,
    private readonly missing: MissingTexts,
    private readonly request: TextRequest,
    private readonly subscriber: Subscriber<unknown>,
  ) {}

  check(): void {
    const { engine, lookup } = this.translator;
    const { keys, read, versionOf } = this.request;
    const lang = this.translator.langOfRead(this.request.lang);
    if (!lang && engine.languages.isSwitching()) return;
    if (this.#seenChanges === this.#changes()) return;
    // Looking a key up starts the load of a scope or language that nothing needed before.
    for (const key of keys) lookup.find(key, lang);
    if (this.#isPending(lang)) return;
    // A handler's failure causes the next check, and is not asked again by a reaction.
    const value = this.#hasRead ? computed(read)() : read();
    this.#hasRead = true;
    // The missing handler may have answered with an Observable.
    if (this.#isPending(lang)) return;
    this.#seenChanges = this.#changes();

    if (versionOf) return this.#emitIfNew(value, versionOf(value));
    this.subscriber.next(value);
    this.subscriber.complete();
  }

  #emitIfNew(value: unknown, version: unknown): void {
    if (version === this.#seenVersion) return;
    this.#seenVersion = version;
    this.subscriber.next(value);
  }

  /** An edit that changes no text leaves the revision alone, but is still announced. */
  #changes(): number {
    const { revision, edits } = this.translator.engine.publisher.now();
    return revision + edits;
  }

  #isPending(lang: string | undefined): boolean {
    const { keys, params } = this.request;
    return keys.some(
      (key) =>
        this.translator.lookup.mayChange(key, lang) ||
        this.missing.isAnswerPending({ key, params, lang }),
    );
  }
}

/** Emits the text once no load in flight can change it. */
export function watchText(
  translator: Translator,
  missing: MissingTexts,
  request: TextRequest,
): Observable<unknown> {
  return translator.engine.publisher.watch((subscriber) => {
    const watch = new TextWatch(translator, missing, request, subscriber);
    return () => watch.check();
  });
}

import { type Signal, computed } from '@angular/core';
import { isSame } from '../catalog/is-same';
import { isReacting } from './is-reacting';
import type { Hit, Lookup } from './lookup';
import type { Publisher } from './publisher';
import type { Source } from './source';

/** Tells whether a text that a view has read still holds. A call tracks what could change it. */
export type StillHolds = () => boolean;

/** For a text that is to be read again at the next check. */
export const outdated: StillHolds = () => false;

const READS_ASSUMED_REACTIVE = 1000;

/**
 * Decides what wakes a reader. An effect must not run again unless its own text differs, so it
 * tracks a signal of that key's own. For a view, a needless check is harmless but a signal for each
 * of its thousands of bindings is dear, so nearly all of them share one.
 */
export class Tracker {
  readonly #publisher: Publisher;
  readonly #lookup: Lookup;
  readonly #revision: Signal<number>;
  /** Gives a new check whenever the language, or one of the service's own catalogs in it, changes. */
  readonly #ownTexts: Signal<StillHolds>;
  readonly #keySignals = new Map<string, Signal<unknown>>();
  #revisionOfKeySignals = 0;
  #readsUntilAsking = 0;

  constructor(publisher: Publisher, lookup: Lookup, own: readonly Source[]) {
    this.#publisher = publisher;
    this.#lookup = lookup;
    this.#revision = publisher.signal('revision');
    const ownVersions = computed(() => {
      this.#revision();
      const { lang, formats } = publisher.now();
      return [lang, formats, own.map((source) => lang && source.catalog(lang).version())].join();
    });
    this.#ownTexts = computed(() => {
      ownVersions();
      const stillHolds = (): boolean => this.#ownTexts() === stillHolds;
      return stillHolds;
    });
  }

  /** Makes the running reader, if there is one, run again when the key holds something else. */
  trackKey(hit: Hit | undefined, key: string, lang?: string): void {
    if (this.#mayBeReacting()) this.#keySignal(hit, key, lang)();
  }

  /** The check for a view's text. The running view tracks it from now on. */
  trackView(hit: Hit, key: string, lang?: string): StillHolds {
    const ownTextsHold = this.#ownTexts();
    return hit.isOwn ? ownTextsHold : this.#trackBorrowed(ownTextsHold, hit, key, lang);
  }

  /** The same for a text that any change may affect, such as one that is missing. */
  trackAnyText(): StillHolds {
    const seen = this.#revision();
    // Once it has changed, the view reads again, and may need this signal no more.
    return () => this.#publisher.now().revision === seen && this.#revision() === seen;
  }

  /**
   * For a text from a scope, a fallback or a named language. A switch counts even if the message
   * stays, as a parser may read the language.
   */
  #trackBorrowed(ownTextsHold: StillHolds, hit: Hit, key: string, lang?: string): StillHolds {
    const origin = this.#keySignal(hit, key, lang);
    const seen = origin();
    return () => origin() === seen && ownTextsHold();
  }

  /**
   * Plain code tracks nothing, and a signal would make its first read of a key four times as slow.
   * Angular's answer "no reaction is running" is cheap, but a "yes" costs an exception. So after a
   * "yes", the next reads get their signal unasked, which is always right and at worst slower.
   */
  #mayBeReacting(): boolean {
    if (this.#readsUntilAsking > 0) {
      this.#readsUntilAsking--;
      return true;
    }
    if (!isReacting()) return false;
    this.#readsUntilAsking = READS_ASSUMED_REACTIVE;
    return true;
  }

  #keySignal(hit: Hit | undefined, key: string, lang?: string): Signal<unknown> {
    // Missing keys may come from data and have no bound, so their signals are not kept.
    if (!hit) return this.#createKeySignal(key, lang);
    // Readers share a signal until any text changes. Those who hold an older one keep it alive.
    const { revision } = this.#publisher.now();
    if (revision !== this.#revisionOfKeySignals) {
      this.#keySignals.clear();
      this.#revisionOfKeySignals = revision;
    }
    const id = lang ? `${lang}\0${key}` : key;
    let signal = this.#keySignals.get(id);
    if (!signal) {
      signal = this.#createKeySignal(key, lang);
      this.#keySignals.set(id, signal);
    }
    return signal;
  }

  #createKeySignal(key: string, lang?: string): Signal<unknown> {
    const read = (): unknown => {
      this.#revision();
      return this.#lookup.find(key, lang)?.origin;
    };
    return computed(read, { equal: isSame });
  }
}

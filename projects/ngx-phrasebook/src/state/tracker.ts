import { type Signal, computed } from '@angular/core';
import { isSame } from '../catalog/is-same';
import type { Hit, Lookup } from './lookup';
import type { Publisher } from './publisher';
import type { Source } from './source';

/** Tells whether a text that was read earlier still holds. Calls are tracked. */
export type Freshness = () => boolean;

export function whileUnchanged(read: () => unknown): Freshness {
  const seen = read();
  return () => read() === seen;
}

function isSameHit(a: Hit | undefined, b: Hit | undefined): boolean {
  return a?.recipe === b?.recipe && isSame(a?.raw, b?.raw);
}

/**
 * Decides what wakes a reader. Code that reads a key tracks a signal of that key's own. Views have
 * thousands of bindings, so those with a firm text share one signal instead.
 */
export class Tracker {
  /** Holds until any text may have changed. */
  readonly #anyText: Signal<Freshness>;
  /** Holds until the language changes, or one of the service's own catalogs in it. */
  readonly #firmText: Signal<Freshness>;

  readonly #lookup: Lookup;
  readonly #revision: Signal<number>;
  /** The key that a view is about to read through the service, and then what it found. */
  #viewed?: string | Hit;

  constructor(publisher: Publisher, lookup: Lookup, own: readonly Source[]) {
    const revision = publisher.signal('revision');
    const stamp = computed(() => {
      revision();
      const { lang, formats } = publisher.now;
      return [lang, formats, own.map((source) => lang && source.catalog(lang).version)].join();
    });
    this.#anyText = computed(() => whileUnchanged(revision));
    this.#firmText = computed(() => whileUnchanged(stamp));
    this.#lookup = lookup;
    this.#revision = revision;
  }

  /** Makes the running reader track a key. Gives `false` for a view, which does that itself. */
  track(hit: Hit | undefined, key: string, lang?: string): boolean {
    const isView = key === this.#viewed;
    this.#viewed = isView ? hit : undefined;
    if (!isView) this.#cellOf(hit, key, lang)();
    return !isView;
  }

  /** A signal that starts as `value`, and asks `read` again whenever any text may have changed. */
  follow<T>(value: T, read: () => T, equal: (a: T, b: T) => boolean): Signal<T> {
    let isFirst = true;
    return computed(
      () => {
        this.#revision();
        if (!isFirst) return read();
        isFirst = false;
        return value;
      },
      { equal },
    );
  }

  /** The next read of this key is a view's. */
  beginView(key: string): void {
    this.#viewed = key;
  }

  /** What the view found, if it read that key and no other. */
  endView(): Hit | undefined {
    const viewed = this.#viewed;
    this.#viewed = undefined;
    return typeof viewed === 'object' ? viewed : undefined;
  }

  /** How long a view's text holds. Tracked. Without a hit, anything may change it. */
  freshnessOf(hit: Hit | undefined, key: string, lang?: string): Freshness {
    if (!hit) return this.#anyText();
    return hit.isFirm ? this.#firmText() : this.#softText(hit, key, lang);
  }

  /** A switch counts even if the message stays, as a parser or a subclass may read the language. */
  #softText(hit: Hit, key: string, lang?: string): Freshness {
    const firm = this.#firmText();
    const own = whileUnchanged(this.#cellOf(hit, key, lang));
    return () => firm() && own();
  }

  #cellOf(hit: Hit | undefined, key: string, lang?: string): Signal<Hit | undefined> {
    return hit?.cell ?? this.#createCell(hit, key, lang);
  }

  #createCell(hit: Hit | undefined, key: string, lang?: string): Signal<Hit | undefined> {
    const cell = this.follow(hit, () => this.#lookup.find(key, lang), isSameHit);
    if (hit) hit.cell = cell;
    return cell;
  }
}

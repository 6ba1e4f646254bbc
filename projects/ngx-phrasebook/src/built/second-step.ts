import type { Catalog } from '../state/catalog';
import { backOff, isFinal } from '../state/failures';
import type { Timer } from '../state/hooks';

/** When a part or a navigation takes longer than this, the whole language is not held back more. */
const HEAD_START = 3000;

/** The second step of a language: the timers that ask for the whole of it, if nothing else does. */
export class SecondStep {
  readonly #later: Timer;
  readonly #headStart: number;
  readonly #timers = new Map<Catalog, () => void>();
  #failures = 0;

  /** @param timeout The app's limit for a request. A start gets half of it, and the whole all. */
  constructor(later: Timer, timeout?: number) {
    this.#later = later;
    this.#headStart = timeout ? Math.min(HEAD_START, timeout / 2) : HEAD_START;
  }

  /** Sees to it that these catalogs, and no others, are completed before long. */
  schedule(catalogs: readonly Catalog[]): void {
    const due = catalogs.filter((catalog) => catalog.canComplete() && !isFinal(catalog.error()));
    for (const [catalog, stop] of this.#timers) {
      if (due.includes(catalog)) continue;
      stop();
      this.#timers.delete(catalog);
    }
    for (const catalog of due) {
      if (this.#timers.has(catalog)) continue;
      const delay = catalog.error() ? this.#nextPause() : this.#headStart;
      const complete = (): void => {
        this.#timers.delete(catalog);
        catalog.complete();
      };
      this.#timers.set(catalog, this.#later(delay, complete));
    }
    if (!catalogs.length) this.#failures = 0;
  }

  /** The app is not told when a start cannot be completed, so nobody else would try again. */
  #nextPause(): number {
    this.#failures++;
    return backOff(this.#failures);
  }
}

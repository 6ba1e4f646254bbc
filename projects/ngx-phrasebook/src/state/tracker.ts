import { type Signal, computed } from '@angular/core';
import { isSame } from '../catalog/is-same';
import { isReacting } from './is-reacting';
import { type Hit, type Lookup, isFirm } from './lookup';
import type { Publisher } from './publisher';
import { remember } from './remember';
import type { Source } from './source';

/**
 * A text that was read earlier holds while its stamp gives what it gave then. `NaN`, which equals
 * nothing, means that it holds no more. Calls are tracked.
 */
export type Stamp = () => unknown;

/** For a text that is to be read again at the next check. */
export const stale: Stamp = () => NaN;

/** To learn that a reader is reactive costs an exception, so that many reads then assume it. */
const READS_PER_PROBE = 10_000;

/**
 * Decides what wakes a reader. Code that reads a key tracks a signal of that key's own. Views have
 * thousands of bindings, so those with a firm text share one signal instead.
 */
export interface Tracker {
  /** Makes the running reader track a key. Tells if that is a view, which does so itself. */
  track(hit: Hit | undefined, key: string, lang?: string): boolean;
  /** Names the key that a view reads next. Gives what the last view found, if it read no other. */
  view(key?: string): Hit | undefined;
  /** The stamp of a view's text. Without a hit, anything may change it. */
  stampOf(hit: Hit | undefined, key: string, lang?: string): Stamp;
}

export function createTracker(
  publisher: Publisher,
  lookup: Lookup,
  own: readonly Source[],
): Tracker {
  const revision = publisher.signal('revision');
  /** Holds until the language changes, or one of the service's own catalogs in it. */
  const firm = computed(() => {
    revision();
    const { lang, formats } = publisher.now();
    return [lang, formats, own.map((source) => lang && source.catalog(lang).version())].join();
  });
  const cells = new Map<string, Signal<unknown>>();
  let cellsRevision = 0;
  let assumed = 0;
  let viewedKey: string | undefined;
  let viewedHit: Hit | undefined;

  /** The signal of one key. Its readers share it until any text changes. */
  const cellOf = (hit: Hit | undefined, key: string, lang?: string): Signal<unknown> => {
    const read = (): unknown => {
      revision();
      const found = lookup.find(key, lang);
      return typeof found === 'object' ? found.recipe : found;
    };
    const create = (): Signal<unknown> => computed(read, { equal: isSame });
    if (cellsRevision !== publisher.now().revision) cells.clear();
    cellsRevision = publisher.now().revision;
    // Missing keys have no bound.
    return hit === undefined ? create() : remember(cells, lang ? `${lang}\0${key}` : key, create);
  };

  /** Plain code needs no signal. In development it gets one, so that no debugger stops here. */
  const mayBeReactive = (): boolean => {
    if (typeof ngDevMode === 'undefined' || ngDevMode) return true;
    if (assumed > 1) assumed--;
    else assumed = isReacting() ? READS_PER_PROBE : 0;
    return assumed > 0;
  };

  const anyText = (): Stamp => {
    const seen = publisher.now().revision;
    // Once it has changed, the view reads again and may need this signal no more.
    return () => (publisher.now().revision === seen ? revision() : NaN);
  };

  /** A switch counts even if the message stays, as a parser or a subclass may read the language. */
  const softText = (cell: Signal<unknown>): Stamp => {
    const seen = cell();
    return () => (cell() === seen ? firm() : NaN);
  };

  return {
    track(hit, key, lang) {
      const isView = key === viewedKey;
      viewedKey = undefined;
      viewedHit = isView ? hit : undefined;
      if (!isView && mayBeReactive()) cellOf(hit, key, lang)();
      return isView;
    },
    view(key) {
      const hit = viewedHit;
      viewedKey = key;
      viewedHit = undefined;
      return hit;
    },
    stampOf(hit, key, lang) {
      if (hit === undefined) return anyText();
      return isFirm(hit) ? firm : softText(cellOf(hit, key, lang));
    },
  };
}

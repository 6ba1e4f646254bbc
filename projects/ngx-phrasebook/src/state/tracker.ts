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
export interface Tracker {
  /** Makes the running reader track a key. Tells if that is a view, which does so itself. */
  track(hit: Hit | undefined, key: string, lang?: string): boolean;
  /** Names the key that a view reads next. Gives what the last view found, if it read no other. */
  view(key?: string): Hit | undefined;
  /** How long a view's text holds. Tracked. Without a hit, anything may change it. */
  freshnessOf(hit: Hit | undefined, key: string, lang?: string): Freshness;
}

export function createTracker(
  publisher: Publisher,
  lookup: Lookup,
  own: readonly Source[],
): Tracker {
  const revision = publisher.signal('revision');
  const stamp = computed(() => {
    revision();
    const { lang, formats } = publisher.now();
    return [lang, formats, own.map((source) => lang && source.catalog(lang).version())].join();
  });
  const anyText = computed(() => whileUnchanged(revision));
  /** Holds until the language changes, or one of the service's own catalogs in it. */
  const firmText = computed(() => whileUnchanged(stamp));
  let viewedKey: string | undefined;
  let viewedHit: Hit | undefined;

  const createCell = (hit: Hit | undefined, key: string, lang?: string): Signal<unknown> => {
    const find = (): Hit | undefined => {
      revision();
      return lookup.find(key, lang);
    };
    const cell = computed(find, { equal: isSameHit });
    if (hit) hit.cell = cell;
    return cell;
  };

  /** A switch counts even if the message stays, as a parser or a subclass may read the language. */
  const softText = (cell: Signal<unknown>): Freshness => {
    const firm = firmText();
    const same = whileUnchanged(cell);
    return () => firm() && same();
  };

  return {
    track(hit, key, lang) {
      const isView = key === viewedKey;
      viewedKey = undefined;
      viewedHit = isView ? hit : undefined;
      if (!isView) (hit?.cell ?? createCell(hit, key, lang))();
      return isView;
    },
    view(key) {
      const hit = viewedHit;
      viewedKey = key;
      viewedHit = undefined;
      return hit;
    },
    freshnessOf(hit, key, lang) {
      if (!hit) return anyText();
      return hit.isFirm ? firmText() : softText(hit.cell ?? createCell(hit, key, lang));
    },
  };
}

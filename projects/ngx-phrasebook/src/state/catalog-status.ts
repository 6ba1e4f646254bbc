import type { TranslationObject } from '../catalog/types';
import type { TranslationLoadError } from '../plugins/translation-load-error';

/** After this many milliseconds, a page stops waiting for a load and shows what it has. */
export const PATIENCE = 10_000;

/** Where a catalog is in its life. An error means that its last request failed. */
export type CatalogStatus =
  /** The next to need it loads it. It may hold texts that are out of date. */
  | 'idle'
  /** It loads before anyone needs it, so nobody is told if that fails. */
  | 'prefetching'
  | 'loading'
  /** It loads after a failure. Views keep what they show meanwhile, rather than go blank. */
  | 'retrying'
  /** It has been loading for longer than `PATIENCE`, or has stalled, so views show what there is. */
  | 'overdue'
  /** In an optimized app: it has its start, and the whole language is to follow. */
  | 'partial'
  /** The same, but views wait no more, as the rest has failed once or outlasted `PATIENCE`. */
  | 'lagging'
  | 'ready'
  /** It was reset, and a mere read does not load it again. */
  | 'forgotten'
  | TranslationLoadError;

/** In an optimized app, the texts of a language that arrive first: those of the page being shown. */
export interface Start {
  readonly texts: TranslationObject;
  /** Whether only the whole language can tell what the key holds. */
  lacks(key: string): boolean;
  /** Whether the page could be shown in this language. A fallback's start only fills gaps. */
  coversPage(): boolean;
}

/**
 * How much of a language a caller waits for. Without `optimize`, all three arrive together.
 * - `start`: any first texts, even if they only fill another language's gaps.
 * - `page`: its own texts for the routes that are shown.
 * - `whole`: all of it.
 */
export type Extent = 'start' | 'page' | 'whole';

/** Whether a load is in flight. To the app, it ends with the start. */
export function isLoading(status: CatalogStatus): boolean {
  return (
    status === 'prefetching' ||
    status === 'loading' ||
    status === 'retrying' ||
    status === 'overdue'
  );
}

/** Whether the start is there, and the rest of the language is expected. */
export function isCompleting(status: CatalogStatus): boolean {
  return status === 'partial' || status === 'lagging';
}

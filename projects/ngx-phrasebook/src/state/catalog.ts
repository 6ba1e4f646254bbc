import { type Observable, Subscription } from 'rxjs';
import { findValue } from '../catalog/find';
import { mergeCatalogs, mergeInto } from '../catalog/merge';
import { isObject } from '../catalog/shape';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import { TranslationLoadError } from '../plugins/translation-load-error';
import type { TranslationLoadEvent } from './events';

/** After this many milliseconds, a page stops waiting for a load and shows what it has. */
export const PATIENCE = 10_000;

/**
 * - `idle`: the next to need it loads it. It may hold texts that are out of date.
 * - `prefetching`: it loads before anyone needs it, so nobody is told of a failure.
 * - `loading`, or `retrying` after a failure; `overdue` once either has outlasted `PATIENCE`.
 * - `ready`, or the error that its last load ended with.
 * - `forgotten`: it was reset, and a mere read does not load it again.
 */
type Status =
  | 'idle'
  | 'prefetching'
  | 'loading'
  | 'retrying'
  | 'overdue'
  | 'ready'
  | 'forgotten'
  | TranslationLoadError;

const IN_FLIGHT: readonly Status[] = ['prefetching', 'loading', 'retrying', 'overdue'];

/** What one step in a catalog's life means to others. */
export interface CatalogChange {
  /** The start or end of a load. */
  readonly event?: TranslationLoadEvent;
  /** A view may show something else now. */
  readonly visible?: boolean;
  /** Texts that were there were edited or replaced. */
  readonly edited?: boolean;
}

/** All that a catalog knows of the world. */
export interface CatalogHost {
  later(ms: number, run: () => void): () => void;
  report(catalog: Catalog, change: CatalogChange): void;
}

/**
 * One language of one loader. The loader's object is kept as it came and edits lie on top, so
 * neither a load nor an edit costs time per key in the catalog.
 */
export interface Catalog {
  readonly lang: string;
  readonly scope?: string;
  status(): Status;
  error(): TranslationLoadError | undefined;
  /** Grows with each change of the content. */
  version(): number;
  isLoaded(): boolean;
  isEmpty(): boolean;
  isLoading(): boolean;
  /** Whether a view that needs it shows nothing yet. During a retry, a view keeps what it shows. */
  isAwaited(): boolean;
  /** The whole language as one object, built only when asked for. */
  content(): TranslationObject;
  find(key: string): TranslationValue;
  /** Loads it unless it has been asked for before. */
  need(): void;
  /** Loads it unless it is there or on its way. */
  load(): void;
  /** Loads it anew. To others, a load that this replaces simply goes on. */
  reload(as?: 'prefetching'): void;
  /** Stops listening to the loader. If it `expires`, the next to need it loads it anew. */
  cancel(expires?: boolean): void;
  /** Lays entries over the loader's. */
  edit(patch: TranslationObject, path?: string[]): void;
  /** Makes an object the whole language, which ends a load in flight. */
  replace(texts: TranslationObject): void;
  /** Drops the texts. A load in flight still arrives. */
  reset(): void;
}

export function createCatalog(
  lang: string,
  scope: string | undefined,
  request: () => Observable<TranslationObject>,
  { later, report }: CatalogHost,
): Catalog {
  let status: Status = 'idle';
  /** Stays open after the first answer, as a loader may emit again. */
  let subscription: Subscription | undefined;
  let stopClock: (() => void) | undefined;
  let base: TranslationObject | undefined;
  let edits: TranslationObject | undefined;
  let merged: TranslationObject | undefined;
  let version = 0;
  /** What the load in flight is a retry of. */
  let retried: TranslationLoadError | undefined;

  const error = (): TranslationLoadError | undefined =>
    status instanceof TranslationLoadError ? status : undefined;
  const isEmpty = (): boolean => !base && !edits;
  const isLoading = (): boolean => IN_FLIGHT.includes(status);
  const isAwaited = (): boolean => status === 'loading' && !base;
  const content = (): TranslationObject =>
    edits ? (merged ??= mergeCatalogs(base ?? {}, edits)) : (base ?? {});

  /** The one place where the status changes. The events follow from it, so each start has an end. */
  const become = (next: Status, change?: CatalogChange): void => {
    const wasLoading = isLoading();
    const wasAwaited = isAwaited();
    status = next;
    stopClock?.();
    if (next === 'loading' || next === 'retrying') {
      stopClock = later(PATIENCE, () => become('overdue'));
    }
    const type = wasLoading ? 'loadSucceeded' : 'loadStarted';
    report(catalog, {
      event: wasLoading === isLoading() ? undefined : { type, lang, scope },
      visible: wasAwaited && !isAwaited(),
      ...change,
    });
  };

  const hold = (texts?: TranslationObject, over?: TranslationObject): void => {
    base = texts;
    edits = over;
    merged = undefined;
  };

  const changeTo = (next: Status, edited: boolean): void => {
    version++;
    become(next, { visible: true, edited });
  };

  /** @param unwanted Nobody was waiting, so the catalog is as it was before the load. */
  const fail = (cause: unknown, unwanted: boolean): void => {
    const error =
      cause instanceof TranslationLoadError ? cause : new TranslationLoadError(lang, scope, cause);
    become(unwanted ? (retried ?? 'idle') : error, {
      event: { type: 'loadFailed', lang, scope, error },
    });
  };

  const reload = (as?: 'prefetching'): void => {
    retried = isLoading() ? retried : error();
    subscription?.unsubscribe();
    const own = (subscription = new Subscription());
    // When asked to reload, earlier edits become part of the old texts, which the new file replaces.
    if (base && status !== 'idle') hold(content());
    become(as ?? (retried ? 'retrying' : 'loading'));
    own.add(
      request().subscribe({
        next: (texts) => {
          if (own.closed) return;
          const edited = !!base;
          hold(texts, edits);
          changeTo('ready', edited);
        },
        error: (cause) => own.closed || fail(cause, status === 'prefetching'),
      }),
    );
  };

  const need = (): void => {
    if (status === 'idle') reload();
    else if (status === 'prefetching') become('loading');
  };

  const catalog: Catalog = {
    lang,
    scope,
    status: () => status,
    version: () => version,
    isLoaded: () => !!base,
    error,
    isEmpty,
    isLoading,
    isAwaited,
    content,
    need,
    reload,
    load: () => (base || isLoading() ? need() : reload()),
    find(key) {
      const value = (edits && findValue(edits, key)) ?? (base && findValue(base, key));
      // A group may have entries in both layers.
      return edits && isObject(value) ? findValue(content(), key) : value;
    },
    cancel(expires) {
      subscription?.unsubscribe();
      if (isLoading()) fail(new DOMException('Cancelled.', 'AbortError'), true);
      if (expires) become('idle');
    },
    edit(patch, path) {
      merged = undefined;
      const visible = mergeInto((edits ??= {}), patch, path);
      if (visible) version++;
      report(catalog, { visible, edited: true });
    },
    replace(texts) {
      subscription?.unsubscribe();
      hold(texts);
      changeTo('ready', true);
    },
    reset() {
      if (status === 'idle' && isEmpty()) return;
      if (!isLoading()) subscription?.unsubscribe();
      hold();
      changeTo(isLoading() ? status : 'forgotten', false);
    },
  };
  return catalog;
}

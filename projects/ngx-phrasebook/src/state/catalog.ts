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
export interface CatalogOwner {
  readonly scope?: string;
  request(lang: string): Observable<TranslationObject>;
  later(ms: number, run: () => void): () => void;
  report(catalog: Catalog, change: CatalogChange): void;
}

/**
 * One language of one loader. The loader's object is kept as it came and edits lie on top, so
 * neither a load nor an edit costs time per key in the catalog.
 */
export class Catalog {
  readonly #owner: CatalogOwner;
  #status: Status = 'idle';
  /** Stays open after the first answer, as a loader may emit again. */
  #request?: Subscription;
  #stopClock?: () => void;
  #base?: TranslationObject;
  #edits?: TranslationObject;
  #merged?: TranslationObject;
  #version = 0;

  constructor(
    readonly lang: string,
    owner: CatalogOwner,
  ) {
    this.#owner = owner;
  }

  get status(): Status {
    return this.#status;
  }

  get error(): TranslationLoadError | undefined {
    return isObject(this.#status) ? (this.#status as TranslationLoadError) : undefined;
  }

  /** Grows with each change of the content. */
  get version(): number {
    return this.#version;
  }

  get isLoaded(): boolean {
    return !!this.#base;
  }

  get isEmpty(): boolean {
    return !this.#base && !this.#edits;
  }

  get isLoading(): boolean {
    return IN_FLIGHT.includes(this.#status);
  }

  /** Whether a view that needs it shows nothing yet. During a retry, a view keeps what it shows. */
  get isAwaited(): boolean {
    return this.#status === 'loading' && !this.#base;
  }

  /** The whole language as one object, built only when asked for. */
  get content(): TranslationObject {
    const base = this.#base ?? {};
    return this.#edits ? (this.#merged ??= mergeCatalogs(base, this.#edits)) : base;
  }

  find(key: string): TranslationValue {
    const value =
      (this.#edits && findValue(this.#edits, key)) ?? (this.#base && findValue(this.#base, key));
    // A group may have entries in both layers.
    return this.#edits && isObject(value) ? findValue(this.content, key) : value;
  }

  /** Loads it unless it has been asked for before. */
  need(): void {
    if (this.#status === 'idle') this.reload();
    else if (this.#status === 'prefetching') this.#become('loading');
  }

  /** Loads it unless it is there or on its way. */
  load(): void {
    if (this.#base || this.isLoading) this.need();
    else this.reload();
  }

  /** Loads it anew. To others, a load that this replaces simply goes on. */
  reload(status: Status = this.error ? 'retrying' : 'loading'): void {
    this.#request?.unsubscribe();
    const request = (this.#request = new Subscription());
    // Earlier edits become part of the old texts, which the new file replaces.
    if (this.#base) this.#hold(this.content);
    this.#become(status);
    request.add(
      this.#owner.request(this.lang).subscribe({
        next: (texts) => request.closed || this.#receive(texts),
        error: (cause) => request.closed || this.#fail(cause, this.#status === 'prefetching'),
      }),
    );
  }

  /** Stops listening to the loader. A load in flight starts anew when it is next needed. */
  cancel(): void {
    this.#request?.unsubscribe();
    if (this.isLoading) this.#fail(new DOMException('The load was cancelled.', 'AbortError'), true);
  }

  /** Makes the next to need it load it anew. Its texts stay until then. */
  expire(): void {
    this.cancel();
    this.#become('idle');
  }

  /** Lays entries over the loader's. */
  edit(patch: TranslationObject, path?: string[]): void {
    this.#merged = undefined;
    const visible = mergeInto((this.#edits ??= {}), patch, path);
    if (visible) this.#version++;
    this.#owner.report(this, { visible, edited: true });
  }

  /** Makes an object the whole language, which ends a load in flight. */
  replace(texts: TranslationObject): void {
    this.#request?.unsubscribe();
    this.#hold(texts);
    this.#version++;
    this.#become('ready', { visible: true, edited: true });
  }

  /** Drops the texts. A load in flight still arrives. */
  reset(): void {
    if (this.#status === 'idle' && this.isEmpty) return;
    this.#hold(undefined);
    this.#version++;
    if (!this.isLoading) this.#request?.unsubscribe();
    this.#become(this.isLoading ? this.#status : 'forgotten', { visible: true });
  }

  #hold(base: TranslationObject | undefined): void {
    this.#base = base;
    this.#edits = this.#merged = undefined;
  }

  #receive(texts: TranslationObject): void {
    const edited = this.isLoaded;
    this.#base = texts;
    this.#merged = undefined;
    this.#version++;
    this.#become('ready', { visible: true, edited });
  }

  /** @param unwanted Nobody was waiting, so the catalog is as if it had never been asked for. */
  #fail(cause: unknown, unwanted: boolean): void {
    const { lang } = this;
    const { scope } = this.#owner;
    const error =
      cause instanceof TranslationLoadError ? cause : new TranslationLoadError(lang, scope, cause);
    this.#become(unwanted ? 'idle' : error, { event: { type: 'loadFailed', lang, scope, error } });
  }

  /** The one place where the status changes. The events follow from it, so each start has an end. */
  #become(status: Status, change?: CatalogChange): void {
    const { lang, isLoading, isAwaited } = this;
    const { scope, later } = this.#owner;
    this.#status = status;
    this.#stopClock?.();
    this.#stopClock =
      status === 'loading' || status === 'retrying'
        ? later(PATIENCE, () => this.#become('overdue'))
        : undefined;
    const type = isLoading ? 'loadSucceeded' : 'loadStarted';
    this.#owner.report(this, {
      event: isLoading === this.isLoading ? undefined : { type, lang, scope },
      visible: isAwaited && !this.isAwaited,
      ...change,
    });
  }
}

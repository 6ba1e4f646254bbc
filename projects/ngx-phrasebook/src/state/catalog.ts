import { type Observable, Subscription } from 'rxjs';
import type { TranslationObject, TranslationValue } from '../catalog/types';
import { TranslationLoadError } from '../plugins/translation-load-error';
import {
  type CatalogStatus,
  type Extent,
  PATIENCE,
  type Start,
  isCompleting,
  isLoading,
} from './catalog-status';
import { CatalogTexts } from './catalog-texts';
import type { TranslationLoadEvent } from './events';
import type { Timer } from './hooks';

/** What one step in a catalog's life means to others. */
export interface CatalogChange {
  /** The beginning or end of a load. */
  readonly event?: TranslationLoadEvent;
  /** A view may show something else now. */
  readonly visible?: boolean;
  /** Texts that were there were edited or replaced, which `onTranslationChange` tells. */
  readonly edited?: boolean;
  /** A request that somebody needed has failed, as opposed to one cancelled or made ahead of need. */
  readonly failure?: TranslationLoadError;
}

/** All that a catalog knows of the world. */
export interface CatalogHost {
  readonly later: Timer;
  /** Asks the loader for the whole language. */
  request(): Observable<TranslationObject>;
  /** Whether a start may come before the whole language, as it does in an optimized app. */
  offersStart(): boolean;
  report(catalog: Catalog, change: CatalogChange): void;
}

/** One language of one loader: its texts, and a status that only these methods change. */
export class Catalog {
  readonly #host: CatalogHost;
  #status: CatalogStatus = 'idle';
  #texts = new CatalogTexts();
  /** Set for as long as the texts are only a start. */
  #start?: Start;
  /** The request for the whole language. It stays open, as a loader may emit again. */
  #request?: Subscription;
  /** The failure that the load in flight is a retry of. */
  #lastError?: TranslationLoadError;
  #stopClock?: () => void;
  #version = 0;

  constructor(
    readonly lang: string,
    readonly scope: string | undefined,
    host: CatalogHost,
  ) {
    this.#host = host;
  }

  status(): CatalogStatus {
    return this.#status;
  }

  error(): TranslationLoadError | undefined {
    return this.#status instanceof TranslationLoadError ? this.#status : undefined;
  }

  /** Grows with each change of the texts. */
  version(): number {
    return this.#version;
  }

  content(): TranslationObject {
    return this.#texts.all();
  }

  find(key: string): TranslationValue {
    return this.#texts.find(key);
  }

  isEmpty(): boolean {
    return this.#texts.isEmpty();
  }

  isLoading(): boolean {
    return isLoading(this.#status);
  }

  isCompleting(): boolean {
    return isCompleting(this.#status);
  }

  /** Whether so much of the language has arrived. */
  has(extent: Extent): boolean {
    if (!this.#start) return this.#texts.isLoaded();
    return extent === 'start' || (extent === 'page' && this.#start.coversPage());
  }

  /** Whether it holds a start that cannot answer for the key. */
  lacks(key: string): boolean {
    return !!this.#start?.lacks(key) && !this.#texts.isEdited(key);
  }

  /** Whether a view that looks for the key here should show nothing yet. */
  holdsBack(key: string): boolean {
    return this.#isAwaited() && (!this.#texts.isLoaded() || this.lacks(key));
  }

  /** Whether a start, or a larger one, would be of use. */
  wantsStart(): boolean {
    if (this.#texts.isLoaded()) return !!this.#start;
    return this.isLoading() && this.#status !== 'prefetching' && this.#host.offersStart();
  }

  /** Whether the whole language is due, and nobody has asked for it yet. */
  canComplete(): boolean {
    return !this.#request && this.wantsStart();
  }

  /** Loads it unless it has been asked for before. */
  need(): void {
    if (this.#status === 'idle') this.reload();
    else if (this.#status === 'prefetching') this.#wait('loading');
  }

  /** Loads it unless it is there or on its way. After a failure, this tries again. */
  load(): void {
    if (this.#start && !this.isLoading()) {
      if (this.error()) this.complete();
      // The caller begins to wait only now, so the time limit begins anew.
      if (this.isCompleting()) this.#wait('partial');
    } else if (this.#texts.isLoaded() || this.isLoading()) this.need();
    else this.reload();
  }

  /** Loads it anew. To others, a load that this replaces simply goes on. */
  reload(): void {
    if (!this.isLoading()) this.#lastError = this.error();
    if (this.#texts.isLoaded() && this.#status !== 'idle') this.#texts.beginReload();
    this.#dropRequest();
    this.#wait(this.#lastError ? 'retrying' : 'loading');
    // When a start is to come first, whoever brings it calls `complete` once the page has it.
    const startsFirst = !this.#texts.isLoaded() && this.#host.offersStart();
    // A listener that was told of the load may have ended or replaced it.
    if (!startsFirst && this.isLoading() && !this.#request) this.#send();
  }

  /** Loads it ahead of need, unless it has been asked for before. */
  prefetch(): void {
    if (this.#status !== 'idle') return;
    this.#lastError = undefined;
    this.#become('prefetching');
    this.#send();
  }

  /** Takes the first step of a language, which ends its load, or a larger one for another page. */
  takeStart(start: Start): void {
    const isFirst = !this.#start;
    this.#start = start;
    this.#texts.setLoaded(start.texts);
    const begun = this.#status === 'overdue' ? 'lagging' : 'partial';
    this.#changeTexts(isFirst ? begun : this.#status);
  }

  /** Asks for the second step, the whole language. */
  complete(): void {
    if (!this.canComplete()) return;
    if (this.error()) this.#become('lagging');
    this.#send();
  }

  /** Tells of a failed attempt that another will follow. Pages wait no more, and the load goes on. */
  stall(cause: unknown): void {
    if (this.#status === 'prefetching') return;
    this.#become('overdue', { failure: this.#errorFrom(cause) });
  }

  /** Stops listening to the loader. */
  cancel(): void {
    this.#dropRequest();
    this.#stopClock?.();
    if (this.isLoading()) this.#abandon(new DOMException('Cancelled.', 'AbortError'));
  }

  /** Stops listening to the loader, and lets the next to need the catalog load it anew. */
  expire(): void {
    this.cancel();
    this.#become('idle');
  }

  /** Lays entries over the loader's. */
  edit(patch: TranslationObject, path?: string[]): void {
    const visible = this.#texts.edit(patch, path);
    if (visible) this.#version++;
    this.#host.report(this, { visible, edited: true });
  }

  /** Makes an object the whole language, which ends a load in flight. */
  replace(texts: TranslationObject): void {
    this.#dropRequest();
    this.#dropTexts();
    this.#texts.setLoaded(texts);
    this.#changeTexts('ready', true);
  }

  /** Drops the texts. A load in flight still arrives. */
  reset(): void {
    if (this.#status === 'idle' && this.isEmpty()) return;
    if (!this.isLoading()) this.#dropRequest();
    this.#dropTexts();
    this.#changeTexts(this.isLoading() ? this.#status : 'forgotten');
  }

  #isAwaited(): boolean {
    return (this.#status === 'loading' && !this.has('whole')) || this.#status === 'partial';
  }

  #send(): void {
    // Kept before subscribing, as a loader may answer at once, and a listener then start another.
    const request = new Subscription();
    this.#request = request;
    request.add(
      this.#host.request().subscribe({
        next: (texts) => request.closed || this.#receive(texts),
        error: (cause) => request.closed || this.#fail(cause),
      }),
    );
  }

  #receive(texts: TranslationObject): void {
    // When a start is completed, the app must not notice: it was told of this language before.
    const replacesTexts = this.#texts.isLoaded() && !this.isCompleting();
    if (replacesTexts) this.#texts.finishReload();
    this.#start = undefined;
    this.#texts.setLoaded(texts);
    this.#changeTexts('ready', replacesTexts);
  }

  #fail(cause: unknown): void {
    this.#dropRequest();
    if (this.#status === 'prefetching') return this.#abandon(cause);
    const error = this.#errorFrom(cause);
    // For the same reason, no event tells of a start that could not be completed.
    const event = this.isCompleting() ? undefined : this.#failedEvent(error);
    this.#become(error, { event, failure: error });
  }

  /** Ends a load that nobody was waiting for, so the catalog is as it was before. */
  #abandon(cause: unknown): void {
    this.#become(this.#lastError ?? 'idle', { event: this.#failedEvent(this.#errorFrom(cause)) });
  }

  #errorFrom(cause: unknown): TranslationLoadError {
    if (cause instanceof TranslationLoadError) return cause;
    return new TranslationLoadError(this.lang, this.scope, cause);
  }

  #failedEvent(error: TranslationLoadError): TranslationLoadEvent {
    return { type: 'loadFailed', lang: this.lang, scope: this.scope, error };
  }

  #dropRequest(): void {
    this.#request?.unsubscribe();
    this.#request = undefined;
  }

  #dropTexts(): void {
    this.#texts = new CatalogTexts();
    this.#start = undefined;
  }

  #changeTexts(next: CatalogStatus, edited = false): void {
    this.#version++;
    this.#become(next, { visible: true, edited });
  }

  /** Enters a status that pages wait for, and starts the clock that ends their wait. */
  #wait(next: CatalogStatus): void {
    this.#stopClock?.();
    this.#stopClock = this.#host.later(PATIENCE, () =>
      this.#become(this.isCompleting() ? 'lagging' : 'overdue'),
    );
    this.#become(next);
  }

  /** The one place where the status changes. The events follow from it, so each load has an end. */
  #become(next: CatalogStatus, change?: CatalogChange): void {
    const wasLoading = this.isLoading();
    const wasAwaited = this.#isAwaited();
    this.#status = next;
    if (!this.isLoading() && !this.isCompleting()) this.#stopClock?.();

    const { lang, scope } = this;
    const type = wasLoading ? 'loadSucceeded' : 'loadStarted';
    this.#host.report(this, {
      event: wasLoading === this.isLoading() ? undefined : { type, lang, scope },
      visible: wasAwaited && !this.#isAwaited(),
      ...change,
    });
  }
}

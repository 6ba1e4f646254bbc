import { EventEmitter, type Signal, type WritableSignal, signal, untracked } from '@angular/core';
import { Observable, Subject, type Subscriber } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { LangChangeEvent, TranslationChangeEvent, TranslationLoadEvent } from './events';
import { remember } from './remember';

interface Facts {
  readonly lang: string | null;
  readonly langs: readonly string[];
  readonly fallbacks: readonly string[];
  readonly isLoading: boolean;
  /** In an optimized app: some language has only its start so far. */
  readonly isCompleting: boolean;
  readonly loadError: TranslationLoadError | null;
}

/**
 * Each kind of change is counted:
 * - `revision`: some visible text may differ.
 * - `content`: a cached lookup may be wrong. A mere switch keeps each language's cache.
 * - `formats`: the same message may read differently.
 * - `edits`: `onTranslationChange` emits.
 * - `commands`: someone asked for a change, as opposed to a read that needed a load.
 */
type Counts = Record<'revision' | 'content' | 'formats' | 'edits' | 'commands', number>;

/** The state after one finished change. */
export type Snapshot = Facts & Readonly<Counts>;

/** What an event tells of a catalog. */
interface Announced {
  readonly lang: string;
  content(): TranslationObject;
}

function eventOf(catalog: Announced): TranslationChangeEvent {
  return {
    lang: catalog.lang,
    // A getter, as merging the edits costs time for each key, and few listeners read it.
    get translations() {
      return catalog.content();
    },
  };
}

/** Turns each finished change into signals and events, in order, and only once the state is whole. */
export class Publisher {
  readonly onLangChange = new EventEmitter<LangChangeEvent>();
  readonly onFallbackLangChange = new EventEmitter<TranslationChangeEvent>();
  readonly onTranslationChange = new EventEmitter<TranslationChangeEvent>();
  readonly events = new Subject<TranslationLoadEvent>();
  readonly #counts: Counts = { revision: 0, content: 0, formats: 0, edits: 0, commands: 0 };
  readonly #signals = new Map<keyof Snapshot, WritableSignal<unknown>>();
  /** The emissions that wait for `flush`. */
  readonly #queue: (() => void)[] = [];
  readonly #watchers = new Map<Subscriber<never>, () => void>();
  /** The engine publishes once while it is constructed. */
  #snapshot!: Snapshot;
  #isEmitting = false;

  /** Not tracked. It is another object after each change. */
  now(): Snapshot {
    return this.#snapshot;
  }

  signal<K extends keyof Snapshot>(name: K): Signal<Snapshot[K]> {
    const create = (): WritableSignal<unknown> => signal<unknown>(this.#snapshot[name]);
    return remember(this.#signals, name, create) as Signal<Snapshot[K]>;
  }

  /** Counts a change, for the next snapshot. */
  count(...kinds: (keyof Counts)[]): void {
    for (const kind of kinds) this.#counts[kind]++;
  }

  publish(facts: Facts): void {
    this.#snapshot = { ...facts, ...this.#counts };
    this.#signals.forEach((each, name) => each.set(this.#snapshot[name]));
  }

  announceLanguage(catalog: Announced, previousLang: string | undefined): void {
    const event = Object.assign(eventOf(catalog), previousLang ? { previousLang } : {});
    this.#queue.push(() => this.onLangChange.emit(event));
  }

  announceFallback(catalog: Announced): void {
    this.#queue.push(() => this.onFallbackLangChange.emit(eventOf(catalog)));
  }

  announceEdit(catalog: Announced): void {
    this.count('edits');
    this.#queue.push(() => this.onTranslationChange.emit(eventOf(catalog)));
  }

  announceLoad(event: TranslationLoadEvent): void {
    this.#queue.push(() => this.events.next(event));
  }

  /** Emits what was announced, then runs every watcher. */
  flush(): void {
    this.#inTurn(() => this.#queue.push(() => this.#watchers.forEach((check) => check())));
  }

  /**
   * For each subscriber, runs the check that `prepare` returns now and after every change. Callers
   * wait for a condition rather than for one load, so no order of events can leave them waiting.
   */
  watch<T>(prepare: (subscriber: Subscriber<T>) => () => void): Observable<T> {
    return new Observable((subscriber) => {
      const run = prepare(subscriber);
      const check = (): void => {
        try {
          if (!subscriber.closed) run();
        } catch (error) {
          subscriber.error(error);
        }
      };
      this.#watchers.set(subscriber, check);
      untracked(() => this.#inTurn(check));
      return () => this.#watchers.delete(subscriber);
    });
  }

  /** Runs a function now and after every change, until the root is destroyed. */
  follow(run: () => void): void {
    this.watch(() => run).subscribe();
  }

  /** Emits and completes once the condition holds. If the root is destroyed, it only completes. */
  when(condition: () => boolean): Observable<void> {
    return this.watch((subscriber) => () => {
      if (!condition()) return;
      subscriber.next();
      subscriber.complete();
    });
  }

  /** Ends every wait at once, and the events after those that are queued. */
  close(): void {
    this.#watchers.forEach((_, subscriber) => subscriber.complete());
    this.#queue.push(() => this.events.complete());
  }

  /**
   * When a listener changes the state, the events of that change must not overtake the one that
   * later listeners have yet to hear. So only the outermost call empties the queue.
   */
  #inTurn(run: () => void): void {
    if (this.#isEmitting) return run();
    this.#isEmitting = true;
    try {
      run();
      while (this.#queue.length) this.#queue.shift()?.();
    } finally {
      this.#isEmitting = false;
    }
  }
}

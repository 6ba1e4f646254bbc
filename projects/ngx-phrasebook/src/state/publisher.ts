import { EventEmitter, type Signal, type WritableSignal, signal, untracked } from '@angular/core';
import { Observable, Subject, type Subscriber } from 'rxjs';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { LangChangeEvent, TranslationChangeEvent, TranslationLoadEvent } from './events';
import { remember } from './remember';

interface Facts {
  readonly lang: string | null;
  readonly langs: readonly string[];
  readonly fallbacks: readonly string[];
  readonly isLoading: boolean;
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

/** Turns each finished change into signals and events, in order, and only once the state is whole. */
export interface Publisher {
  readonly onLangChange: EventEmitter<LangChangeEvent>;
  readonly onFallbackLangChange: EventEmitter<TranslationChangeEvent>;
  readonly onTranslationChange: EventEmitter<TranslationChangeEvent>;
  readonly events: Subject<TranslationLoadEvent>;
  /** Not tracked. It is another object after each change. */
  now(): Snapshot;
  signal<K extends keyof Snapshot>(name: K): Signal<Snapshot[K]>;
  /** Counts a change, for the next snapshot. */
  count(...kinds: (keyof Counts)[]): void;
  publish(facts: Facts): void;
  /** Queues the emission of an event. */
  enqueue(emit: () => void): void;
  /** Emits the queued events, then runs every watcher. */
  flush(): void;
  /**
   * For each subscriber, runs the check that `prepare` returns now and after every change. Callers
   * wait for a condition rather than for one load, so no order of events can leave them waiting.
   */
  watch<T>(prepare: (subscriber: Subscriber<T>) => () => void): Observable<T>;
  /** Ends every wait at once, and the events after those that are queued. */
  close(): void;
}

export function createPublisher(): Publisher {
  const counts: Counts = { revision: 0, content: 0, formats: 0, edits: 0, commands: 0 };
  const events = new Subject<TranslationLoadEvent>();
  const signals = new Map<keyof Snapshot, WritableSignal<unknown>>();
  const queue: (() => void)[] = [];
  const watchers = new Map<Subscriber<never>, () => void>();
  let now: Snapshot;
  let draining = false;

  /** A listener that changes the state does not overtake the listeners after it. */
  const drain = (first: () => void): void => {
    const nested = draining;
    draining = true;
    try {
      first();
      while (!nested && queue.length) queue.shift()?.();
    } finally {
      draining = nested;
    }
  };

  return {
    onLangChange: new EventEmitter(),
    onFallbackLangChange: new EventEmitter(),
    onTranslationChange: new EventEmitter(),
    events,
    now: () => now,
    signal: <K extends keyof Snapshot>(name: K) =>
      remember(signals, name, () => signal<unknown>(now[name])) as Signal<Snapshot[K]>,
    count: (...kinds) => kinds.forEach((kind) => counts[kind]++),
    publish(facts) {
      now = { ...facts, ...counts };
      signals.forEach((each, name) => each.set(now[name]));
    },
    enqueue: (emit) => queue.push(emit),
    flush: () => drain(() => queue.push(() => watchers.forEach((check) => check()))),
    watch: (prepare) =>
      new Observable((subscriber) => {
        const run = prepare(subscriber);
        const check = (): void => {
          try {
            if (!subscriber.closed) run();
          } catch (error) {
            subscriber.error(error);
          }
        };
        watchers.set(subscriber, check);
        untracked(() => drain(check));
        return () => watchers.delete(subscriber);
      }),
    close() {
      watchers.forEach((_, subscriber) => subscriber.complete());
      queue.push(() => events.complete());
    },
  };
}

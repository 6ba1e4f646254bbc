import { EventEmitter, type Signal, type WritableSignal, signal, untracked } from '@angular/core';
import { Observable, Subject, type Subscriber } from 'rxjs';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { LangChangeEvent, TranslationChangeEvent, TranslationLoadEvent } from './events';

interface Facts {
  readonly lang: string | null;
  readonly previousLang?: string;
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
export class Publisher {
  readonly onLangChange = new EventEmitter<LangChangeEvent>();
  readonly onFallbackLangChange = new EventEmitter<TranslationChangeEvent>();
  readonly onTranslationChange = new EventEmitter<TranslationChangeEvent>();
  readonly events = new Subject<TranslationLoadEvent>();

  readonly #counts: Counts = { revision: 0, content: 0, formats: 0, edits: 0, commands: 0 };
  readonly #signals = new Map<keyof Snapshot, WritableSignal<unknown>>();
  readonly #queue: (() => void)[] = [];
  readonly #watchers = new Map<Subscriber<never>, () => void>();
  #now!: Snapshot;
  #draining = false;

  /** Not tracked. It is another object after each change. */
  get now(): Snapshot {
    return this.#now;
  }

  signal<K extends keyof Snapshot>(name: K): Signal<Snapshot[K]> {
    const known = this.#signals.get(name) ?? signal<unknown>(this.#now[name]);
    this.#signals.set(name, known);
    return known as Signal<Snapshot[K]>;
  }

  /** Counts a change, for the next snapshot. */
  count(...kinds: (keyof Counts)[]): void {
    for (const kind of kinds) this.#counts[kind]++;
  }

  publish(facts: Facts): void {
    const { lang, langs, fallbacks } = this.#now ?? facts;
    if (facts.lang !== lang) this.count('revision');
    if (facts.langs !== langs) this.count('content');
    if (facts.fallbacks !== fallbacks) this.count('content', 'revision');
    this.#now = { ...facts, ...this.#counts };
    this.#signals.forEach((each, name) => each.set(this.#now[name]));
  }

  enqueue(job: () => void): void {
    this.#queue.push(job);
  }

  /** Emits the queued events, then runs every watcher. */
  flush(): void {
    this.enqueue(() => this.#watchers.forEach((check) => check()));
    this.#drain();
  }

  /**
   * For each subscriber, runs the check that `prepare` returns now and after every change. Callers
   * wait for a condition rather than for one load, so no order of events can leave them waiting.
   */
  watch<T>(prepare: (subscriber: Subscriber<T>) => () => void): Observable<T> {
    return new Observable<T>((subscriber) => {
      const run = prepare(subscriber);
      const check = (): void => {
        try {
          if (!subscriber.closed) run();
        } catch (error) {
          subscriber.error(error);
        }
      };
      this.#watchers.set(subscriber, check);
      untracked(() => this.#drain(check));
      return () => this.#watchers.delete(subscriber);
    });
  }

  /** Leaves no one waiting. The events of the last change still go out. */
  close(lastChange: () => void): void {
    this.#watchers.forEach((_, subscriber) => subscriber.complete());
    lastChange();
    this.#drain(() => this.enqueue(() => this.events.complete()));
  }

  /** A listener that changes the state does not overtake the listeners after it. */
  #drain(first?: () => void): void {
    const nested = this.#draining;
    this.#draining = true;
    try {
      first?.();
      while (!nested && this.#queue.length) this.#queue.shift()?.();
    } finally {
      this.#draining = nested;
    }
  }
}

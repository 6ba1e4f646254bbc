import { Location } from '@angular/common';
import { DestroyRef, InjectionToken, Injector, inject } from '@angular/core';
import { Subscription } from 'rxjs';
import type { ChildSource } from '../state/child-source';
import type { Engine } from '../state/engine';
import { Translator } from '../state/translator';
import { isInComponent } from './provide-initializer';

/** Gets `Location` only after a failure, so that other apps and their tests need none. */
const ON_URL_CHANGE = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslateOnUrlChange' : '',
  {
    factory: () => {
      const injector = inject(Injector);
      return (run: () => void) => injector.get(Location).onUrlChange?.(run);
    },
  },
);

/** The translator of an injector that has children and no root. */
export class ChildTranslator extends Translator {
  constructor(
    readonly presence: Presence,
    ...parts: ConstructorParameters<typeof Translator>
  ) {
    super(...parts);
  }
}

export function presenceOf(translator: Translator): Presence | undefined {
  return translator instanceof ChildTranslator ? translator.presence : undefined;
}

/**
 * Whether the children of one injector are in use. They are from their start until the injector is
 * destroyed; but by default a route's is not, so a router integration can take over with `hold`.
 */
export class Presence {
  readonly #held: readonly ChildSource[];
  readonly #parent?: Presence;
  readonly #life = new Subscription();
  #releases?: (() => void)[];
  /** `undefined` until someone takes over. */
  #holds?: number;

  /** @param all The held sources, and the scopes that wait until one of their keys is read. */
  constructor(
    engine: Engine,
    held: readonly ChildSource[],
    all: readonly ChildSource[],
    parent?: Presence,
  ) {
    this.#held = held;
    this.#parent = parent;
    this.#life.add(() => this.#leave());
    inject(DestroyRef).onDestroy(() => this.#life.unsubscribe());

    // A child whose load failed tries again on its next visit. A component is created anew for
    // that; for a route, whose injector stays, another URL is the best sign of one.
    if (isInComponent()) return;
    const onUrlChange = inject(ON_URL_CHANGE, { optional: true });
    const allowRetries = (): void => {
      if (this.#holds === undefined) for (const source of all) source.allowRetry();
    };
    const failures = engine.publisher.events.subscribe(() => {
      if (!all.some((source) => source.catalogs().some((catalog) => catalog.error()))) return;
      failures.unsubscribe();
      this.#life.add(onUrlChange?.(allowRetries));
    });
    this.#life.add(failures);
  }

  get isAlive(): boolean {
    return !this.#life.closed;
  }

  start(): void {
    if (this.#holds === undefined) this.#enter();
  }

  /** Holds the ancestors too. Gives the function that lets go. */
  hold(): () => void {
    const releaseParent = this.#parent?.hold();
    this.#holds = (this.#holds ?? 0) + 1;
    this.#enter();
    return () => {
      this.#holds = (this.#holds ?? 1) - 1;
      if (!this.#holds) this.#leave();
      releaseParent?.();
    };
  }

  #enter(): void {
    if (this.#releases || !this.isAlive) return;
    // Set first, as a loader may call back into the service.
    const releases: (() => void)[] = [];
    this.#releases = releases;
    for (const source of this.#held) releases.push(source.hold());
  }

  #leave(): void {
    const releases = this.#releases;
    this.#releases = undefined;
    releases?.forEach((release) => release());
  }
}

import {
  ErrorHandler,
  Injector,
  type Provider,
  computed,
  effect,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import { TRANSLATOR } from '../state/translator';
import type { TranslateFeature } from '../setup/config';
import { provideInitializer } from '../setup/provide-initializer';
import { provideOwnFormats } from './message-steps';
import { TIME_ZONE, type TimeZone } from './time-zone';
import { zoneClock } from './zone-clock';

type Choose = () => string | null | undefined;

function zoneNamed(id: string): TimeZone | RangeError {
  try {
    return { id, momentOf: zoneClock(id) };
  } catch (cause) {
    return new RangeError(
      `withTimeZone: "${id}" is not a time zone. Use an IANA name, such as "Europe/Berlin" or "UTC".`,
      { cause },
    );
  }
}

/** A zone that a signal or a function gives. */
class ChosenZone {
  readonly #injector = inject(Injector);
  readonly #choose: Choose;
  // Read on first use, as the function may inject what injects the service.
  readonly #id = computed(() => runInInjectionContext(this.#injector, this.#choose));
  readonly #zone = computed(() => {
    const id = this.#id();
    return id ? zoneNamed(id) : undefined;
  });
  /** The zones that remembered texts may have been formatted in. */
  readonly #used = new Set<unknown>();

  constructor(choose: Choose) {
    this.#choose = choose;
  }

  /** A bad zone counts as none, since an error in a pipe would cost the whole view. */
  current(): TimeZone | undefined {
    const zone = this.#zone();
    this.#used.add(zone);
    return zone instanceof Error ? undefined : zone;
  }

  /** Views and streams remember their texts, so they are told of a change. */
  follow(): void {
    const { engine } = inject(TRANSLATOR);
    effect(() => {
      const zone = this.#zone();
      untracked(() => {
        if ([...this.#used].some((used) => used !== zone)) {
          this.#used.clear();
          engine.change(() => engine.publisher.count('formats', 'content', 'revision'));
        }
        if (zone instanceof Error) this.#injector.get(ErrorHandler).handleError(zone);
      });
    });
  }
}

function fixedZone(id: string): Provider[] {
  const zone = zoneNamed(id);
  if (zone instanceof Error) throw zone;
  return [{ provide: TIME_ZONE, useValue: () => zone }];
}

function chosenZone(choose: Choose): Provider[] {
  const useFactory = (): (() => TimeZone | undefined) => {
    const chosen = inject(ChosenZone);
    return () => chosen.current();
  };
  return [
    { provide: ChosenZone, useFactory: () => new ChosenZone(choose) },
    { provide: TIME_ZONE, useFactory },
    provideInitializer(() => inject(ChosenZone).follow()),
  ];
}

/**
 * Sets the time zone of the locale pipes and of ICU messages. It takes an IANA name, a signal, or
 * a function that may call `inject` and read signals. Where that gives nothing, the platform's
 * zone counts.
 *
 * ```ts
 * provideTranslateService(config, withTimeZone('Europe/Berlin'));
 * ```
 */
export function withTimeZone(zone: string | (() => string | null | undefined)): TranslateFeature {
  return {
    providers: [
      typeof zone === 'function' ? chosenZone(zone) : fixedZone(zone),
      provideOwnFormats(),
    ],
  };
}

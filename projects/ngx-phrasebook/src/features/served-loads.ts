import { isPlatformServer } from '@angular/common';
import {
  Injectable,
  Injector,
  NgZone,
  PLATFORM_ID,
  type StateKey,
  TransferState,
  inject,
} from '@angular/core';
import { Observable, defer, race, retry, tap, throwError } from 'rxjs';
import type { Engine } from '../state/engine';
import { backOff, pauseAfter } from '../state/failures';
import type { TranslationRequest } from '../state/hooks';
import { TRANSLATOR } from '../state/translator';
import type { LoadWrapper } from './with-load-interceptor';

/** Each catalog that the server loaded, with the language that its service ended in. */
const LOADS = 'phrasebook:loads' as StateKey<[name: string, pageLang: string | undefined][]>;

function nameOf({ id = '?', scope = '', lang }: TranslationRequest): string {
  return `${id}:${scope}:${lang}`;
}

/** Whether the app has left the page's language, or a switch is waiting for this catalog. */
function hasMovedOn({ languages }: Engine, pageLang: string, lang: string): boolean {
  const others = languages.shown().filter((each) => each !== pageLang);
  const inForce = languages.inForce().lang ?? pageLang;
  return inForce !== pageLang || languages.withBaseLangs(others).includes(lang);
}

/**
 * The catalogs that a page was rendered with. If one failed in the browser, the page would change
 * to another language or to keys. So its load stays open, and is tried until it succeeds.
 */
@Injectable({ providedIn: 'root' })
class ServedLoads {
  readonly #state = inject(TransferState);
  readonly #zone = inject(NgZone);
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  /** On a server. */
  readonly #loaded = new Map<string, Engine>();
  /** In the browser, until each has arrived. */
  readonly #due = new Map(this.#state.get(LOADS, []));

  constructor() {
    if (!this.#onServer) return;
    this.#state.onSerialize(LOADS, () =>
      [...this.#loaded].map(([name, engine]): [string, string | undefined] => [
        name,
        engine.languages.current(),
      ]),
    );
  }

  wrap(engine: Engine, request: TranslationRequest, load: Observable<object>): Observable<object> {
    const name = nameOf(request);
    if (this.#onServer) return load.pipe(tap(() => this.#loaded.set(name, engine)));
    return load.pipe(
      tap(() => this.#due.delete(name)),
      retry({ delay: (error, count) => this.#nextAttempt(engine, request, error, count) }),
    );
  }

  /** Emits when the load is to be tried again, or fails if it is not. */
  #nextAttempt(
    engine: Engine,
    request: TranslationRequest,
    error: unknown,
    failures: number,
  ): Observable<void> {
    const { id, scope, lang } = request;
    const pageLang = this.#due.get(nameOf(request));
    // An optimized app's catalog that has its start is not loading, and is retried by `SecondStep`.
    const loading = engine
      .sources()
      .filter((source) => source.id === id && source.scope === scope)
      .map((source) => source.catalog(lang))
      .filter((catalog) => catalog.isLoading());
    if (!pageLang || !loading.length || hasMovedOn(engine, pageLang, lang)) {
      return throwError(() => error);
    }
    for (const catalog of loading) catalog.stall(error);
    const pause = Math.max(backOff(failures), pauseAfter(error, 0) ?? 0);
    return race(
      new Observable<void>((timer) =>
        engine.later(pause, () => this.#zone.run(() => timer.next())),
      ),
      engine.publisher.when(() => hasMovedOn(engine, pageLang, lang)),
    );
  }
}

export function createServedLoadsWrapper(): LoadWrapper {
  const injector = inject(Injector);
  const loads = inject(ServedLoads);
  return (request, next, isNested) =>
    isNested ? next() : loads.wrap(injector.get(TRANSLATOR).engine, request, defer(next));
}

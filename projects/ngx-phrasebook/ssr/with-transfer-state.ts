import { isPlatformServer } from '@angular/common';
import {
  ApplicationRef,
  InjectionToken,
  Injector,
  PLATFORM_ID,
  type StateKey,
  TransferState,
  inject,
  makeStateKey,
} from '@angular/core';
import {
  type TranslateFeature,
  type ɵLoadWrapper as LoadWrapper,
  type TranslationRequest,
  withLanguageSource,
  ɵNEEDS_WHOLE_CATALOGS as NEEDS_WHOLE_CATALOGS,
  ɵwithLoadWrapper as withLoadWrapper,
} from 'ngx-phrasebook';
import { of, tap, throwError } from 'rxjs';
import { DEPTH, readServerLanguage } from './hand-over-language';
import { isAbsent } from './is-absent';
import { RenderedPage } from './rendered-page';
import {
  type ServerRenderingOptions,
  TRANSFERS,
  withServerRendering,
} from './with-server-rendering';

/** `false` stands for a file that is absent. */
type Entry = object | false;
type KeyOf = (request: TranslationRequest, isNested: boolean) => StateKey<Entry>;

const NESTED = 'phrasebook:nested';

/** For each key, what every load under it has given. `undefined` cannot be handed over. */
const CLAIMS = new InjectionToken('TranslateTransferClaims', {
  factory: () => new Map<string, Map<TranslationRequest, Entry | undefined>>(),
});

function injectKeyOf(): KeyOf {
  const depth = inject(DEPTH);
  return (request, nested) => {
    const { id, scope, lang } = request;
    const owner = depth || nested ? `${NESTED}:${depth}${nested ? '+' : ''}` : 'phrasebook';
    return makeStateKey(`${owner}:${scope ? 'scope' : 'id'}:${id}:${lang}`);
  };
}

function hasFunctions(value: unknown): boolean {
  return typeof value === 'object' && value
    ? Object.values(value).some(hasFunctions)
    : typeof value === 'function';
}

function collect(state: TransferState, keyOf: KeyOf): LoadWrapper {
  const page = inject(RenderedPage);
  const all = inject(CLAIMS);
  return (request, next, isNested) => {
    if (request.id === undefined) return next();
    const key = keyOf(request, isNested);
    const claims = all.get(key) ?? new Map<TranslationRequest, Entry | undefined>();
    all.set(key, claims);
    page.carry(request, () => state.hasKey(key));

    const claim = (entry: Entry | undefined): void => {
      const entries = [...claims.set(request, entry).values()];
      // The browser could not tell two loaders of one name apart, so each has to load its own.
      const agree = entries.every(
        (each) => each === entry || JSON.stringify(each) === JSON.stringify(entry),
      );
      if (agree && entry !== undefined) state.set(key, entry);
      else state.remove(key);
    };
    return next().pipe(
      tap({
        // JSON would drop those messages, so the browser has to load such a catalog itself.
        next: (catalog) => claim(hasFunctions(catalog) ? undefined : catalog),
        // Any other failure may be the server's alone.
        error: (error) => claims.has(request) || claim(isAbsent(error) ? false : undefined),
      }),
    );
  };
}

function deliver(state: TransferState, keyOf: KeyOf): LoadWrapper {
  const injector = inject(Injector);
  let hydration: Promise<unknown> | undefined;
  let isHydrated = false;
  return (request, next, isNested) => {
    const key = keyOf(request, isNested);
    if (key.startsWith(NESTED)) {
      // What is left over must not reach the root of a route that is visited later.
      if (isHydrated) return next();
      hydration ??= injector
        .get(ApplicationRef)
        .whenStable()
        .then(() => (isHydrated = true));
    }
    const catalog = state.get(key, null);
    // Only once, so that `reloadLang` reaches the loader.
    state.remove(key);
    if (catalog === false)
      return throwError(() =>
        Object.assign(new Error('The server found no such file.'), { status: 404 }),
      );
    return catalog ? of(catalog) : next();
  };
}

function createInterceptor(): LoadWrapper {
  const create = isPlatformServer(inject(PLATFORM_ID)) ? collect : deliver;
  return create(inject(TransferState), injectKeyOf());
}

/**
 * Does what `withServerRendering` does, and hands the catalogs to the browser, so that hydration
 * neither fetches nor flashes. Use it on both sides.
 *
 * ```ts
 * provideTranslateService(config, withTransferState());
 * ```
 */
export function withTransferState(options?: ServerRenderingOptions): TranslateFeature {
  return {
    providers: [
      { provide: TRANSFERS, useValue: true },
      { provide: NEEDS_WHOLE_CATALOGS, useValue: true },
      ...withLoadWrapper(createInterceptor).providers,
      ...withServerRendering(options).providers,
      ...withLanguageSource('server', readServerLanguage).providers,
    ],
  };
}

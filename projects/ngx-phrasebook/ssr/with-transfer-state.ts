import { isPlatformServer } from '@angular/common';
import {
  Injector,
  PLATFORM_ID,
  REQUEST,
  type StateKey,
  TransferState,
  inject,
  makeStateKey,
  provideEnvironmentInitializer,
} from '@angular/core';
import {
  type TranslateFeature,
  TranslateService,
  type TranslationLoadInterceptor,
  type TranslationRequest,
  withLanguageSource,
  withLoadInterceptor,
} from 'ngx-phrasebook';
import { of, tap, throwError } from 'rxjs';
import { withServerRendering } from './with-server-rendering';

const LANG = 'phrasebook:lang' as StateKey<string | null>;

function keyOf({ id, scope, lang }: TranslationRequest): StateKey<object | false> {
  return makeStateKey(`phrasebook:${scope ? 'scope' : 'id'}:${id}:${lang}`);
}

function hasFunctions(value: unknown): boolean {
  return typeof value === 'object' && value
    ? Object.values(value).some(hasFunctions)
    : typeof value === 'function';
}

function isAbsent(error?: { status?: number; cause?: { status?: number } }): boolean {
  return (error?.status ?? error?.cause?.status) === 404;
}

function collect(state: TransferState): TranslationLoadInterceptor {
  return (request, next) =>
    request.id === undefined
      ? next()
      : next({ transferCache: false }).pipe(
          tap({
            next: (catalog) => {
              // JSON would drop those messages, so the browser has to load such a catalog itself.
              if (!hasFunctions(catalog)) state.set(keyOf(request), catalog);
            },
            // Any other failure may be the server's alone.
            error: (error) => isAbsent(error) && state.set(keyOf(request), false),
          }),
        );
}

function deliver(state: TransferState): TranslationLoadInterceptor {
  return (request, next) => {
    const catalog = state.get(keyOf(request), null);
    // Only once, so that `reloadLang` reaches the loader.
    state.remove(keyOf(request));
    if (catalog === false)
      return throwError(() =>
        Object.assign(new Error('The server found no such file.'), { status: 404 }),
      );
    return catalog ? of(catalog) : next();
  };
}

function createInterceptor(): TranslationLoadInterceptor {
  return (isPlatformServer(inject(PLATFORM_ID)) ? collect : deliver)(inject(TransferState));
}

function recordLanguage(): void {
  // A prerendered page was made for no visitor, so its language says nothing about this one.
  if (!inject(REQUEST, { optional: true })) return;
  const injector = inject(Injector);
  inject(TransferState).onSerialize(LANG, () => injector.get(TranslateService).lang());
}

/**
 * Makes server rendering wait for the catalogs, and hands them and the language to the browser, so
 * that hydration neither fetches nor flashes. Use it on both sides.
 *
 * ```ts
 * provideTranslateService(config, withTransferState());
 * ```
 */
export function withTransferState(): TranslateFeature {
  return {
    providers: [
      ...withLoadInterceptor(createInterceptor).providers,
      ...withServerRendering().providers,
      ...withLanguageSource('server', () => inject(TransferState).get(LANG, null)).providers,
      provideEnvironmentInitializer(recordLanguage),
    ],
  };
}

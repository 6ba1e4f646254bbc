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
import { of, tap } from 'rxjs';
import { withServerRendering } from './with-server-rendering';

const LANG = 'phrasebook:lang' as StateKey<string | null>;

function keyOf({ id, scope, lang }: TranslationRequest): StateKey<object> {
  return makeStateKey(`phrasebook:${scope ? 'scope' : 'id'}:${id}:${lang}`);
}

function hasFunctions(value: unknown): boolean {
  return typeof value === 'object' && value
    ? Object.values(value).some(hasFunctions)
    : typeof value === 'function';
}

function collect(state: TransferState): TranslationLoadInterceptor {
  return (request, next) =>
    request.id === undefined
      ? next()
      : next({ transferCache: false }).pipe(
          tap((catalog) => {
            // JSON would drop those messages, so the browser has to load such a catalog itself.
            if (!hasFunctions(catalog)) state.set(keyOf(request), catalog);
          }),
        );
}

function deliver(state: TransferState): TranslationLoadInterceptor {
  return (request, next) => {
    const catalog = state.get(keyOf(request), null);
    // Only once, so that `reloadLang` reaches the loader.
    state.remove(keyOf(request));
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

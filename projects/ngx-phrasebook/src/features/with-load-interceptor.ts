import { InjectionToken, inject } from '@angular/core';
import type { TranslationLoadInterceptor } from '../state/hooks';
import type { TranslateFeature } from '../setup/config';
import { LOAD_HOOK } from '../setup/create-root';

const INTERCEPTORS = new InjectionToken<TranslationLoadInterceptor[]>('TranslateInterceptors');

function chain(): TranslationLoadInterceptor {
  return inject(INTERCEPTORS).reduce(
    (outer, inner) => (request, next) =>
      outer(request, (first) => inner(request, (second) => next({ ...first, ...second }))),
  );
}

/**
 * Wraps every load of a root and its children, whichever loader makes it. `create` runs once, in an
 * injection context. The first interceptor is the outermost.
 *
 * ```ts
 * withLoadInterceptor(() => ({ lang }, next) => next().pipe(tap(() => console.log(lang))));
 * ```
 */
export function withLoadInterceptor(create: () => TranslationLoadInterceptor): TranslateFeature {
  return {
    providers: [
      { provide: INTERCEPTORS, multi: true, useFactory: create },
      { provide: LOAD_HOOK, useFactory: chain },
    ],
  };
}

import { InjectionToken, inject } from '@angular/core';
import type { TranslationLoadInterceptor } from '../state/hooks';
import type { TranslateFeature } from '../setup/config';
import { LOAD_HOOK } from '../setup/create-root';
import { ROOT_CONFIG } from '../setup/provide-translate-service';

const INTERCEPTORS = new InjectionToken<TranslationLoadInterceptor[]>('TranslateInterceptors');

function chain(): TranslationLoadInterceptor {
  const isRoot = inject(ROOT_CONFIG, { self: true, optional: true });
  const inherited = isRoot ? null : inject(LOAD_HOOK, { skipSelf: true, optional: true });
  return [...(inherited ? [inherited] : []), ...inject(INTERCEPTORS)].reduce(
    (outer, inner) => (request, next) =>
      outer(request, (first) => inner(request, (second) => next({ ...first, ...second }))),
  );
}

/**
 * Wraps every load of a root or child and its descendants, whichever loader makes it. `create` runs
 * once, in an injection context. The first interceptor is the outermost, and a parent's comes first.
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

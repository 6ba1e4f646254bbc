import { InjectionToken, Injector, inject } from '@angular/core';
import type { TranslationLoadInterceptor, TranslationRequest } from '../state/hooks';
import type { SourceOptions } from '../state/source';
import { TRANSLATOR } from '../state/translator';
import type { TranslateFeature } from '../setup/config';
import { LOAD_HOOK } from '../setup/create-root';
import { ROOT_CONFIG } from '../setup/provide-translate-service';

const INTERCEPTORS = new InjectionToken<TranslationLoadInterceptor[]>('TranslateInterceptors');

const NESTED = /* @__PURE__ */ Symbol();

/** Whether a load is for a second root or an isolated child, below the interceptor's own service. */
export function isNested(request: TranslationRequest): boolean {
  return NESTED in request;
}

function chain(): TranslationLoadInterceptor {
  const isRoot = inject(ROOT_CONFIG, { self: true, optional: true });
  const inherited = isRoot ? null : inject(LOAD_HOOK, { skipSelf: true, optional: true });
  const injector = inject(Injector);
  const own = inject(INTERCEPTORS).reduce(
    (outer, inner) => (request, next) =>
      outer(request, (first) => inner(request, (second) => next({ ...first, ...second }))),
  );
  // A source calls the hook as a method of its options, which tells whose load it is.
  return function (this: SourceOptions, request, next) {
    const sources = injector.get(TRANSLATOR, null)?.engine.sources();
    const isForeign = sources?.every((source) => source.options() !== this);
    const seen = isForeign ? { ...request, [NESTED]: true } : request;
    return inherited
      ? inherited.call(this, request, (first) =>
          own(seen, (second) => next({ ...first, ...second })),
        )
      : own(seen, next);
  };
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

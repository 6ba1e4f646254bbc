import { InjectionToken, Injector, inject } from '@angular/core';
import type { Observable } from 'rxjs';
import type { TranslateFeature } from '../setup/config';
import { LOAD_HOOK } from '../setup/create-root';
import { ROOT_CONFIG } from '../setup/provide-translate-service';
import type {
  LoadHook,
  RunLoader,
  TranslationLoadInterceptor,
  TranslationRequest,
} from '../state/hooks';
import { TRANSLATOR } from '../state/translator';

/**
 * An interceptor of the library's own. A load is "nested" if it is for a second root or an isolated
 * child below the interceptor's service, whose languages and catalogs are its own.
 */
export type LoadWrapper = (
  request: TranslationRequest,
  next: RunLoader,
  isNested: boolean,
) => Observable<object>;

const WRAPPERS = new InjectionToken<LoadWrapper[]>('TranslateInterceptors');

/** Set where an interceptor may change or keep a catalog, and so has to be given all of it. */
export const NEEDS_WHOLE_CATALOGS = new InjectionToken<true>('TranslateNeedsWholeCatalogs');

function compose<Extra>(
  outer: (request: TranslationRequest, next: RunLoader, extra: Extra) => Observable<object>,
  inner: typeof outer,
): typeof outer {
  return (request, next, extra) =>
    outer(request, (first) => inner(request, (own) => next({ ...first, ...own }), extra), extra);
}

function createHook(): LoadHook {
  const isRoot = inject(ROOT_CONFIG, { self: true, optional: true });
  const inherited = isRoot ? null : inject(LOAD_HOOK, { skipSelf: true, optional: true });
  const injector = inject(Injector);
  const wrap = inject(WRAPPERS).reduce(compose);
  const own: LoadHook = (request, next, engine) => {
    const ownEngine = injector.get(TRANSLATOR, null)?.engine ?? engine;
    return wrap(request, next, engine !== ownEngine);
  };
  return inherited ? compose(inherited, own) : own;
}

/** As `withLoadInterceptor`, for a function that leaves the catalogs as they are. */
export function withLoadWrapper(create: () => LoadWrapper): TranslateFeature {
  return {
    providers: [
      { provide: WRAPPERS, multi: true, useFactory: create },
      { provide: LOAD_HOOK, useFactory: createHook },
    ],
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
  const createWrapper = (): LoadWrapper => {
    const intercept = create();
    return (request, next) => intercept(request, next);
  };
  return {
    providers: [
      ...withLoadWrapper(createWrapper).providers,
      { provide: NEEDS_WHOLE_CATALOGS, useValue: true },
    ],
  };
}

import { InjectionToken, Injector, inject } from '@angular/core';
import { type Observable, map } from 'rxjs';
import { copy } from '../catalog/merge';
import type { TranslationObject } from '../catalog/types';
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
const OUTER_WRAPPER = new InjectionToken<LoadWrapper>('TranslateOuterInterceptor');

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
  const own = { self: true, optional: true };
  const wrappers = [inject(OUTER_WRAPPER, own) ?? [], inject(WRAPPERS, own) ?? []].flat();
  const wrap = wrappers.reduce(compose);
  const hook: LoadHook = (request, next, engine) => {
    const ownEngine = injector.get(TRANSLATOR, null)?.engine ?? engine;
    return wrap(request, next, engine !== ownEngine);
  };
  return inherited ? compose(inherited, hook) : hook;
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

/** The same around all the others, for a function that must see only the failures that they leave. */
export function withOuterLoadWrapper(create: () => LoadWrapper): TranslateFeature {
  return {
    providers: [
      { provide: OUTER_WRAPPER, useFactory: create },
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
    // It may edit the catalog, and an imported one is the same object for every request of a server.
    return (request, next) =>
      intercept(request, (context) =>
        next(context).pipe(map((texts) => copy(texts as TranslationObject))),
      );
  };
  return {
    providers: [
      ...withLoadWrapper(createWrapper).providers,
      { provide: NEEDS_WHOLE_CATALOGS, useValue: true },
    ],
  };
}

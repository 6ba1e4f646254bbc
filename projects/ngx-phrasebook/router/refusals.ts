import { Injector, type ProviderToken, inject } from '@angular/core';
import type { CanMatch, CanMatchFn, GuardResult, Route } from '@angular/router';
import { isObservable, tap } from 'rxjs';
import { MATCH_LISTENER } from './match-listener';

type Guard = NonNullable<Route['canMatch']>[number];

/** As in the router, a guard is a function, or the token of a function or of an object. */
function resolve(guard: Guard): CanMatchFn {
  const token = guard as ProviderToken<CanMatch | CanMatchFn>;
  const found = inject(Injector).get(token, null) ?? (guard as CanMatchFn);
  return typeof found === 'function' ? found : found.canMatch.bind(found);
}

/**
 * When `:user` turns `/de/ueber-uns` down, the router goes on to `about`, so the segment must be
 * read anew as a literal. The router has no event for that, so the guard itself reports it.
 */
export function reportingRefusal(guard: Guard, route: object): CanMatchFn {
  return (...args) => {
    const result = resolve(guard)(...args);
    const listener = inject(MATCH_LISTENER, { optional: true });
    if (!listener) return result;
    const report = (answer: GuardResult): GuardResult => {
      if (answer === false) listener.onRefusal(route);
      return answer;
    };
    if (isObservable(result)) return result.pipe(tap(report));
    return isPromise(result) ? result.then(report) : report(result);
  };
}

function isPromise<T>(value: T | Promise<T>): value is Promise<T> {
  return typeof (value as Promise<T> | undefined)?.then === 'function';
}

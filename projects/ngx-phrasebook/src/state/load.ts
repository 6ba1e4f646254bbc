import { Observable, type Subscription, map } from 'rxjs';
import { assertGroup } from '../catalog/shape';
import type { TranslationObject } from '../catalog/types';
import type { LanguageConfig } from './config';
import { pauseAfter } from './failures';

/**
 * One request, with its retries and time limit. It gives at least one catalog or fails, whatever
 * `open` does. RxJS's `retry` and `timeout` would bring its schedulers into every bundle.
 */
export function load(
  open: () => Observable<unknown>,
  { retry = 0, timeout }: LanguageConfig = {},
): Observable<TranslationObject> {
  return new Observable((request) => {
    let retries = 0;
    let answered = false;
    let attempt: Subscription | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const stop = (): void => {
      clearTimeout(timer);
      attempt?.unsubscribe();
    };
    const fail = (cause: unknown): void => {
      stop();
      const pause = answered || retries >= retry ? undefined : pauseAfter(cause, retries++);
      if (pause) timer = setTimeout(start, pause);
      else request.error(cause);
    };
    const start = (): void => {
      if (timeout) timer = setTimeout(fail, timeout, new Error(`No answer within ${timeout} ms.`));
      attempt = new Observable((each) => open().subscribe(each)).subscribe({
        next: (value) => {
          clearTimeout(timer);
          answered = true;
          request.next(value);
        },
        error: fail,
        complete: () =>
          answered ? request.complete() : fail(new Error('The loader ended without a catalog.')),
      });
    };
    start();
    return stop;
  }).pipe(
    map((value) => {
      assertGroup(value);
      return value;
    }),
  );
}

import { Observable, type Subscriber, Subscription } from 'rxjs';
import { assertGroup } from '../catalog/shape';
import type { LanguageConfig } from './config';

/** A file that is absent or forbidden will be so on the next attempt too. */
export function isFinal(error: unknown): boolean {
  const failure = error as { status?: number; cause?: { status?: number } } | undefined;
  return [401, 403, 404, 410].includes(failure?.status ?? failure?.cause?.status ?? 0);
}

function after(owner: Subscription, ms: number, run: () => void): () => void {
  const timer = setTimeout(run, ms);
  const clear = (): void => clearTimeout(timer);
  owner.add(clear);
  return clear;
}

function attemptLoad(
  request: Subscriber<object>,
  open: () => Observable<unknown>,
  config: LanguageConfig,
  attempts: number,
): void {
  const attempt = new Subscription();
  let answered = false;
  const error = (cause: unknown): void => {
    if (attempt.closed) return;
    attempt.unsubscribe();
    if (answered || attempts >= (config.retry ?? 0) || isFinal(cause)) return request.error(cause);
    after(request, Math.min(250 * 2 ** attempts, 4000), () =>
      attemptLoad(request, open, config, attempts + 1),
    );
  };
  const guard = (run: () => void): void => {
    try {
      if (!attempt.closed) run();
    } catch (cause) {
      error(cause);
    }
  };
  request.add(attempt);
  const { timeout } = config;
  const stopClock = timeout
    ? after(attempt, timeout, () => error(new Error(`No answer within ${timeout} ms.`)))
    : undefined;
  guard(() =>
    attempt.add(
      open().subscribe({
        next: (value) =>
          guard(() => {
            stopClock?.();
            assertGroup(value);
            answered = true;
            request.next(value);
          }),
        error,
        complete: () =>
          answered ? request.complete() : error(new Error('The loader ended without a catalog.')),
      }),
    ),
  );
}

/** Runs a loader under the retry and time limits. It uses no operators, to keep the bundle small. */
export function requestCatalog(
  open: () => Observable<unknown>,
  config: LanguageConfig,
): Observable<object> {
  return new Observable((request) => attemptLoad(request, open, config, 0));
}

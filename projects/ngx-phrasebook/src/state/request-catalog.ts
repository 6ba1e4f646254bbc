import { type Observable, Subscription } from 'rxjs';
import type { LanguageConfig } from './config';

/** A file that is absent or forbidden will be so on the next attempt too. */
function isFinal(error: unknown): boolean {
  const failure = error as { status?: number; cause?: { status?: number } } | undefined;
  return [401, 403, 404, 410].includes(failure?.status ?? failure?.cause?.status ?? 0);
}

/**
 * Runs a loader under the retry and time limits. However it fails, `fail` is called once. What
 * `accept` throws counts as a failure. It uses no RxJS operators, to keep them out of the bundle.
 */
export function requestCatalog(
  request: Subscription,
  open: () => Observable<unknown>,
  config: LanguageConfig,
  accept: (value: unknown) => void,
  fail: (cause: unknown) => void,
  attempts = 0,
): void {
  const attempt = new Subscription();
  const after = (owner: Subscription, ms: number, run: () => void): (() => void) => {
    const timer = setTimeout(run, ms);
    const clear = (): void => clearTimeout(timer);
    owner.add(clear);
    return clear;
  };
  let answered = false;
  const error = (cause: unknown): void => {
    if (attempt.closed) return;
    attempt.unsubscribe();
    if (answered || attempts >= (config.retry ?? 0) || isFinal(cause)) return fail(cause);
    after(request, Math.min(250 * 2 ** attempts, 4000), () =>
      requestCatalog(request, open, config, accept, fail, attempts + 1),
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
            accept(value);
            answered = true;
          }),
        error,
        complete: () => answered || error(new Error('The loader ended without a catalog.')),
      }),
    ),
  );
}

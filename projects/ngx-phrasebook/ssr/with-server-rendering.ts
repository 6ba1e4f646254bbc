import { isPlatformServer } from '@angular/common';
import { PLATFORM_ID, PendingTasks, inject } from '@angular/core';
import {
  type TranslateFeature,
  type TranslationLoadInterceptor,
  withLoadInterceptor,
} from 'ngx-phrasebook';
import { defer, tap, throwError, timeout } from 'rxjs';

/** Less than the 10 seconds after which a page stops waiting, so that a fallback can step in. */
const LIMIT = 9_000;

function holdRendering(): TranslationLoadInterceptor {
  if (!isPlatformServer(inject(PLATFORM_ID))) return (_, next) => next();
  const tasks = inject(PendingTasks);
  const giveUp = throwError(() => new Error(`No answer within ${LIMIT} ms on the server.`));
  return (_, next) =>
    defer(() => {
      const done = tasks.add();
      return next().pipe(
        timeout({ first: LIMIT, with: () => giveUp }),
        tap({ next: done, finalize: done }),
      );
    });
}

/**
 * Makes server rendering and prerendering wait for every catalog, with or without zone.js. A load
 * that takes over 9 seconds fails. `withTransferState` includes this.
 *
 * ```ts
 * provideTranslateService(config, withServerRendering());
 * ```
 */
export function withServerRendering(): TranslateFeature {
  return withLoadInterceptor(holdRendering);
}

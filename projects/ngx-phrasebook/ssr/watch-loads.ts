import { ErrorHandler, Injector, PendingTasks, inject } from '@angular/core';
import {
  type ɵLoadOutcome as LoadOutcome,
  TranslateService,
  TranslationLoadError,
  type ɵLoadWrapper as LoadWrapper,
  type TranslationRequest,
  ɵinjectLoadWatch as injectLoadWatch,
} from 'ngx-phrasebook';
import { defer, tap, throwError, timeout } from 'rxjs';
import { isAbsent } from './is-absent';
import { type Fault, RenderedPage } from './rendered-page';

/** Less than the 10 seconds after which a page stops waiting, so that a fallback can step in. */
const LIMIT = 9_000;

interface Load {
  readonly request: TranslationRequest;
  /** Absent for a nested service, whose reads cannot be seen from here. */
  readonly outcome?: () => LoadOutcome;
  error?: TranslationLoadError;
}

/** A nested service is taken to show keys when a loader has given it no language at all. */
function hasOtherLanguage({ request }: Load, loads: readonly Load[]): boolean {
  return loads.some(
    ({ request: other, outcome, error }) =>
      !error && !outcome && other.id === request.id && other.scope === request.scope,
  );
}

/** The server's interceptor: holds the render for each load, and reports on it to the page. */
export function watchLoads(fails: boolean, transfers: boolean): LoadWrapper {
  const injector = inject(Injector);
  const tasks = inject(PendingTasks);
  const page = inject(RenderedPage);
  const watch = injectLoadWatch();
  const loads: Load[] = [];
  let i18n: TranslateService | undefined;

  const log = ({ request }: Load, error: TranslationLoadError): void => {
    if (page.isNews(request)) injector.get(ErrorHandler, new ErrorHandler()).handleError(error);
  };

  const faultsOf = (load: Load): Fault[] => {
    const outcome = load.outcome?.();
    const error = outcome ? outcome.error : load.error;
    if (!error) return [];
    // A compiler fails after the interceptors have seen the catalog.
    if (!load.error && !loads.some((each) => each.error)) log(load, error);
    const { lang, id } = load.request;
    const showsKeys = outcome ? outcome.showsKeys : !hasOtherLanguage(load, loads);
    const isReplaced = !!outcome?.isReplaced;
    const isLost = id === '' && !!outcome && !isInUse(lang);
    // A scope that is not translated yet reads the same on every visit.
    if (isAbsent(error) && !showsKeys && !isLost && !isReplaced) return [];
    return [{ message: error.message, showsKeys, isReplaced, fails }];
  };

  const isInUse = (lang: string): boolean =>
    [i18n?.lang(), i18n?.getFallbackLang()].some((each) => `${each}-`.startsWith(`${lang}-`));

  page.add({
    lang: () => i18n?.lang() ?? i18n?.getFallbackLang() ?? null,
    faults: () => loads.flatMap(faultsOf),
  });

  const giveUp = throwError(() => new Error(`No answer within ${LIMIT} ms on the server.`));
  return (request, next, isNested) =>
    defer(() => {
      i18n ??= injector.get(TranslateService);
      const load: Load = { request, outcome: isNested ? undefined : watch(request) };
      loads.push(load);
      const fail = (cause: unknown): void => {
        const { lang, scope } = request;
        load.error =
          cause instanceof TranslationLoadError
            ? cause
            : new TranslationLoadError(lang, scope, cause);
        log(load, load.error);
      };
      const addPreloadHint = (url: string): void => page.hint(request, url);
      // A loader without a name can be handed over only by Angular's own cache.
      const isLeftToAngular = transfers && request.id === undefined;
      const done = tasks.add();
      return next(isLeftToAngular ? undefined : { transferCache: false, addPreloadHint }).pipe(
        timeout({ first: LIMIT, with: () => giveUp }),
        tap({ next: done, error: fail, finalize: done }),
      );
    });
}

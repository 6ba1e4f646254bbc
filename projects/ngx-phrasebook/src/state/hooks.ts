import type { Observable } from 'rxjs';
import type { TranslateLoaderContext } from '../plugins/translate-loader';

/** A catalog that is about to be loaded. */
export interface TranslationRequest {
  readonly lang: string;
  readonly scope?: string;
  /** Names the loader in every run of the app: `''` for the root's. A child's may have no name. */
  readonly id?: string;
}

/** Wraps a load, its retries included. `next` runs the loader, and can add to its context. */
export type TranslationLoadInterceptor = (
  request: TranslationRequest,
  next: (context?: TranslateLoaderContext) => Observable<object>,
) => Observable<object>;

/** Where features take part in a root's work. The code behind each is bundled only with them. */
export interface RootHooks {
  /** The languages to try when the first one fails, given the usual ones. */
  readonly rescue?: ((failed: string, usual: readonly string[]) => readonly string[]) | null;
  /** Runs a timer that does not keep the app from being stable. Gives the function that stops it. */
  readonly later: (ms: number, run: () => void) => () => void;
}

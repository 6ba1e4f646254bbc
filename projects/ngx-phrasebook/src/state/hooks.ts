import type { Observable } from 'rxjs';
import type { TranslateLoaderContext } from '../plugins/translate-loader';

/** A catalog that is about to be loaded. */
export interface TranslationRequest {
  readonly lang: string;
  readonly scope?: string;
  /** Names the loader in every run of the app: `''` for the root's. A child's may have no name. */
  readonly id?: string;
}

export type RunLoader = (context?: TranslateLoaderContext) => Observable<object>;

/** Wraps a load, its retries included. `next` runs the loader, and can add to its context. */
export type TranslationLoadInterceptor = (
  request: TranslationRequest,
  next: (context?: TranslateLoaderContext) => Observable<object>,
) => Observable<object>;

/** All the interceptors of an injector, as one. `engine` is the one that makes the request. */
export type LoadHook = (
  request: TranslationRequest,
  next: RunLoader,
  engine: object,
) => Observable<object>;

/** Runs a timer that does not keep the app from being stable. Gives the function that stops it. */
export type Timer = (ms: number, run: () => void) => () => void;

/** The languages to try when the first one fails, given the usual ones. */
export type RescueStrategy = (failed: string, usual: readonly string[]) => readonly string[];

/** What an engine needs from the app around it. */
export interface RootHooks {
  readonly rescue?: RescueStrategy | null;
  readonly later: Timer;
  /** Runs a function once Angular has run the effects and checked the views that are due. */
  readonly afterChangeDetection: (run: () => void) => void;
}

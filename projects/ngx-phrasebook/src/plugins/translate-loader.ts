import { Observable } from 'rxjs';
import type { TranslationObject } from '../catalog/types';

/** What a loader is told besides the language. */
export interface TranslateLoaderContext {
  /** The name of the scope whose catalog is wanted, if any. */
  readonly scope?: string;
  /** `false` when the catalog is handed to the browser anyway: pass it on to `HttpClient`. */
  readonly transferCache?: false;
  /** On a server: call it with each URL that the browser will fetch, to get a preload hint for it. */
  readonly addPreloadHint?: (url: string) => void;
}

/**
 * Fetches the catalog of a language. It may emit again with a fresher catalog, and reports a
 * failure on the error channel.
 */
export abstract class TranslateLoader<T extends object = object> {
  abstract getTranslation(lang: string, context?: TranslateLoaderContext): Observable<T>;
}

/** The loader of an app that sets none: each language starts empty. */
export class TranslateDefaultLoader implements TranslateLoader<TranslationObject> {
  getTranslation(): Observable<TranslationObject> {
    return new Observable((subscriber) => {
      subscriber.next({});
      subscriber.complete();
    });
  }
}

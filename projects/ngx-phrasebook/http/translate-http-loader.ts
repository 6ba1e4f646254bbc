import { type HttpClient, HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import {
  type TranslateLoader,
  type TranslateLoaderContext,
  TranslationLoadError,
  type TranslationObject,
  mergeCatalogs,
} from 'ngx-phrasebook';
import { type Observable, catchError, combineLatest, defer, map, of } from 'rxjs';
import { catalogUrl, withQuery } from './catalog-url';
import type { TranslateHttpLocation, TranslateHttpOptions } from './options';
import { HtmlPageError, readCatalog } from './read-catalog';
import { SharedRequests } from './shared-requests';

function injectRequests(): SharedRequests {
  try {
    return inject(SharedRequests);
  } catch {
    // Made with `new` outside a provider's factory, a loader has no app to share with.
    return new SharedRequests();
  }
}

function describe(cause: unknown): string {
  if (cause instanceof HttpErrorResponse) {
    return cause.status ? `The server answered ${cause.status}.` : 'The request got no answer.';
  }
  const message = cause instanceof Error ? cause.message : String(cause);
  return cause instanceof SyntaxError ? `The file cannot be parsed: ${message}` : message;
}

/**
 * Loads `<prefix><lang><suffix>` with Angular's `HttpClient`.
 *
 * ```ts
 * { provide: TranslateLoader, useFactory: () => new TranslateHttpLoader(inject(HttpClient), 'i18n/') }
 * ```
 */
export class TranslateHttpLoader implements TranslateLoader<TranslationObject> {
  readonly #http: HttpClient;
  readonly #options: TranslateHttpOptions;
  readonly #requests = injectRequests();

  constructor(
    http: HttpClient,
    public prefix = '/assets/i18n/',
    public suffix = '.json',
    options: TranslateHttpOptions = {},
  ) {
    this.#http = http;
    this.#options = options;
  }

  getTranslation(lang: string, context?: TranslateLoaderContext): Observable<TranslationObject> {
    const { locations } = this.#options;
    const files = (locations?.length ? locations : [this.prefix]).map((location) =>
      this.#load(typeof location === 'string' ? { prefix: location } : location, lang, context),
    );
    return files.length > 1
      ? combineLatest(files).pipe(map((catalogs) => mergeCatalogs(...catalogs)))
      : files[0];
  }

  #load(
    { prefix, suffix = this.suffix, optional }: TranslateHttpLocation,
    lang: string,
    { scope, transferCache }: TranslateLoaderContext = {},
  ): Observable<TranslationObject> {
    const { version, parse } = this.#options;
    let url = prefix;
    return defer(() => {
      url = catalogUrl(prefix, suffix, lang, scope);
      if (version !== undefined) url = withQuery(url, 'v', version);
      return this.#requests.get(url, this, () => this.#send(url, transferCache));
    }).pipe(
      map((body) => readCatalog(body, url, parse)),
      catchError((cause: unknown) => {
        this.#requests.forget(url);
        // An optional file that is there but broken is still a mistake to report.
        if (optional && (cause instanceof HttpErrorResponse || cause instanceof HtmlPageError)) {
          return of({});
        }
        throw new TranslationLoadError(lang, scope, cause, `${url}: ${describe(cause)}`);
      }),
    );
  }

  /** Asks for text, which `HttpTestingController` can also make from a plain object. */
  #send(url: string, transferCache?: false): Observable<unknown> {
    const target = this.#options.enforceLoading
      ? withQuery(url, 'enforceLoading', Date.now())
      : url;
    return this.#http
      .get(target, { responseType: 'text', observe: 'response', transferCache })
      .pipe(map((response) => (response instanceof HttpResponse ? response.body : response)));
  }
}

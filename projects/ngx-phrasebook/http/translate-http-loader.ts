import { type HttpClient, HttpErrorResponse, HttpResponse } from '@angular/common/http';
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
import { injectServerRender } from './server-render';
import { SharedRequests } from './shared-requests';

// The statuses that tell the engine that another attempt would end the same way.
const ANSWERED = 200;
const REFUSED = 400;

const SKIPPED = Symbol();

/** Object stores answer 401 or 403 for a file that they do not have. */
const NO_FILE = [401, 403, 404, 410];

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
  readonly #requests: SharedRequests;
  readonly #server = injectServerRender();

  constructor(
    http: HttpClient,
    public prefix = '/assets/i18n/',
    public suffix = '.json',
    options: TranslateHttpOptions = {},
  ) {
    this.#http = http;
    this.#options = options;
    this.#requests = new SharedRequests(http);
  }

  getTranslation(lang: string, context?: TranslateLoaderContext): Observable<TranslationObject> {
    const { locations } = this.#options;
    const places = (locations?.length ? locations : [this.prefix]).map(
      (location): TranslateHttpLocation =>
        typeof location === 'string' ? { prefix: location } : location,
    );
    this.#server?.expect(
      places.map(({ prefix, suffix = this.suffix }) => ({ prefix, suffix, lang })),
    );
    const files = places.map((place) => this.#load(place, lang, context));
    return files.length > 1
      ? combineLatest(files).pipe(map((catalogs) => mergeCatalogs(...catalogs)))
      : files[0];
  }

  #load(
    { prefix, suffix = this.suffix, optional }: TranslateHttpLocation,
    lang: string,
    { scope, transferCache, addPreloadHint }: TranslateLoaderContext = {},
  ): Observable<TranslationObject> {
    const { version, parse, enforceLoading } = this.#options;
    let url = prefix;
    const failure = (cause: unknown, status?: number): TranslationLoadError =>
      Object.assign(
        new TranslationLoadError(lang, scope, cause, `${url}: ${describe(cause)}`),
        status && { status },
      );

    const read = (body: unknown): TranslationObject => {
      try {
        const catalog = readCatalog(body, url, parse);
        if (!enforceLoading) addPreloadHint?.(url);
        return catalog;
      } catch (cause) {
        this.#requests.forget(url);
        // An optional file that is there but broken is still a mistake to report.
        if (optional && cause instanceof HtmlPageError) return {};
        throw failure(cause, ANSWERED);
      }
    };
    const skip = (cause: unknown): Observable<typeof SKIPPED> => {
      if (!optional) throw failure(cause);
      if (!NO_FILE.includes((cause as HttpErrorResponse | undefined)?.status ?? 0))
        console.warn(`${failure(cause).message} The optional file is skipped.`);
      return of(SKIPPED);
    };
    const toCatalog = (answer: Observable<unknown>): Observable<TranslationObject> =>
      answer.pipe(
        catchError(skip),
        map((body) => (body === SKIPPED ? {} : read(body))),
      );

    return defer(() => {
      try {
        url = catalogUrl(prefix, suffix, lang, scope);
      } catch (cause) {
        throw failure(cause, REFUSED);
      }
      if (version !== undefined) url = withQuery(url, 'v', version);
      const text = this.#server?.read(url, Boolean(enforceLoading));
      if (text) return toCatalog(text);
      if (this.#server?.declines()) return of({});
      // A scope's catalog outlives its loader, so it is asked for again only to be replaced.
      const fresh = Boolean(scope || enforceLoading);
      return toCatalog(this.#requests.get(url, fresh, () => this.#send(url, transferCache)));
    });
  }

  /** Asks for text, which `HttpTestingController` can also make from a plain object. */
  #send(url: string, transferCache?: false): Observable<unknown> {
    const target = this.#options.enforceLoading
      ? withQuery(url, 'enforceLoading', Date.now())
      : url;
    const send = (to: string, headers?: Record<string, string>): Observable<unknown> =>
      this.#http
        .get(to, { responseType: 'text', observe: 'response', transferCache, headers })
        .pipe(map((response) => (response instanceof HttpResponse ? response.body : response)));
    return this.#server ? this.#server.send(target, send) : send(target);
  }
}

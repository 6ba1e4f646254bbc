import { DOCUMENT, PlatformLocation, isPlatformServer } from '@angular/common';
import { HttpErrorResponse } from '@angular/common/http';
import { InjectionToken, PLATFORM_ID, REQUEST, RESPONSE_INIT, inject } from '@angular/core';
import { ɵforbidCaching as forbidCaching } from 'ngx-phrasebook';
import { type Observable, catchError, of, throwError } from 'rxjs';
import { TRANSLATE_FILE_READER } from './file-reader';

declare const ngServerMode: boolean | undefined;

/** Marks a server's requests. It outlasts a redirect. A visitor could send it too. */
const MARK = 'X-Phrasebook-Catalog';
const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/\/)/i;

/** What the loaders of one render have found out about its page. */
const PAGE = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'TranslatePage' : '',
  { factory: () => ({ replacesFile: !!inject(REQUEST, { optional: true })?.headers.has(MARK) }) },
);

/** The file that a loader wants. */
export interface CatalogFile {
  readonly prefix: string;
  readonly suffix: string;
  readonly lang: string;
}

type Send = (url: string, headers?: Record<string, string>) => Observable<unknown>;

/** How a server refuses a relative URL: `fetch` gets no answer, and xhr2 throws a blank error. */
function lacksOrigin(error: unknown): boolean {
  return error instanceof HttpErrorResponse
    ? !error.status && !!error.url && !ABSOLUTE.test(error.url)
    : error instanceof Error && !error.message;
}

/** What a loader does differently while a server renders a page. */
export class ServerRender {
  readonly #page = inject(PAGE);
  readonly #read = inject(TRANSLATE_FILE_READER, { optional: true });
  readonly #request = inject(REQUEST, { optional: true });
  readonly #response = inject(RESPONSE_INIT, { optional: true });
  /** The router moves `PlatformLocation` on; the document keeps the URL that was asked for. */
  readonly #url = new URL(inject(DOCUMENT).location.href, 'http://localhost');
  readonly #base = new URL(inject(PlatformLocation).getBaseHrefFromDOM() || '/', this.#origin);

  get #origin(): string {
    return this.#url.protocol.startsWith('http') ? this.#url.origin : 'http://localhost';
  }

  /** Resolves a URL as the browser will, where the page has an address. */
  absolute(url: string): string {
    const resolvable = this.#url.protocol.startsWith('http');
    return resolvable ? new URL(url, this.#base).href : url;
  }

  /** The file's text from the server's own files, if they are the place for it. */
  read(url: string, fresh: boolean): Observable<string> | undefined {
    if (!this.#read || ABSOLUTE.test(url)) return undefined;
    const { pathname } = new URL(url, this.#base);
    const root = new URL('.', this.#base).pathname;
    if (!pathname.startsWith(root)) return undefined;
    try {
      const text = this.#read(pathname.slice(root.length), fresh);
      if (text === undefined) return undefined;
      if (text !== null) return of(text);
      return throwError(() => new HttpErrorResponse({ url, status: 404, statusText: 'Not Found' }));
    } catch (error) {
      return throwError(() => error);
    }
  }

  /** To be told of all of a load's files before any is requested. */
  expect(files: readonly CatalogFile[]): void {
    this.#page.replacesFile ||= files.some((file) => this.#hasUrlLike(file));
  }

  /**
   * A `**` route answers for an absent file with a page. Were that page to request catalogs, it
   * would cause another, without end. So it goes without them, and no cache may keep it.
   */
  declines(): boolean {
    if (this.#page.replacesFile && this.#response) forbidCaching(this.#response);
    return this.#page.replacesFile;
  }

  send(url: string, send: Send): Observable<unknown> {
    const headers = { [MARK]: '1' };
    // A client made with `new HttpClient(backend)` lacks the interceptor that resolves URLs.
    return send(url, headers).pipe(
      catchError((error: unknown) =>
        lacksOrigin(error) && this.absolute(url) !== url
          ? send(this.absolute(url), headers)
          : throwError(() => error),
      ),
    );
  }

  /** The mark is not enough: a proxy may drop it, and `CommonEngine` provides no `REQUEST`. */
  #hasUrlLike({ prefix, suffix, lang }: CatalogFile): boolean {
    const page = this.#url.pathname;
    const [ending] = suffix.split('?');
    if (prefix.includes('?') || !page.endsWith(ending)) return false;
    // The file of another loader, which may not exist yet.
    if (!this.#request && ending.includes('.') && page.endsWith(`/${lang}${ending}`)) return true;
    const start = new URL(prefix, this.#base);
    // Without an extension, a page and a file can have the same kind of URL.
    if (!ending.includes('.') && (this.#request || start.origin !== this.#base.origin))
      return false;
    const distinct = ending.includes('.') || start.pathname.length > this.#base.pathname.length;
    const ours = start.host === this.#base.host || start.pathname !== '/';
    return distinct && ours && page.startsWith(start.pathname);
  }
}

/** Nothing in a browser, whose bundle then drops this file. */
export function injectServerRender(): ServerRender | undefined {
  if (typeof ngServerMode === 'undefined' || ngServerMode) {
    try {
      if (isPlatformServer(inject(PLATFORM_ID))) return new ServerRender();
    } catch {
      // Made with `new` outside a provider's factory, a loader cannot see the render.
    }
  }
  return undefined;
}

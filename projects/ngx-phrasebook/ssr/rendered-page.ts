import { DOCUMENT, PlatformLocation } from '@angular/common';
import {
  ApplicationRef,
  DestroyRef,
  Injectable,
  Injector,
  RESPONSE_INIT,
  inject,
} from '@angular/core';
import { type TranslationRequest, ɵforbidCaching as forbidCaching } from 'ngx-phrasebook';
import { Subscription, filter } from 'rxjs';
import { failPrerender } from './fail-prerender';

/** A failed load that makes the page other than it should be. */
export interface Fault {
  readonly message: string;
  readonly showsKeys: boolean;
  /** The page was to be in the language that failed, and is in another. */
  readonly isReplaced: boolean;
  /** `false` where the app has opted out. */
  readonly fails: boolean;
}

/** What one service, with all below it, has to say of the page. */
export interface PagePart {
  lang(): string | null;
  faults(): Fault[];
}

function toLanguageTag(lang: string | null | undefined): string | undefined {
  try {
    return lang ? Intl.getCanonicalLocales(lang.replace(/_/g, '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}

/** Turns what happened to the catalogs into the status, headers and hints of a server's page. */
@Injectable({ providedIn: 'root' })
export class RenderedPage {
  readonly #document = inject(DOCUMENT);
  readonly #location = inject(PlatformLocation);
  readonly #response = inject(RESPONSE_INIT, { optional: true });
  readonly #asked = this.#url();
  readonly #parts: PagePart[] = [];
  readonly #hints: { request: TranslationRequest; url: string }[] = [];
  readonly #carried = new Map<TranslationRequest, () => boolean>();
  readonly #logged = new Set<unknown>();
  #nodes: Node[] = [];

  constructor() {
    const injector = inject(Injector);
    const life = new Subscription();
    inject(DestroyRef).onDestroy(() => life.unsubscribe());
    // Not at once, as the app's error handler may be what is injecting the service.
    void Promise.resolve().then(() => {
      if (life.closed) return;
      // @angular/ssr reads the response and the location a microtask after the app is stable.
      const stable = injector.get(ApplicationRef).isStable.pipe(filter(Boolean));
      life.add(stable.subscribe(() => this.#finish()));
    });
  }

  /** The first part is the app's own, and gives the page its language. */
  add(part: PagePart): void {
    this.#parts.push(part);
  }

  hint(request: TranslationRequest, url: string): void {
    this.#hints.push({ request, url });
  }

  /** The page may carry this catalog, which then needs no hint. */
  carry(request: TranslationRequest, isCarried: () => boolean): void {
    this.#carried.set(request, isCarried);
  }

  /** A load may pass through the feature more than once. */
  isNews(request: TranslationRequest): boolean {
    return !this.#logged.has(request) && !!this.#logged.add(request);
  }

  #url(): string {
    const { pathname, search, hash } = this.#location;
    return pathname + search + hash;
  }

  #finish(): void {
    const faultsByPart = this.#parts.map((part) => part.faults());
    const faults = faultsByPart.flat();
    for (const node of this.#nodes) node.parentNode?.removeChild(node);
    this.#nodes = this.#links();
    // A redirect takes none of our headers, so a cache might keep one from `/de` to `/en`.
    if (faultsByPart.at(0)?.some((fault) => fault.isReplaced)) this.#stay();
    if (this.#response) this.#answer(this.#response, faults);
    else this.#refuse(faults.filter((fault) => fault.fails));
    for (const node of this.#nodes) this.#document.head.appendChild(node);
  }

  #links(): Node[] {
    const needed = this.#hints.filter(({ request }) => !this.#carried.get(request)?.());
    return [...new Set(needed.map(({ url }) => url))].map((href) => {
      const link = this.#document.createElement('link');
      const attributes = { rel: 'preload', as: 'fetch', crossorigin: '', href };
      for (const [name, value] of Object.entries(attributes)) link.setAttribute(name, value);
      return link;
    });
  }

  #answer(response: ResponseInit, faults: readonly Fault[]): void {
    const headers =
      response.headers instanceof Headers ? response.headers : new Headers(response.headers);
    response.headers = headers;
    const tag = toLanguageTag(this.#parts.at(0)?.lang());
    if (tag) headers.set('Content-Language', tag);
    if (!faults.length) return;

    forbidCaching(response);
    // A redirect would take this status for its own.
    const isRedirect = !this.#isAt(this.#asked);
    if (!isRedirect && faults.some((fault) => fault.showsKeys && fault.fails))
      response.status = 503;
  }

  #refuse(faults: readonly Fault[]): void {
    if (!faults.length) return;
    // A redirect is written without the document.
    this.#stay();
    const message = [
      ...new Set(faults.map((fault) => fault.message)),
      'Mend the catalog, or set "allowIncompletePages: true" to prerender the page without it.',
    ].join('\n');
    this.#nodes.push(failPrerender(this.#document, message));
  }

  /** The router rewrites a trailing slash and the query's encoding, which is no redirect. */
  #isAt(url: string): boolean {
    const plain = (each: string): string => {
      const { pathname, searchParams } = new URL(`http://host${each}`);
      return `${pathname.replace(/\/+$/, '')}?${searchParams}`;
    };
    return plain(url) === plain(this.#url());
  }

  #stay(): void {
    if (!this.#isAt(this.#asked)) this.#location.replaceState(null, '', this.#asked);
  }
}

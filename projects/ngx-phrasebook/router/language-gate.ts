import { Injectable, inject } from '@angular/core';
import {
  type GuardResult,
  RedirectCommand,
  type Route,
  Router,
  UrlSegment,
  UrlSerializer,
} from '@angular/router';
import { TranslateService, ɵinjectRouteLanguages as injectRouteLanguages } from 'ngx-phrasebook';
import { LanguageInUrl } from './language-in-url';
import { LANGUAGE_URLS } from './language-site';
import { type Implied, LanguageUrlSerializer } from './language-url-serializer';
import { RedirectCount } from './redirect-count';
import { isPage, knownLangOf, looksLikeLang } from './url-language';
import { type Tail, segmentsOf, withLang } from './url-tree';
import { unseenRoutes } from './wrapped-routes';

/** Loads the routes that may begin with any segment. The router reports one that fails. */
async function loadUnseen(routes: Route[] | undefined, tried = new Set<Route>()): Promise<void> {
  const unseen = unseenRoutes(routes).filter((route) => !tried.has(route));
  if (!unseen.length) return;
  await Promise.allSettled(unseen.map(async (route) => route.loadChildren?.()));
  await loadUnseen(routes, new Set([...tried, ...unseen]));
}

/** The work of `languageGuard`: lets a URL with a known language in, and gives any other one. */
@Injectable()
export class LanguageGate {
  readonly #router = inject(Router);
  readonly #i18n = inject(TranslateService);
  readonly #languages = injectRouteLanguages();
  readonly #sync = inject(LanguageInUrl);
  readonly #redirects = inject(RedirectCount);
  readonly #unprefixed = inject(LANGUAGE_URLS, { optional: true })?.unprefixed;
  readonly #serializer = inject(UrlSerializer);

  async match(route: Route, segments: UrlSegment[], tail?: Tail): Promise<GuardResult> {
    // The route for `/` cannot have `pathMatch: 'full'`, which refuses `/(side:help)` too.
    if (route.path === '' && segments.length) return false;
    const known = [...this.#languages.known(), this.#i18n.lang() ?? []].flat();
    const current = this.#languages.latest() ?? this.#i18n.getFallbackLang() ?? known.at(0);
    if (!current) return false;

    const [first, ...rest] = segments;
    if (known.includes(first?.path)) {
      const isStale = first.path !== current && this.#meansCurrent(first, rest);
      if (isStale) return this.#redirect(this.#implied(current, 'code'), rest, tail);
      return this.#enter(first, rest, tail);
    }
    const lang = first && (await this.#langSpelledAs(first.path, route, known, current));
    if (lang) return this.#redirect(new UrlSegment(lang, first.parameters), rest, tail);
    return this.#redirect(this.#segmentForNone(current), segments, tail);
  }

  /** `DE-at` is German, and a language that the app lacks is its fallback, unless either is a page. */
  async #langSpelledAs(
    segment: string,
    { children }: Route,
    known: readonly string[],
    current: string,
  ): Promise<string | undefined> {
    const lang = knownLangOf(segment, known);
    if (!lang && !looksLikeLang(segment)) return undefined;
    if (!isPage(segment, children)) await loadUnseen(children);
    return isPage(segment, children)
      ? undefined
      : (lang ?? this.#i18n.getFallbackLang() ?? current);
  }

  /** Back to the home page gives an address without a slash, to which the serializer adds nothing. */
  #segmentForNone(current: string): UrlSegment {
    const isFromHistory = this.#router.getCurrentNavigation()?.trigger !== 'imperative';
    return isFromHistory && this.#unprefixed
      ? this.#implied(this.#unprefixed, 'address')
      : this.#implied(current, 'code');
  }

  #meansCurrent(first: UrlSegment, rest: readonly UrlSegment[]): boolean {
    const origin = this.#impliedBy(first);
    // A visitor who opens `/` gets the detected language.
    return origin === 'code' || (origin === 'address' && !rest.length && !this.#router.navigated);
  }

  async #enter(first: UrlSegment, rest: UrlSegment[], tail?: Tail): Promise<GuardResult> {
    await this.#sync.enter(first.path, !rest.length && this.#choosesUnprefixed(first));
    const current = this.#i18n.lang();
    if (!current || current === first.path) return true;
    // The language has failed to load, or the app has switched meanwhile.
    const segment = this.#implied(current, 'code');
    segment.parameters = first.parameters;
    return this.#redirect(segment, rest, tail);
  }

  /** As `/` detects a language, to open `/en` is the way to choose the unprefixed one. */
  #choosesUnprefixed(first: UrlSegment): boolean {
    const opened = this.#router.getCurrentNavigation()?.extractedUrl;
    const isAsOpened = !this.#router.navigated && !!opened && segmentsOf(opened)[0] === first;
    return isAsOpened && first.path === this.#unprefixed && !this.#impliedBy(first);
  }

  #impliedBy(segment: UrlSegment): Implied | undefined {
    const serializer = this.#serializer;
    return serializer instanceof LanguageUrlSerializer ? serializer.impliedBy(segment) : undefined;
  }

  #implied(lang: string, origin: Implied): UrlSegment {
    const serializer = this.#serializer;
    return serializer instanceof LanguageUrlSerializer
      ? serializer.impliedSegment(lang, origin)
      : new UrlSegment(lang, {});
  }

  #redirect(first: UrlSegment, rest: UrlSegment[], tail?: Tail): GuardResult {
    const navigation = this.#router.getCurrentNavigation();
    if (!navigation) return false;
    this.#redirects.add(`/${rest.join('/')}`);
    const { state, onSameUrlNavigation, browserUrl } = navigation.extras;
    const url = withLang(navigation.extractedUrl, first, rest, tail);
    return new RedirectCommand(url, { state, onSameUrlNavigation, browserUrl });
  }
}

import { Location } from '@angular/common';
import { DestroyRef, Injectable, inject } from '@angular/core';
import {
  type Event,
  type GuardResult,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  RedirectCommand,
  type Route,
  Router,
  UrlSegment,
  UrlSerializer,
  type UrlTree,
} from '@angular/router';
import { TranslateService, ɵinjectRouteLanguages as injectRouteLanguages } from 'ngx-phrasebook';
import { LANGUAGE_URLS } from './language-site';
import { LanguageUrlSerializer } from './language-url-serializer';
import { RouteVisits } from './route-visits';
import {
  type Tail,
  isPage,
  knownLangOf,
  looksLikeLang,
  segmentsOf,
  withLang,
} from './url-language';
import { unseenRoutes } from './wrapped-routes';

function wasRefused(event: Event): boolean {
  const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
  return event instanceof NavigationCancel
    ? event.code !== Redirect && event.code !== SupersededByNewNavigation
    : event instanceof NavigationError;
}

/** The app's part of a history entry's state. */
function ownState(state: unknown): Record<string, unknown> | undefined {
  const own = Object.entries(state ?? {}).filter(([key]) => !/^(navigationId$|ɵ)/.test(key));
  return own.length ? Object.fromEntries(own) : undefined;
}

/** Loads the routes that may begin with any segment. The router reports one that fails. */
async function loadUnseen(routes: Route[] | undefined, tried = new Set<Route>()): Promise<void> {
  const unseen = unseenRoutes(routes).filter((route) => !tried.has(route));
  if (!unseen.length) return;
  await Promise.allSettled(unseen.map(async (route) => route.loadChildren?.()));
  await loadUnseen(routes, new Set([...tried, ...unseen]));
}

/** Keeps the first segment of the URL and the current language in step, both ways. */
@Injectable()
export class LanguageInUrl {
  readonly #router = inject(Router);
  readonly #i18n = inject(TranslateService);
  readonly #languages = injectRouteLanguages();
  readonly #unprefixed = inject(LANGUAGE_URLS, { optional: true })?.unprefixed;
  readonly #location = inject(Location);
  readonly #serializer = inject(UrlSerializer);
  /** The language that a navigation has asked for, until it is in force or has failed. */
  #requested?: string;
  /** A navigation that has not ended yet has switched language. */
  #switched = false;
  /** The navigation that takes the URL to a new language. */
  #following?: number;
  /** The last navigation that has reached a language. */
  #entered?: number;
  /** The switch under way began during a navigation, so it corrects that one's history entry. */
  #corrects = false;
  /** The visitor came by the unprefixed language's prefix, which is a way to choose it. */
  #chose = false;

  constructor() {
    inject(RouteVisits);
    const subscription = this.#router.events.subscribe((event) => this.#onRouterEvent(event));
    subscription.add(this.#i18n.onLangChange.subscribe(() => this.#followLanguage()));
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  async match(route: Route, segments: UrlSegment[], tail?: Tail): Promise<GuardResult> {
    const known = this.#known();
    const first = segments[0]?.path ?? '';
    const rest = segments.slice(1);
    const fallback = this.#i18n.getFallbackLang();
    const current = this.#requested ?? this.#i18n.lang() ?? fallback ?? known[0];
    if (known.includes(first)) {
      const stays = first !== current && this.#meansCurrent(segments);
      if (!stays) return this.#enter(segments[0], rest, tail);
      this.#entered = this.#router.getCurrentNavigation()?.id;
      return this.#redirect(current, rest, tail);
    }

    if (!current) return false;
    const lang = knownLangOf(first, known);
    if (lang || looksLikeLang(first)) {
      if (!isPage(first, route.children)) await loadUnseen(route.children);
      if (!isPage(first, route.children))
        return this.#redirect(lang ?? fallback ?? current, rest, tail, segments[0]);
    }
    return this.#redirect(current, segments, tail);
  }

  #isImplied(segment: UrlSegment): boolean {
    return this.#serializer instanceof LanguageUrlSerializer && this.#serializer.isImplied(segment);
  }

  /** `/about` is the unprefixed language's in the address bar, and the current one's in code. */
  #meansCurrent(segments: UrlSegment[]): boolean {
    if (!this.#isImplied(segments[0])) return false;
    if (this.#entered === undefined && !this.#router.navigated) return segments.length === 1;
    const navigation = this.#router.getCurrentNavigation();
    return navigation?.trigger === 'imperative' || navigation?.id === this.#entered;
  }

  #known(): string[] {
    return [...this.#languages.known(), this.#i18n.lang() ?? []].flat();
  }

  async #enter(segment: UrlSegment, rest: UrlSegment[], tail?: Tail): Promise<GuardResult> {
    const i18n = this.#i18n;
    const lang = segment.path;
    const { navigated } = this.#router;
    const failedAtStart = !navigated && i18n.loadError()?.lang === lang;
    if (this.#entered === undefined)
      this.#chose = !rest.length && lang === this.#unprefixed && !this.#isImplied(segment);
    this.#entered = this.#router.getCurrentNavigation()?.id;
    // A relative link repeats the URL's language, which must not undo a switch made just before.
    const asks = this.#switched || lang !== this.#langInUrl();
    if (asks && !failedAtStart) this.#switched = this.#use(lang) || this.#switched;
    // Otherwise only the page that is being left can be loading.
    if (!navigated || this.#languages.isSwitching()) await i18n.whenReady();
    const current = i18n.lang();
    return !current || current === lang || this.#redirect(current, rest, tail, segment);
  }

  #use(lang: string): boolean {
    if (lang === (this.#requested ?? this.#i18n.lang())) return false;
    this.#requested = lang;
    const done = (): void => {
      if (this.#requested === lang) this.#requested = undefined;
    };
    this.#languages.tryOut(lang).subscribe({ complete: done, error: done });
    return true;
  }

  #redirect(lang: string, rest: UrlSegment[], tail?: Tail, replaced?: UrlSegment): GuardResult {
    const navigation = this.#router.getCurrentNavigation();
    if (!navigation) return false;
    const { state, onSameUrlNavigation, browserUrl } = navigation.extras;
    const first = new UrlSegment(lang, replaced?.parameters ?? {});
    const url = withLang(navigation.extractedUrl, first, rest, tail);
    return new RedirectCommand(url, { state, onSameUrlNavigation, browserUrl });
  }

  #onRouterEvent(event: Event): void {
    const ended = event instanceof NavigationEnd;
    if (!ended && !(event instanceof NavigationSkipped) && !wasRefused(event)) return;
    const lang = this.#langInUrl();
    const followed = (event as NavigationEnd).id === this.#following;
    const [switched, chose] = [this.#switched, this.#chose];
    this.#switched = this.#chose = false;
    if (lang && !ended && (switched || followed)) {
      // A navigation that did not happen must not leave its language behind, in force or saved.
      if (followed) this.#i18n.use(lang);
      else this.#use(lang);
      return;
    }
    const isSettled = lang === this.#i18n.lang() && !this.#languages.isSwitching();
    // Only now is the language of the navigation a choice to be saved.
    if (lang && ended && isSettled && (switched || chose)) this.#i18n.use(lang);
    // The language may have been switched while the navigation ran.
    this.#corrects = ended && !isSettled;
    void Promise.resolve().then(() => this.#followLanguage());
  }

  #langOf(url: UrlTree): string | undefined {
    const first = segmentsOf(url)[0]?.path;
    return this.#known().includes(first) ? first : undefined;
  }

  #langInUrl(): string | undefined {
    // Before the first page, the router's `/` is not the unprefixed language's.
    return this.#router.navigated ? this.#langOf(this.#shown()) : undefined;
  }

  #shown(): UrlTree {
    return this.#router.parseUrl(this.#router.url);
  }

  #inLang(url: UrlTree, lang: string): UrlTree {
    const [first, ...rest] = segmentsOf(url);
    return this.#langOf(url) ? withLang(url, new UrlSegment(lang, first.parameters), rest) : url;
  }

  #followLanguage(): void {
    const router = this.#router;
    const lang = this.#i18n.lang();
    const shown = this.#langInUrl();
    const replaceUrl = this.#corrects;
    if (!this.#languages.isSwitching()) this.#corrects = false;
    if (!lang || !shown || shown === lang || router.getCurrentNavigation()) return;
    const url = this.#inLang(this.#shown(), lang);
    // After `skipLocationChange` or `browserUrl`, the address is another page's.
    const address = this.#inLang(router.parseUrl(this.#location.path(true)), lang);
    const isOwn = router.serializeUrl(address) === router.serializeUrl(url);
    const state = ownState(this.#location.getState());
    void router.navigateByUrl(url, { replaceUrl, state, browserUrl: isOwn ? undefined : address });
    this.#following = router.getCurrentNavigation()?.id;
  }
}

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
  type UrlSegment,
} from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import {
  type Tail,
  isPage,
  knownLangOf,
  knownLangs,
  looksLikeLang,
  segmentsOf,
  withLang,
} from './url-language';

function wasRefused(event: Event): boolean {
  const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
  return event instanceof NavigationCancel
    ? event.code !== Redirect && event.code !== SupersededByNewNavigation
    : event instanceof NavigationError;
}

/** Keeps the first segment of the URL and the current language in step, both ways. */
@Injectable()
export class LanguageInUrl {
  readonly #router = inject(Router);
  readonly #i18n = inject(TranslateService);
  /** The language that a navigation has asked for, until it is in force or has failed. */
  #requested?: string;
  /** A navigation that has not ended yet has switched language. */
  #switched = false;
  /** The navigation that takes the URL to a new language. */
  #following?: number;

  constructor() {
    const subscription = this.#router.events.subscribe((event) => this.#onRouterEvent(event));
    subscription.add(this.#i18n.onLangChange.subscribe(() => this.#followLanguage()));
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  match(route: Route, segments: UrlSegment[], tail?: Tail): GuardResult | Promise<GuardResult> {
    const known = this.#known();
    const first = segments[0]?.path ?? '';
    const rest = segments.slice(1);
    if (known.includes(first)) return this.#enter(first, rest, tail);

    const fallback = this.#i18n.getFallbackLang();
    const current = this.#i18n.lang() ?? fallback ?? known[0];
    if (!current) return false;
    if (!isPage(first, route.children)) {
      const lang = knownLangOf(first, known);
      if (lang || looksLikeLang(first))
        return this.#redirect(lang ?? fallback ?? current, rest, tail);
    }
    return this.#redirect(current, segments, tail);
  }

  #known(): string[] {
    return [...knownLangs(this.#i18n), this.#i18n.lang() ?? []].flat();
  }

  async #enter(lang: string, rest: UrlSegment[], tail?: Tail): Promise<GuardResult> {
    const i18n = this.#i18n;
    const failedAtStart = !this.#router.navigated && i18n.loadError()?.lang === lang;
    // A relative link repeats the URL's language, which must not undo a switch made just before.
    const asks = this.#switched || lang !== this.#langInUrl();
    if (asks && !failedAtStart) this.#switched = this.#use(lang) || this.#switched;
    await i18n.whenReady();
    const current = i18n.lang();
    return !current || current === lang || this.#redirect(current, rest, tail);
  }

  #use(lang: string): boolean {
    if (lang === (this.#requested ?? this.#i18n.lang())) return false;
    this.#requested = lang;
    const done = (): void => {
      if (this.#requested === lang) this.#requested = undefined;
    };
    this.#i18n.use(lang).subscribe({ complete: done, error: done });
    return true;
  }

  #redirect(lang: string, rest: readonly UrlSegment[], tail?: Tail): GuardResult {
    const navigation = this.#router.getCurrentNavigation();
    if (!navigation) return false;
    const { state, onSameUrlNavigation } = navigation.extras;
    const url = withLang(navigation.extractedUrl, lang, rest, tail);
    return new RedirectCommand(url, { state, onSameUrlNavigation });
  }

  #onRouterEvent(event: Event): void {
    const ended = event instanceof NavigationEnd;
    if (!ended && !(event instanceof NavigationSkipped) && !wasRefused(event)) return;
    const lang = this.#langInUrl();
    const wasAboutLanguage = this.#switched || (event as NavigationEnd).id === this.#following;
    this.#switched = false;
    // A navigation that did not happen must not leave its language behind.
    if (lang && wasAboutLanguage && !ended) this.#use(lang);
    // The language may have been switched while the navigation ran.
    else void Promise.resolve().then(() => this.#followLanguage());
  }

  #langInUrl(): string | undefined {
    const first = segmentsOf(this.#router.parseUrl(this.#router.url))[0]?.path;
    return this.#known().includes(first) ? first : undefined;
  }

  #followLanguage(): void {
    const router = this.#router;
    const lang = this.#i18n.lang();
    const shown = this.#langInUrl();
    if (!lang || !shown || shown === lang || router.getCurrentNavigation()) return;
    const url = router.parseUrl(router.url);
    void router.navigateByUrl(withLang(url, lang, segmentsOf(url).slice(1)));
    this.#following = router.getCurrentNavigation()?.id;
  }
}

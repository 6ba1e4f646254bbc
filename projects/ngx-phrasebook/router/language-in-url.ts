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
import { isPage, knownLangOf, looksLikeLang, segmentsOf, withLang } from './url-language';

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
  /** Whether a navigation that has not ended yet has a language in its URL. */
  #matching = false;

  constructor() {
    const subscription = this.#router.events.subscribe((event) => this.#onRouterEvent(event));
    subscription.add(
      this.#i18n.onLangChange.subscribe(() => {
        if (!this.#router.getCurrentNavigation()) this.#followLanguage();
      }),
    );
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  match(route: Route, segments: UrlSegment[]): GuardResult | Promise<GuardResult> {
    const known = this.#known();
    const first = segments[0]?.path ?? '';
    const rest = segments.slice(1);
    if (known.includes(first)) return this.#enter(first, rest);

    const fallback = this.#i18n.getFallbackLang();
    const current = this.#i18n.lang() ?? fallback ?? known[0];
    if (!current) return false;
    if (!isPage(first, route.children)) {
      const lang = knownLangOf(first, known);
      if (lang || looksLikeLang(first)) return this.#redirect(lang ?? fallback ?? current, rest);
    }
    return this.#redirect(current, segments);
  }

  #known(): string[] {
    const i18n = this.#i18n;
    return [...i18n.getLangs(), i18n.getFallbackLang() ?? [], i18n.lang() ?? []].flat();
  }

  async #enter(lang: string, rest: UrlSegment[]): Promise<GuardResult> {
    const i18n = this.#i18n;
    const failedAtStart = !this.#router.navigated && i18n.loadError()?.lang === lang;
    this.#matching = true;
    if (!failedAtStart) this.#use(lang);
    await i18n.whenReady();
    const current = i18n.lang();
    return !current || current === lang || this.#redirect(current, rest);
  }

  #use(lang: string): void {
    if (lang === (this.#requested ?? this.#i18n.lang())) return;
    this.#requested = lang;
    const done = (): void => {
      if (this.#requested === lang) this.#requested = undefined;
    };
    this.#i18n.use(lang).subscribe({ complete: done, error: done });
  }

  #redirect(lang: string, rest: readonly UrlSegment[]): GuardResult {
    const navigation = this.#router.getCurrentNavigation();
    if (!navigation) return false;
    const { state } = navigation.extras;
    return new RedirectCommand(withLang(navigation.extractedUrl, lang, rest), state && { state });
  }

  #onRouterEvent(event: Event): void {
    const refused = wasRefused(event);
    if (!refused && !(event instanceof NavigationEnd) && !(event instanceof NavigationSkipped))
      return;
    const lang = this.#langInUrl();
    // A navigation that did not happen must not leave its language behind.
    if (this.#matching && !(event instanceof NavigationEnd) && lang) this.#use(lang);
    // The language may have been switched while the navigation ran.
    else if (lang)
      void Promise.resolve().then(
        () => this.#router.getCurrentNavigation() ?? this.#followLanguage(),
      );
    this.#matching = false;
  }

  #langInUrl(): string | undefined {
    const first = segmentsOf(this.#router.parseUrl(this.#router.url))[0]?.path;
    return this.#known().includes(first) ? first : undefined;
  }

  #followLanguage(): void {
    const lang = this.#i18n.lang();
    const shown = this.#langInUrl();
    if (!lang || !shown || shown === lang) return;
    const url = this.#router.parseUrl(this.#router.url);
    this.#matching = true;
    void this.#router.navigateByUrl(withLang(url, lang, segmentsOf(url).slice(1)));
  }
}

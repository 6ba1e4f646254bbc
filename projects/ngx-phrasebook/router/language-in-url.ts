import { Location } from '@angular/common';
import { DestroyRef, Injectable, inject, untracked } from '@angular/core';
import { NavigationEnd, Router, type UrlTree } from '@angular/router';
import { TranslateService, ɵinjectRouteLanguages as injectRouteLanguages } from 'ngx-phrasebook';
import { keepScrollOnSwitch } from './keep-scroll';
import { type FinalEvent, isFinal } from './navigation-ends';
import { RouteVisits } from './route-visits';
import { type Page, ShownPage } from './shown-page';
import { IN_STEP, type SyncState, afterNavigation } from './sync-state';
import { segmentsOf, withOtherLang } from './url-tree';

/** The app's part of a history entry's state. */
function ownState(state: unknown): Record<string, unknown> | undefined {
  const own = Object.entries(state ?? {}).filter(([key]) => !/^(navigationId$|ɵ)/.test(key));
  return own.length ? Object.fromEntries(own) : undefined;
}

/** Keeps the first segment of the URL and the current language in step, both ways. */
@Injectable()
export class LanguageInUrl {
  readonly #router = inject(Router);
  readonly #i18n = inject(TranslateService);
  readonly #languages = injectRouteLanguages();
  readonly #location = inject(Location);
  readonly #shown = inject(ShownPage);
  #state: SyncState = IN_STEP;

  constructor() {
    inject(RouteVisits);
    keepScrollOnSwitch();
    const subscription = this.#router.events.subscribe((event) => {
      if (isFinal(event)) this.#onNavigationEnd(event);
    });
    subscription.add(this.#i18n.onLangChange.subscribe(() => this.#followLanguage()));
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /**
   * A navigation has reached a language. Resolves once that is in force, or has failed.
   * @param isChoice The language is to be saved, even if it is the current one already.
   */
  async enter(lang: string, isChoice: boolean): Promise<void> {
    const isFirst = !this.#router.navigated;
    const hasJustFailed = isFirst && this.#i18n.loadError()?.lang === lang;
    // A relative link repeats the URL's language, which must not undo a switch made just before.
    const asks = this.#state.name === 'urlLeads' || lang !== this.#page()?.lang;
    const switches = asks && !hasJustFailed && lang !== this.#languages.latest();
    if (switches || isChoice) this.#state = { name: 'urlLeads' };
    if (switches) this.#languages.tryOut(lang);
    // Otherwise only the page that is being left can be loading.
    if (isFirst || this.#languages.isSwitching()) await this.#i18n.whenReady();
  }

  #page(): Page | undefined {
    return this.#router.navigated ? untracked(() => this.#shown.get()) : undefined;
  }

  #onNavigationEnd(event: FinalEvent): void {
    const lang = this.#page()?.lang;
    const { state, reaction } = afterNavigation(this.#state, {
      navigationId: event.id,
      hasArrived: event instanceof NavigationEnd,
      isInStep: lang === this.#i18n.lang() && !this.#languages.isSwitching(),
    });
    this.#state = state;
    if (!lang) return;
    if (reaction === 'choose') this.#i18n.use(lang);
    else if (reaction === 'restore') this.#languages.tryOut(lang);
    // In a microtask, by which time the router has put this navigation away.
    else void Promise.resolve().then(() => this.#followLanguage());
  }

  #followLanguage(): void {
    const router = this.#router;
    const lang = this.#i18n.lang();
    const page = this.#page();
    const replaceUrl = this.#state.name === 'urlIsBehind';
    if (replaceUrl && !this.#languages.isSwitching()) this.#state = IN_STEP;
    // A navigation under way ends in `#onNavigationEnd`, which comes back here.
    if (!lang || !page?.lang || page.lang === lang || router.getCurrentNavigation()) return;

    const state = ownState(this.#location.getState());
    const browserUrl = this.#otherAddressIn(lang);
    void router.navigateByUrl(page.urlIn(lang), { replaceUrl, state, browserUrl });
    this.#state = { name: 'urlFollows', navigationId: router.getCurrentNavigation()?.id };
  }

  /** After `skipLocationChange` or `browserUrl`, the address is another page's, and has to stay so. */
  #otherAddressIn(lang: string): UrlTree | undefined {
    const router = this.#router;
    const text = this.#location.path(true).replace(/^\/?/, '/');
    const address = router.parseUrl(text);
    if (text === router.url || router.serializeUrl(address) === router.url) return undefined;
    const hasLang = this.#languages.known().includes(segmentsOf(address)[0]?.path);
    return hasLang ? withOtherLang(address, lang) : address;
  }
}

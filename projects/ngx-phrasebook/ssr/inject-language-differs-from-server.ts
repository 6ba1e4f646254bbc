import { isPlatformServer } from '@angular/common';
import {
  ApplicationRef,
  PLATFORM_ID,
  type Signal,
  type StateKey,
  TransferState,
  assertInInjectionContext,
  computed,
  inject,
} from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';

const PAGE_LANG = 'phrasebook:page-lang' as StateKey<string | null>;

/**
 * Whether the app's language is another than the one that the server rendered, in an injection
 * context. It wakes a block that would otherwise stay in the page's language.
 *
 * ```ts
 * // In the template: @defer (hydrate on hover; hydrate when isOutdated())
 * readonly isOutdated = injectLanguageDiffersFromServer();
 * ```
 */
export function injectLanguageDiffersFromServer(): Signal<boolean> {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    assertInInjectionContext(injectLanguageDiffersFromServer);
  // The nearest service may be pinned to a language.
  const i18n =
    inject(ApplicationRef).injector.get(TranslateService, null) ?? inject(TranslateService);
  const state = inject(TransferState);
  if (isPlatformServer(inject(PLATFORM_ID))) state.onSerialize(PAGE_LANG, () => i18n.lang());
  const served = state.get(PAGE_LANG, null);
  return computed(() => !!served && (i18n.lang() ?? served) !== served);
}

import { isPlatformServer } from '@angular/common';
import { InjectionToken, PLATFORM_ID, inject } from '@angular/core';
import {
  type TranslateFeature,
  type ɵLoadWrapper as LoadWrapper,
  withLanguageSource,
  ɵwithLoadWrapper as withLoadWrapper,
  ɵwithServedTexts as withServedTexts,
} from 'ngx-phrasebook';
import { provideServerLanguage, readServerLanguage } from './hand-over-language';
import { watchLoads } from './watch-loads';

/** The options of `withServerRendering` and `withTransferState`. */
export interface ServerRenderingOptions {
  /** Serves and prerenders a page whose catalog has failed, in place of a 503 or a failed build. */
  allowIncompletePages?: boolean;
}

const ALLOWS_INCOMPLETE = new InjectionToken<boolean>('TranslateAllowIncompletePages');
export const TRANSFERS = new InjectionToken<true>('TranslateTransfers');

function createInterceptor(): LoadWrapper {
  if (!isPlatformServer(inject(PLATFORM_ID))) return (_, next) => next();
  const optional = { optional: true };
  return watchLoads(!inject(ALLOWS_INCOMPLETE, optional), !!inject(TRANSFERS, optional));
}

/**
 * Makes server rendering and prerendering wait for every catalog, with or without zone.js, and keeps
 * the catalogs out of the page. A failed load is logged; a page that shows keys for it answers 503,
 * and a prerender fails. Use it on both sides. `withTransferState` includes this.
 *
 * ```ts
 * provideTranslateService(config, withServerRendering(), withPreload());
 * ```
 */
export function withServerRendering({
  allowIncompletePages,
}: ServerRenderingOptions = {}): TranslateFeature {
  // Only the source: an app that has no other must go on choosing its first language itself.
  const source = withLanguageSource('server', readServerLanguage).providers.filter(
    (provider) => 'multi' in provider,
  );
  return {
    providers: [
      ...withLoadWrapper(createInterceptor).providers,
      ...source,
      ...withServedTexts().providers,
      provideServerLanguage(),
      allowIncompletePages === undefined
        ? []
        : { provide: ALLOWS_INCOMPLETE, useValue: allowIncompletePages },
    ],
  };
}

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
  /** With `false`, a failed load causes no 503 and fails no prerender. Default: `true`. */
  failOnLoadError?: boolean;
}

const FAILS = new InjectionToken<boolean>('TranslateFailOnLoadError');
export const TRANSFERS = new InjectionToken<true>('TranslateTransfers');

function createInterceptor(): LoadWrapper {
  if (!isPlatformServer(inject(PLATFORM_ID))) return (_, next) => next();
  const optional = { optional: true };
  return watchLoads(inject(FAILS, optional) ?? true, !!inject(TRANSFERS, optional));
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
  failOnLoadError,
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
      failOnLoadError === undefined ? [] : { provide: FAILS, useValue: failOnLoadError },
    ],
  };
}

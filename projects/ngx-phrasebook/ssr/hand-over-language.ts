import { isPlatformServer } from '@angular/common';
import {
  ENVIRONMENT_INITIALIZER,
  InjectionToken,
  Injector,
  PLATFORM_ID,
  type Provider,
  REQUEST,
  type StateKey,
  TransferState,
  inject,
  makeStateKey,
} from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';

/** How many services above this one render on the server too. */
export const DEPTH = new InjectionToken<number>('TranslateServerDepth');

function injectKey(): StateKey<string | null> {
  return makeStateKey(inject(DEPTH) ? `phrasebook:lang:${inject(DEPTH)}` : 'phrasebook:lang');
}

function recordLanguage(): void {
  // A prerendered page was made for no visitor, so its language says nothing about this one.
  if (!isPlatformServer(inject(PLATFORM_ID)) || !inject(REQUEST, { optional: true })) return;
  const injector = inject(Injector);
  inject(TransferState).onSerialize(injectKey(), () => injector.get(TranslateService).lang());
}

export function readServerLanguage(): string | null {
  const state = inject(TransferState);
  const lang = state.get(injectKey(), null);
  // The root of a route that is visited later was not on the page.
  if (inject(DEPTH)) state.remove(injectKey());
  return lang;
}

export function provideServerLanguage(): Provider[] {
  return [
    {
      provide: DEPTH,
      useFactory: () => (inject(DEPTH, { skipSelf: true, optional: true }) ?? -1) + 1,
    },
    // Unlike `provideEnvironmentInitializer`, this is legal in a component's providers.
    { provide: ENVIRONMENT_INITIALIZER, multi: true, useValue: recordLanguage },
  ];
}

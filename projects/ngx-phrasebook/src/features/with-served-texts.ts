import { isPlatformServer } from '@angular/common';
import { PLATFORM_ID, inject } from '@angular/core';
import { SERVED_TEXTS, type ServedTexts } from '../service/served-texts-token';
import type { TranslateFeature } from '../setup/config';
import { BrowserTexts } from './browser-texts';
import { createServedLoadsWrapper } from './served-loads';
import { ServerTexts } from './server-texts';
import { withOuterLoadWrapper } from './with-load-interceptor';

function injectTexts(): ServedTexts {
  return isPlatformServer(inject(PLATFORM_ID)) ? inject(ServerTexts) : inject(BrowserTexts);
}

/**
 * Keeps server-rendered texts on the page until the browser has their catalog. The page carries
 * the messages that it shows, and no others. It is a part of `withServerRendering`.
 */
export function withServedTexts(): TranslateFeature {
  return {
    providers: [
      { provide: SERVED_TEXTS, useFactory: injectTexts },
      ...withOuterLoadWrapper(createServedLoadsWrapper).providers,
    ],
  };
}

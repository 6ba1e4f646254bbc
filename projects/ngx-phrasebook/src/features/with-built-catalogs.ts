import { inject } from '@angular/core';
import type { TranslateFeature } from '../setup/config';
import { ENGINE_HOOK } from '../setup/create-root';
import { provideInitializer } from '../setup/provide-initializer';
import { TRANSLATOR } from '../state/translator';
import type { BuiltCatalogs } from '../built/built-catalogs';
import { type BuiltEngine, createBuiltEngine } from '../built/built-engine';

/**
 * Makes a root load what `phrasebook build` has written, in place of its loader's files. That
 * command writes the call; `ng generate ngx-phrasebook:optimize` wires it in.
 */
export function withBuiltCatalogs(built: BuiltCatalogs): TranslateFeature {
  return {
    providers: [
      { provide: ENGINE_HOOK, useValue: createBuiltEngine.bind(undefined, built) },
      provideInitializer(() => built.parts?.((inject(TRANSLATOR).engine as BuiltEngine).loadParts)),
    ],
  };
}

import { DestroyRef, InjectionToken, NgZone, inject } from '@angular/core';
import type { BuiltCatalogs } from '../built/built-catalogs';
import { BuiltFiles } from '../built/built-files';
import { TwoSteps } from '../built/two-steps';
import type { TranslateFeature } from '../setup/config';
import { BUILT_LOADER } from '../setup/create-root';
import { provideInitializer } from '../setup/provide-initializer';
import type { Timer } from '../state/hooks';
import { TRANSLATOR } from '../state/translator';
import { NEEDS_WHOLE_CATALOGS } from './with-load-interceptor';

const FILES = new InjectionToken<BuiltFiles>('TranslateBuiltFiles');

function connect(built: BuiltCatalogs): void {
  const { engine } = inject(TRANSLATOR);
  const zone = inject(NgZone);
  // With zone.js, a `get` that the whole language answers must be followed by change detection.
  const later: Timer = (ms, run) => engine.later(ms, () => zone.run(run));
  const steps = new TwoSteps(engine, inject(FILES), later);
  inject(DestroyRef).onDestroy(() => steps.close());
  built.routes?.(steps);
}

/**
 * Makes a root load what `phrasebook build` has written, in place of its loader's files. That
 * command writes the call; `ng generate ngx-phrasebook:optimize` wires it in.
 */
export function withBuiltCatalogs(built: BuiltCatalogs): TranslateFeature {
  const createFiles = (): BuiltFiles =>
    new BuiltFiles(built, !inject(NEEDS_WHOLE_CATALOGS, { self: true, optional: true }));
  return {
    providers: [
      { provide: FILES, useFactory: createFiles },
      { provide: BUILT_LOADER, useExisting: FILES },
      provideInitializer(() => connect(built)),
    ],
  };
}

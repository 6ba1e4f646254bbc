import { DestroyRef, inject } from '@angular/core';
import type { Engine } from '../state/engine';
import { onSave } from '../state/live-texts';

/** With live texts, a catalog whose file was absent or broken is loaded once that has been saved. */
export function loadOnSave(engine: Engine): void {
  const stop = onSave((files) => {
    const failed = engine
      .sources()
      .flatMap((source) => source.catalogs())
      .filter((catalog) => catalog.error() && files.some((file) => file.includes(catalog.lang)));
    if (failed.length) engine.change(() => failed.forEach((catalog) => catalog.load()));
  });
  inject(DestroyRef).onDestroy(stop);
}

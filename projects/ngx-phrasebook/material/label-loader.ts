import { PLATFORM_ID, PendingTasks, TransferState, inject, makeStateKey } from '@angular/core';
import { type TranslateLoader, matchLang } from 'ngx-phrasebook';
import { type Observable, defer, finalize, of } from 'rxjs';
import type { Labels } from './label-types';
import { SHIPPED_LABELS } from './shipped-labels';

/** Holds a language's labels apart from the app's keys, and from those of its fallback. */
export function groupOf(shipped: string): string {
  return `ngx-phrasebook-material-${shipped}`;
}

/** The nearest language with labels of its own; none for English. */
export function shippedLang(lang: string): string | undefined {
  return matchLang(lang, Object.keys(SHIPPED_LABELS));
}

/** Loads the shipped labels that are nearest to a language. */
export class LabelLoader implements TranslateLoader {
  readonly #state = inject(TransferState);
  readonly #tasks = inject(PendingTasks);
  readonly #isServer = inject(PLATFORM_ID) === 'server';

  getTranslation(lang: string): Observable<object> {
    const shipped = shippedLang(lang);
    if (!shipped) return of({});
    // With the labels in the page, hydration need not wait for their chunk.
    const key = makeStateKey<Labels | null>(`phrasebook:material:${shipped}`);
    const served = this.#state.get(key, null);
    if (served) return of({ [groupOf(shipped)]: served });

    const load = async (): Promise<object> => {
      const { labels } = await SHIPPED_LABELS[shipped]();
      if (this.#isServer) this.#state.set(key, labels);
      return { [groupOf(shipped)]: labels };
    };
    return defer(() => defer(load).pipe(finalize(this.#tasks.add())));
  }
}

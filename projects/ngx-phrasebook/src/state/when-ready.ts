import type { Observable } from 'rxjs';
import type { CatalogSource } from './catalog-source';
import type { LanguageState } from './language-state';

/** Emits and completes once no catalog of these languages is worth waiting for. */
export function whenReady(
  state: LanguageState,
  langs: () => readonly string[],
  sources: () => Iterable<CatalogSource> = () => state.live,
): Observable<void> {
  return state.notifier.watch<void>((subscriber) => () => {
    const needed = langs();
    for (const { catalogs } of sources()) {
      if (needed.some((lang) => catalogs.get(lang)?.awaited)) return;
    }
    subscriber.next();
    subscriber.complete();
  });
}

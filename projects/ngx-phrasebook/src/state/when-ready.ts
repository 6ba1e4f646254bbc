import type { Observable } from 'rxjs';
import type { Catalog } from './catalog';
import type { Translator } from './translator';

/**
 * Emits and completes once no catalog of these languages is worth waiting for, among those that
 * are live and the service's own. It loads any that nobody has asked for.
 */
export function whenReady(
  { engine, path }: Translator,
  langs: () => readonly string[],
): Observable<void> {
  return engine.publisher.watch<void>((subscriber) => () => {
    const live = engine.sources().filter((source) => source.isLive());
    const catalogs = [...path.held, ...live].flatMap((source) => langs().map(source.need));
    const isDue = ({ isLoading, isLoaded, status }: Catalog): boolean =>
      isLoading() && !isLoaded() && status() !== 'overdue';
    if (catalogs.some(isDue)) return;
    subscriber.next();
    subscriber.complete();
  });
}

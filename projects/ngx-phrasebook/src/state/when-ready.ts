import type { Observable } from 'rxjs';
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
    const sources = [...path.own, ...path.held, ...engine.live];
    const catalogs = sources.flatMap((source) => langs().map((lang) => engine.need(source, lang)));
    if (catalogs.some((each) => each.isLoading && !each.isLoaded && each.status !== 'overdue')) {
      return;
    }
    subscriber.next();
    subscriber.complete();
  });
}

import type { Observable } from 'rxjs';
import type { Catalog } from './catalog';
import type { Engine } from './engine';
import type { Source } from './source';
import type { Translator } from './translator';

function isWorthWaitingFor({ languages }: Engine, catalog: Catalog): boolean {
  if (catalog.status() === 'partial') {
    // A switch to a fallback, whose start has only filled gaps so far, needs the page's texts.
    return languages.isComing(catalog.lang) && !catalog.has('page');
  }
  return catalog.isLoading() && !catalog.has('start') && catalog.status() !== 'overdue';
}

/**
 * Emits and completes once no catalog of these sources and languages is worth waiting for. It loads
 * any that nobody has asked for.
 */
export function whenSourcesReady(
  engine: Engine,
  sources: () => readonly Source[],
  langs: () => readonly string[],
): Observable<void> {
  return engine.publisher.when(() => {
    const catalogs = sources().flatMap((source) => langs().map((lang) => source.need(lang)));
    return !catalogs.some((catalog) => isWorthWaitingFor(engine, catalog));
  });
}

/** The same for the sources that are live, and those of the service's own children. */
export function whenReady(
  { engine, path }: Translator,
  langs: () => readonly string[],
): Observable<void> {
  const live = (): Source[] => engine.sources().filter((source) => source.isLive());
  return whenSourcesReady(engine, () => [...path.held, ...live()], langs);
}

import type { Observable } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { Extent } from './catalog-status';
import type { CompatOptions } from './compat-options';
import type { Translator } from './translator';

/** What a caller waits for. After a reload, a failure counts although the old texts are there. */
export type Goal = Extent | 'reload';

function errorOf(
  { engine, path }: Translator,
  lang: string,
  goal: Goal,
): TranslationLoadError | undefined {
  const catalog = engine.root.catalog(lang);
  if (goal === 'reload') return path.own[0].catalog(lang).error() ?? catalog.error();
  return catalog.has(goal) ? undefined : catalog.error();
}

/**
 * The outcome of loads that have begun: the catalog of the first language that has one, or an error
 * if none has.
 */
export function awaitLoad(
  translator: Translator,
  langs: readonly string[],
  goal: Goal,
  compat?: CompatOptions | null,
): Observable<TranslationObject> {
  const { engine, path } = translator;
  const extent = goal === 'reload' ? 'whole' : goal;
  let errors: (TranslationLoadError | undefined)[] | undefined;
  const hasOutcome = (): boolean => {
    if (errors) return true;
    if (langs.some((lang) => engine.readiness(lang, extent) === 'loading')) return false;
    errors = langs.map((lang) => errorOf(translator, lang, goal));
    return true;
  };
  // A caller who subscribes late must get the outcome of this load, not that of a later one.
  engine.publisher.when(hasOutcome).subscribe();

  return engine.publisher.watch((subscriber) => () => {
    if (!hasOutcome()) return;
    const loaded = langs.find((_, index) => !errors?.[index]);
    const error = loaded === undefined && errors?.[0];
    if (error) throw compat?.mapLoadError?.(error) ?? error;
    subscriber.next(loaded ? path.own[0].catalog(loaded).content() : {});
    subscriber.complete();
  });
}

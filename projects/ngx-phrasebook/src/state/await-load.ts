import { AsyncSubject, type Observable, map } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { Translator } from './translator';

/**
 * The outcome of loads that have begun: the catalog of the first language that has one, once no
 * live source is loading any of them. It is settled whether or not anyone subscribes.
 *
 * @param reload A failure counts even though the old texts are still there.
 */
export function awaitLoad(
  { state, sources }: Translator,
  langs: readonly string[],
  reload?: boolean,
): Observable<TranslationObject> {
  const outcome = new AsyncSubject<string | undefined>();
  state.notifier
    .watch<string | undefined>((subscriber) => () => {
      if (state.isLoadingAny(langs.flatMap((lang) => state.family(lang)))) return;
      const errors = langs.map((lang) => {
        const catalog = state.root.catalog(lang);
        if (reload) return sources[0].catalog(lang).error ?? catalog.error;
        return catalog.loaded ? undefined : catalog.error;
      });
      if (errors.length && errors.every(Boolean)) throw errors[0];
      subscriber.next(langs[errors.indexOf(undefined)]);
      subscriber.complete();
    })
    .subscribe(outcome);
  return outcome.pipe(map((lang) => (lang ? sources[0].catalog(lang).content : {})));
}

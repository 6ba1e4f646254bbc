import type { Observable } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslationLoadError } from '../plugins/translation-load-error';
import type { CompatOptions } from './compat-options';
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
  compat?: CompatOptions | null,
  reload?: boolean,
): Observable<TranslationObject> {
  let errors: (TranslationLoadError | undefined)[] | undefined;
  const errorOf = (lang: string): TranslationLoadError | undefined => {
    const catalog = state.root.catalog(lang);
    if (reload) return sources[0].catalog(lang).error ?? catalog.error;
    return catalog.loaded ? undefined : catalog.error;
  };
  const isSettled = (): unknown =>
    (errors ??= state.isLoadingAny(langs.flatMap((lang) => state.family(lang)))
      ? undefined
      : langs.map(errorOf));
  state.notifier.watch((eager) => () => isSettled() && eager.complete()).subscribe();

  return state.notifier.watch((subscriber) => () => {
    if (!isSettled() || !errors) return;
    const lang = langs[errors.indexOf(undefined)];
    if (errors[0] && lang === undefined) throw compat?.mapLoadError?.(errors[0]) ?? errors[0];
    subscriber.next(lang ? sources[0].catalog(lang).content : {});
    subscriber.complete();
  });
}

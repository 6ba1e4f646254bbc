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
  { engine, path: { own } }: Translator,
  langs: readonly string[],
  compat?: CompatOptions | null,
  reload?: boolean,
): Observable<TranslationObject> {
  let errors: (TranslationLoadError | undefined)[] | undefined;
  const errorOf = (lang: string): TranslationLoadError | undefined => {
    const { error, isLoaded } = engine.root.catalog(lang);
    if (reload) return own[0].catalog(lang).error() ?? error();
    return isLoaded() ? undefined : error();
  };
  const isSettled = (): unknown =>
    (errors ??= engine.isLoading(langs) ? undefined : langs.map(errorOf));
  engine.publisher.watch((eager) => () => isSettled() && eager.complete()).subscribe();

  return engine.publisher.watch((subscriber) => () => {
    if (!isSettled() || !errors) return;
    const lang = langs[errors.indexOf(undefined)];
    if (errors[0] && lang === undefined) throw compat?.mapLoadError?.(errors[0]) ?? errors[0];
    subscriber.next(lang ? own[0].catalog(lang).content() : {});
    subscriber.complete();
  });
}

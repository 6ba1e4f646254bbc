import type { Observable } from 'rxjs';
import type { TranslationParams } from '../catalog/types';
import type { Translator } from './translator';

/**
 * Emits what `read` gives, once no load can change it. With `stamp`, it stays open and emits again
 * whenever the stamp differs.
 */
export function watchText<T>(
  translator: Translator,
  keys: readonly string[],
  params: TranslationParams | undefined,
  lang: string | undefined,
  read: () => T,
  stamp?: (value: T) => unknown,
): Observable<T> {
  const { state, lookup } = translator;
  return state.notifier.watch<T>((subscriber) => {
    // An edit that changes no text leaves the revision alone, but is still announced.
    const changes = (): number => state.revision() + state.edits;
    let seenChanges: number | undefined;
    let seenStamp: unknown;
    const isPending = (): boolean =>
      keys.some((key) => translator.isPending(key, params, lang, true));
    return () => {
      const fixed = lang || translator.pin?.();
      if ((!fixed && state.isSwitching) || seenChanges === changes()) return;
      // Looking a key up starts the load of a scope or language that nothing needed before.
      for (const key of keys) lookup.find(key, fixed);
      if (isPending()) return;
      const value = read();
      // The missing handler may have answered with an Observable.
      if (isPending()) return;
      seenChanges = changes();
      if (stamp && seenStamp === (seenStamp = stamp(value))) return;
      subscriber.next(value);
      if (!stamp) subscriber.complete();
    };
  });
}

import { computed } from '@angular/core';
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
  const { publisher, languages } = translator.engine;
  return publisher.watch<T>((subscriber) => {
    // An edit that changes no text leaves the revision alone, but is still announced.
    const changes = (): number => publisher.now().revision + publisher.now().edits;
    let seenChanges: number | undefined;
    let seenStamp: unknown;
    let hasRead = false;
    const isPending = (): boolean =>
      keys.some((key) => translator.isPending(key, params, lang, true));
    return () => {
      const fixed = lang || translator.options.pin?.();
      if ((!fixed && languages.isSwitching()) || seenChanges === changes()) return;
      // Looking a key up starts the load of a scope or language that nothing needed before.
      for (const key of keys) translator.lookup.find(key, fixed);
      if (isPending()) return;
      // Later reads are reactions, for which a handler that has failed is not asked again.
      const value = hasRead ? computed(read)() : read();
      hasRead = true;
      // The missing handler may have answered with an Observable.
      if (isPending()) return;
      seenChanges = changes();
      const lastStamp = seenStamp;
      seenStamp = stamp?.(value);
      if (stamp && seenStamp === lastStamp) return;
      subscriber.next(value);
      if (!stamp) subscriber.complete();
    };
  });
}

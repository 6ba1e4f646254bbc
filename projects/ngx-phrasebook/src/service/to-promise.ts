import type { Observable } from 'rxjs';

/** The value of a source that ends after one at most. RxJS's own would add to every bundle. */
export function toPromise<T>(source: Observable<T>, ifEmpty: T): Promise<T> {
  return new Promise((next, error) =>
    source.subscribe({ next, error, complete: () => next(ifEmpty) }),
  );
}

// The page's side of live texts. Every use is behind `ngDevMode`, so production bundles drop it.
import {
  EMPTY,
  Observable,
  catchError,
  defer,
  distinctUntilChanged,
  filter,
  share,
  startWith,
  switchMap,
  tap,
} from 'rxjs';
import { LIVE_EVENTS_URL, type LiveEvent } from '../catalog/live-protocol';

/** Defined by the build configuration `live`. */
declare const ngPhrasebookLive: boolean | undefined;
declare const ngServerMode: boolean | undefined;

/** A browser has only six connections to a host, so all the services of a page share one. */
let pageEvents: Observable<LiveEvent> | undefined;

function isLive(): boolean {
  const isServer = typeof ngServerMode !== 'undefined' && ngServerMode;
  return typeof ngPhrasebookLive !== 'undefined' && ngPhrasebookLive && !isServer;
}

/** For the same reason a hidden tab hangs up. When it is back, it is told what it has missed. */
function listen(): Observable<LiveEvent> {
  return new Observable((events) => {
    let stream: EventSource | undefined;
    const connect = (): void => {
      stream?.close();
      if (document.hidden) return;
      stream = new EventSource(LIVE_EVENTS_URL);
      stream.onmessage = ({ data }) => events.next(JSON.parse(data) as LiveEvent);
    };
    connect();
    document.addEventListener('visibilitychange', connect);
    return () => {
      document.removeEventListener('visibilitychange', connect);
      stream?.close();
    };
  });
}

/** The saves that may concern a language. Only a loader knows its files, so this goes by the name. */
function savesOf(lang: string): Observable<LiveEvent> {
  pageEvents ??= listen().pipe(
    tap(({ problems }) => problems.forEach((problem) => console.error(problem))),
    share(),
  );
  return pageEvents.pipe(filter(({ saved }) => saved.some((file) => file.includes(lang))));
}

/** Makes a request anew after each save, and emits if the texts differ. A failure keeps the old ones. */
export function repeatOnSave<T>(request: Observable<T>, lang: string): Observable<T> {
  if (!isLive()) return request;
  return defer(() => {
    let hasTexts = false;
    const repeat = request.pipe(catchError(() => EMPTY));
    return savesOf(lang).pipe(
      startWith(undefined),
      switchMap(() => (hasTexts ? repeat : request)),
      tap(() => (hasTexts = true)),
      distinctUntilChanged((a, b) => JSON.stringify(a) === JSON.stringify(b)),
    );
  });
}

/** Tells of every save, until the function that it gives is called. */
export function onSave(listener: (files: readonly string[]) => void): () => void {
  if (!isLive()) return () => undefined;
  const subscription = savesOf('').subscribe(({ saved }) => listener(saved));
  return () => subscription.unsubscribe();
}

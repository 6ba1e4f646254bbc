import type { Engine } from './engine';
import { isFinal } from './failures';
import { type Source, type SourceOptions, createSource } from './source';

/** A child's catalogs. They are live while something holds them, or once something reads them. */
export interface ChildSource extends Source {
  /** Loads what is in use or about to be. Gives the function that lets go. */
  hold(): () => void;
  /** Lets the next read try again where a load has failed, as the server may be well by then. */
  forgive(): void;
  unmount(): void;
}

export function createChildSource(engine: Engine, options: SourceOptions): ChildSource {
  const source = createSource(engine.host, options);
  let state: 'resting' | 'live' | 'unmounted' = 'resting';
  let holders = 0;

  const wake = (): void => {
    if (state === 'unmounted') return;
    engine.host.open(() => {
      state = 'live';
      for (const lang of engine.languages.needed()) source.need(lang);
    });
  };

  const forgive = (): void => {
    const failed = source.catalogs().filter(({ error }) => error() && !isFinal(error()));
    if (!failed.length) return;
    engine.write(() => {
      for (const catalog of failed) catalog.cancel(true);
      // A fallback's text is cached, and would keep the next read from coming through the door.
      engine.publisher.count('content');
    });
  };

  const stop = (next: typeof state): void =>
    engine.write(() => {
      if (state !== 'unmounted') state = next;
      for (const catalog of source.catalogs()) catalog.cancel(catalog.status() === 'forgotten');
      // Those who still read it look again, and so wake it.
      engine.publisher.count('content', 'revision');
    });

  return {
    ...source,
    forgive,
    isLive: () => state === 'live',
    need(lang) {
      if (state === 'resting') wake();
      return state === 'live' ? source.need(lang) : source.catalog(lang);
    },
    hold() {
      if (!holders++) forgive();
      wake();
      return () => {
        if (!--holders) stop('resting');
      };
    },
    unmount: () =>
      engine.write(() => {
        stop('unmounted');
        // Not by identity, as a scope is an object that extends this one.
        engine.arrange(engine.sources().filter((each) => each.catalog !== source.catalog));
      }),
  };
}

import { isSame } from '../catalog/is-same';
import type { DynamicKey } from '../catalog/keys';
import { type Hit, isFirm } from '../state/lookup';
import { type Freshness, stale, whileUnchanged } from '../state/tracker';
import type { Translator } from '../state/translator';
import { type Keys, type Params, readKeys } from './read-keys';

/** What views need of the service. A test double may have no more than `instant`. */
interface TextService {
  instant(key: DynamicKey, params?: Params, lang?: string): string;
  readonly revision?: () => number;
  readonly textView?: TextView;
}

/** Holds until any text may have changed. */
export function anyTextOf(service: TextService): Freshness {
  return whileUnchanged(() => service.revision?.());
}

/**
 * How pipes, directives and signals read. They get the result of the public `instant`, so that
 * spies, subclasses and doubles work, but only the server's text, or nothing, while the text is
 * on its way.
 */
export interface TextView {
  readonly service: TextService;
  readonly translator?: Translator;
  /** Tracked. A group that equals `shown` is given as that object, so that its rows are kept. */
  text(keys: Keys, params?: Params, lang?: string, shown?: unknown): string;
  /** How long the last result of `text` holds. */
  freshness(): Freshness;
}

export function createTextView(service: TextService, translator?: Translator): TextView {
  let freshness = stale;

  const instant = (key: string, params: Params, lang?: string): string =>
    lang
      ? service.instant(key as DynamicKey, params, lang)
      : service.instant(key as DynamicKey, params);

  const readOne = (key: string, params: Params, lang?: string): unknown => {
    if (!translator) return instant(key, params, lang);
    const { engine, tracker, start, options } = translator;
    let text: string;
    let hit: Hit | undefined;
    start.now();
    tracker.view(key);
    try {
      text = instant(key, params, lang);
    } finally {
      // Also after a throw, so that the view tries again when the catalogs change.
      hit = tracker.view();
      freshness = tracker.freshnessOf(options.pin ? undefined : hit, key, lang);
    }
    if (isFirm(hit) || !translator.isPending(key, params ?? undefined, lang)) {
      engine.served?.note(text, hit, translator, key, params, lang);
      return text;
    }
    freshness = tracker.freshnessOf(undefined, key);
    return engine.served?.standIn(translator, key, params, lang) ?? '';
  };

  const readAny = (keys: Keys, params: Params, lang?: string): unknown => {
    const text = readKeys(keys, (key) => readOne(key, params, lang));
    freshness = anyTextOf(service);
    return text;
  };

  return {
    service,
    translator,
    freshness: () => freshness,
    text(keys, params, lang, shown) {
      const text =
        translator && typeof keys === 'string'
          ? readOne(keys, params, lang)
          : readAny(keys, params, lang);
      if (params && translator?.engine.config.purePipe === false) freshness = stale;
      return (typeof text === 'object' && isSame(text, shown) ? shown : text) as string;
    },
  };
}

/** A service's own view. This is the one place that allows for a test double. */
export function textViewOf(service: TextService): TextView {
  // A double may have been made by copying a real service's members.
  return service.textView?.service === service ? service.textView : createTextView(service);
}

import { isSame } from '../catalog/is-same';
import type { DynamicKey } from '../catalog/keys';
import { type Hit, isFirm } from '../state/lookup';
import { type Stamp, stale } from '../state/tracker';
import type { Translator } from '../state/translator';
import { type Keys, type Params, readKeys } from './read-keys';

/** What views need of the service. A test double may have no more than `instant`. */
interface TextService {
  instant(key: DynamicKey, params?: Params, lang?: string): string;
  readonly revision?: () => number;
  readonly textView?: TextView;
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
  /** The stamp of the last result of `text`. */
  stamp(): Stamp;
}

export function createTextView(service: TextService, translator?: Translator): TextView {
  let stamp = stale;
  const anyText: Stamp = () => service.revision?.();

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
      stamp = tracker.stampOf(options.pin ? undefined : hit, key, lang);
      stamp();
    }
    if (isFirm(hit) || !translator.isPending(key, params ?? undefined, lang)) {
      engine.served?.note(text, hit, translator, key, params, lang);
      return text;
    }
    stamp = tracker.stampOf(undefined, key);
    stamp();
    return engine.served?.standIn(translator, key, params, lang) ?? '';
  };

  const readAny = (keys: Keys, params: Params, lang?: string): unknown => {
    const text = readKeys(keys, (key) => readOne(key, params, lang));
    stamp = anyText;
    stamp();
    return text;
  };

  return {
    service,
    translator,
    stamp: () => stamp,
    text(keys, params, lang, shown) {
      const text =
        translator && typeof keys === 'string'
          ? readOne(keys, params, lang)
          : readAny(keys, params, lang);
      if (params && translator?.engine.config.purePipe === false) stamp = stale;
      return (typeof text === 'object' && isSame(text, shown) ? shown : text) as string;
    },
  };
}

/** A service's own view. This is the one place that allows for a test double. */
export function textViewOf(service: TextService): TextView {
  // A double may have been made by copying a real service's members.
  return service.textView?.service === service ? service.textView : createTextView(service);
}

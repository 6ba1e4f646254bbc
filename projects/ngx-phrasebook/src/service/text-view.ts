import { isSame } from '../catalog/is-same';
import type { DynamicKey } from '../catalog/keys';
import type { Hit } from '../state/lookup';
import { type Freshness, whileUnchanged } from '../state/tracker';
import type { Translator } from '../state/translator';
import { type Keys, type Params, readKeys } from './read-keys';

/** What views need of the service. A test double may have no more than `instant`. */
interface TextService {
  instant(key: DynamicKey, params?: Params, lang?: string): string;
  readonly revision?: () => number;
  readonly view?: TextView;
}

/** The freshness of a text that is to be read again at the next check. */
export const stale: Freshness = () => false;

/**
 * How pipes, directives and signals read. They get the result of the public `instant`, so that
 * spies, subclasses and doubles work, but nothing while the text is on its way.
 */
export class TextView {
  readonly #service: TextService;
  #freshness = stale;

  constructor(
    service: TextService,
    readonly translator?: Translator,
  ) {
    this.#service = service;
  }

  /** The service's own view. This is the one place that allows for a test double. */
  static of(service: TextService): TextView {
    const { view } = service;
    // A double may have been made by copying a real service's members.
    return view instanceof TextView && view.#service === service ? view : new TextView(service);
  }

  /** How long the last result of `text` holds. */
  get freshness(): Freshness {
    return this.#freshness;
  }

  /** Tracked. A group that equals `shown` is given as that object, so that its rows are kept. */
  text(keys: Keys, params?: Params, lang?: string, shown?: unknown): string {
    const { translator } = this;
    const text =
      translator && typeof keys === 'string'
        ? this.#readOne(translator, keys, params, lang)
        : this.#readAny(keys, params, lang);
    if (params && translator?.engine.config.purePipe === false) this.#freshness = stale;
    return (typeof text === 'object' && isSame(text, shown) ? shown : text) as string;
  }

  #instant(key: string, params: Params, lang?: string): string {
    const service = this.#service;
    return lang
      ? service.instant(key as DynamicKey, params, lang)
      : service.instant(key as DynamicKey, params);
  }

  #readOne(translator: Translator, key: string, params: Params, lang?: string): unknown {
    const { tracker, pin } = translator.started();
    let text: string;
    let hit: Hit | undefined;
    tracker.beginView(key);
    try {
      text = this.#instant(key, params, lang);
    } finally {
      // Also after a throw, so that the view tries again when the catalogs change.
      hit = tracker.endView();
      this.#freshness = tracker.freshnessOf(pin ? undefined : hit, key, lang);
    }
    if (hit?.isFirm) return text;
    const isPending = translator.isPending(key, params ?? undefined, lang);
    if (isPending) this.#freshness = tracker.freshnessOf(undefined, key);
    return isPending ? '' : text;
  }

  #readAny(keys: Keys, params: Params, lang?: string): unknown {
    const text = readKeys(keys, (key) =>
      this.translator ? this.text(key, params, lang) : this.#instant(key, params, lang),
    );
    this.#freshness = whileUnchanged(() => this.#service.revision?.());
    return text;
  }
}

import { computed, inject } from '@angular/core';
import { isSame } from '../catalog/is-same';
import type { DynamicKey } from '../catalog/keys';
import type { Hit } from '../state/lookup';
import { type StillHolds, outdated } from '../state/tracker';
import type { Translator } from '../state/translator';
import { BlankSelects } from './blank-selects';
import type { MissingTexts } from './missing-texts';
import { type Keys, type Params, type Read, readKeys } from './read-keys';
import { SERVED_TEXTS } from './served-texts-token';

/** What views need of the service. A test double may have no more than `instant`. */
interface TextService {
  instant(key: DynamicKey, params?: Params, lang?: string): string;
  readonly revision?: () => number;
  readonly textView?: ServiceTextView;
}

/** A text, and the check that tells a view when to read it again. */
export interface ViewText {
  readonly text: string;
  readonly stillHolds: StillHolds;
}

/** How pipes, directives and signals read. Reads are tracked. */
export interface TextView {
  /** A group that equals `shown` is given as that object, so that `@for` keeps its rows. */
  read(keys: Keys, params?: Params, lang?: string, shown?: unknown): ViewText;
}

/** Apps' tests expect a spy to be called without a language where none was given. */
function callInstant(service: TextService, key: string, params: Params, lang?: string): string {
  const anyKey = key as DynamicKey;
  return lang ? service.instant(anyKey, params, lang) : service.instant(anyKey, params);
}

function keepIfSame(text: unknown, shown: unknown): string {
  return (typeof text === 'object' && isSame(text, shown) ? shown : text) as string;
}

/**
 * The views of a real service. They show what its `instant` gives, but nothing, or the server's
 * text, while a catalog is on its way. Create it in an injection context.
 */
export class ServiceTextView implements TextView {
  readonly #missing: MissingTexts;
  readonly #ownInstant: unknown;
  readonly #blankSelects: BlankSelects;
  readonly #served = inject(SERVED_TEXTS, { optional: true });

  /** @param ownInstant The library's `instant`, by which a spy or a subclass's is recognised. */
  constructor(
    readonly service: TextService,
    readonly translator: Translator,
    missing: MissingTexts,
    ownInstant: unknown,
  ) {
    this.#missing = missing;
    this.#ownInstant = ownInstant;
    this.#blankSelects = new BlankSelects(translator.engine);
  }

  read(keys: Keys, params?: Params, lang?: string, shown?: unknown): ViewText {
    this.translator.firstLoads.begin();
    const { text, stillHolds } =
      typeof keys === 'string'
        ? this.#readOne(keys, params, lang)
        : this.#readList(keys, params, lang);
    const paramsMayChange = params && this.translator.engine.config.purePipe === false;
    return { text: keepIfSame(text, shown), stillHolds: paramsMayChange ? outdated : stillHolds };
  }

  #readList(keys: Keys, params: Params, lang?: string): ViewText {
    const text = readKeys(keys, (key) => this.#readOne(key, params, lang).text) as string;
    return { text, stillHolds: this.translator.tracker.trackAnyText() };
  }

  #readOne(key: string, params: Params, named?: string): ViewText {
    const { translator } = this;
    const { lookup, tracker } = translator;
    const read: Read = { key, params: params ?? undefined, lang: translator.langOfRead(named) };
    const isOverridden = this.service.instant !== this.#ownInstant;
    let hit: Hit | undefined;
    let text: string;
    try {
      hit = lookup.find(key, read.lang);
      const kept = hit?.isOwn ? undefined : this.#served?.findWhileLoading(translator, read);
      if (kept !== undefined) return { text: kept as string, stillHolds: tracker.trackAnyText() };
      text = isOverridden ? this.#askOverride(hit, key, params, named) : this.#render(hit, read);
    } catch (error) {
      // Nothing has been tracked yet, so the view would not try again when the catalogs change.
      tracker.trackAnyText();
      throw error;
    }

    if (!hit?.isOwn && (lookup.holdsBack(key, read.lang) || this.#missing.holdsBack(read))) {
      const served = this.#served?.find(translator, read) as string | undefined;
      if (served === undefined) this.#blankSelects.expectText();
      return { text: served ?? '', stillHolds: tracker.trackAnyText() };
    }
    this.#served?.note(translator, read, { asker: 'view', value: hit?.value, text });
    // An override that gives something other than the message may have read any other key.
    if (!hit || translator.options.pin || (isOverridden && text !== hit.value)) {
      return { text, stillHolds: tracker.trackAnyText() };
    }
    return { text, stillHolds: tracker.trackView(hit, key, read.lang) };
  }

  /** What the library's `instant` gives, without the signal that it would make for the key. */
  #render(hit: Hit | undefined, read: Read): string {
    if (!hit) return this.#missing.textForView(read) as string;
    return this.translator.render(hit.value, read.params) as string;
  }

  #askOverride(hit: Hit | undefined, key: string, params: Params, lang?: string): string {
    const ask = (): string => callInstant(this.service, key, params, lang);
    // A missing handler that has failed is not asked again by a reaction. A directive is none, and
    // would ask and fail without end, so it asks from within a `computed`.
    return hit ? ask() : computed(ask)();
  }
}

/** This is the one place that allows for a test double, which may have no more than `instant`. */
function viewOfDouble(double: TextService): TextView {
  return {
    read(keys, params, lang, shown) {
      const text = readKeys(keys, (key) => callInstant(double, key, params, lang));
      const seen = double.revision?.();
      return { text: keepIfSame(text, shown), stillHolds: () => double.revision?.() === seen };
    },
  };
}

export function textViewOf(service: TextService): TextView {
  // A double may have been made by copying a real service's members.
  return service.textView?.service === service ? service.textView : viewOfDouble(service);
}

import { InjectionToken, type Signal } from '@angular/core';
import { mapMessages } from '../catalog/map-messages';
import { isMessage } from '../catalog/shape';
import type { TranslationParams, TranslationValue } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateParser } from '../plugins/translate-parser';
import type { Engine } from './engine';
import { FirstLoads } from './first-loads';
import type { LoadHook } from './hooks';
import { Lookup, type SearchPath } from './lookup';
import { Tracker } from './tracker';

/** Rewrites what a key holds, once, when it is first found. `undefined` makes the key fall back. */
export type MessageHook = (
  value: TranslationValue,
  key: string,
  lang: string,
  requestedLang: string | undefined,
  translator: Translator,
) => TranslationValue;

/** The `MissingTranslationHandler`, as far as the engine knows it. */
export interface MissingHandler {
  handle(question: {
    readonly key: string;
    readonly interpolateParams?: object;
    readonly lang?: string;
    readonly translateService: object;
  }): unknown;
}

export interface Plugins {
  readonly compiler: TranslateCompiler;
  readonly parser: TranslateParser;
  readonly missingHandler: MissingHandler;
  readonly prepare?: MessageHook | null;
  readonly intercept?: LoadHook | null;
}

export interface TranslatorOptions {
  /** Begins the loads that the config asks for. */
  readonly begin: () => void;
  /** `setTranslation` always merges. */
  readonly extend?: boolean;
  /** The language that it reads in, whatever the current one is. */
  readonly pin?: Signal<string>;
}

export const TRANSLATOR = new InjectionToken<Translator>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'Translator' : '',
);

/** One service's view of the engine: where it looks for keys, and how it turns them into text. */
export class Translator {
  readonly lookup: Lookup;
  readonly tracker: Tracker;
  readonly firstLoads: FirstLoads;

  constructor(
    readonly engine: Engine,
    readonly path: SearchPath,
    readonly plugins: Plugins,
    readonly options: TranslatorOptions,
  ) {
    const { prepare } = plugins;
    this.lookup = new Lookup(
      engine,
      path,
      prepare && ((value, key, from, lang) => prepare(value, key, from, lang, this)),
    );
    this.tracker = new Tracker(engine.publisher, this.lookup, path.own);
    this.firstLoads = new FirstLoads(() => engine.isClosed() || engine.change(options.begin));
  }

  /** The language that a read is in, or `undefined` for the current one. */
  langOfRead(named?: string): string | undefined {
    return named || this.options.pin?.();
  }

  /** What a key holds. Tracked. */
  find(key: string, named?: string): TranslationValue {
    const lang = this.langOfRead(named);
    const hit = this.lookup.find(key, lang);
    this.tracker.trackKey(hit, key, lang);
    return hit?.value;
  }

  /** Fills the params into a message, or into each message of a group. */
  render(value: TranslationValue, params?: TranslationParams): unknown {
    if (isMessage(value)) return this.plugins.parser.interpolate(value, params);
    return this.#renderGroup(value, params);
  }

  /** Apart from `render`, whose common case would pay for the closure. */
  #renderGroup(group: TranslationValue, params?: TranslationParams): unknown {
    return mapMessages(group, (message) => this.plugins.parser.interpolate(message, params));
  }
}

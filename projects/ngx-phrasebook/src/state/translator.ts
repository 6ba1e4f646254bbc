import { InjectionToken, type Signal } from '@angular/core';
import { mapMessages } from '../catalog/map-messages';
import { isMessage } from '../catalog/shape';
import type { TranslationParams, TranslationValue } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateParser } from '../plugins/translate-parser';
import type { Engine } from './engine';
import type { TranslationLoadInterceptor } from './hooks';
import { type LazyStart, lazyStart } from './lazy-start';
import { type Lookup, type SearchPath, createLookup, valueOf } from './lookup';
import { type Tracker, createTracker } from './tracker';

/** Rewrites what a key holds, once, when it is first found. `undefined` makes the key fall back. */
export type MessageHook = (
  value: TranslationValue,
  key: string,
  lang: string,
  requestedLang: string | undefined,
  translator: Translator,
) => TranslationValue;

/** Gives the texts of keys that no catalog has. */
export interface MissingTextSource {
  text(
    service: object,
    key: string,
    params: TranslationParams | undefined,
    lang: string | undefined,
    isView: boolean,
  ): unknown;
  isPending(key: string, params?: TranslationParams, lang?: string, strict?: boolean): boolean;
}

export interface Plugins {
  readonly compiler: TranslateCompiler;
  readonly parser: TranslateParser;
  /** Without it, a missing key is shown as it is. */
  readonly missing?: (translator: Translator) => MissingTextSource | undefined;
  readonly prepare?: MessageHook | null;
  readonly intercept?: TranslationLoadInterceptor | null;
}

export interface TranslatorOptions {
  /** Begins the first loads. */
  readonly start: () => void;
  /** `setTranslation` always merges. */
  readonly extend?: boolean;
  /** The language that it reads in, whatever the current one is. */
  readonly pin?: Signal<string>;
}

/** One service's view of the engine: where it looks for keys, and how it turns them into text. */
export interface Translator {
  readonly engine: Engine;
  readonly path: SearchPath;
  readonly plugins: Plugins;
  readonly options: TranslatorOptions;
  readonly lookup: Lookup;
  readonly tracker: Tracker;
  readonly start: LazyStart;
  /** What a key holds. Tracked. */
  find(key: string, lang?: string): TranslationValue;
  /** A key's text. Tracked. */
  text(service: object, key: string, params?: TranslationParams, lang?: string): unknown;
  /** Whether the key's text is still on its way. See `Lookup.awaits` for `strict`. */
  isPending(key: string, params?: TranslationParams, lang?: string, strict?: boolean): boolean;
  render(value: TranslationValue, params?: TranslationParams): unknown;
}

export const TRANSLATOR = new InjectionToken<Translator>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'Translator' : '',
);

export function createTranslator(
  engine: Engine,
  path: SearchPath,
  plugins: Plugins,
  options: TranslatorOptions,
): Translator {
  const { parser, prepare } = plugins;
  const { pin } = options;
  const lookup = createLookup(
    engine,
    path,
    prepare && ((value, key, from, lang) => prepare(value, key, from, lang, translator)),
  );
  const tracker = createTracker(engine.publisher, lookup, path.own);

  /** Apart from `render`, whose common case would pay for the closure. */
  const renderGroup = (value: TranslationValue, params?: TranslationParams): unknown =>
    mapMessages(value, (message) => parser.interpolate(message, params));
  const render: Translator['render'] = (value, params) =>
    isMessage(value) ? parser.interpolate(value, params) : renderGroup(value, params);

  const translator: Translator = {
    engine,
    path,
    plugins,
    options,
    lookup,
    tracker,
    render,
    start: lazyStart(() => engine.host.open(options.start)),
    find(key, lang) {
      lang ||= pin?.();
      const hit = lookup.find(key, lang);
      tracker.track(hit, key, lang);
      return hit && valueOf(hit);
    },
    text(service, key, params, lang) {
      lang ||= pin?.();
      const hit = lookup.find(key, lang);
      const isView = tracker.track(hit, key, lang);
      if (hit !== undefined) return render(valueOf(hit), params);
      return key && missing ? missing.text(service, key, params, lang, isView) : key;
    },
    isPending(key, params, lang, strict) {
      lang ||= pin?.();
      return lookup.awaits(key, lang, strict) || !!missing?.isPending(key, params, lang, strict);
    },
  };
  const missing = plugins.missing?.(translator);
  return translator;
}

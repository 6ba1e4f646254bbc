import { type Signal, untracked } from '@angular/core';
import { isSame } from '../catalog/is-same';
import { mapMessages } from '../catalog/map-messages';
import { isMessage } from '../catalog/shape';
import type { TranslationParams, TranslationValue } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateParser } from '../plugins/translate-parser';
import type { Engine } from './engine';
import type { TranslationLoadInterceptor } from './hooks';
import { LazyStart } from './lazy-start';
import { Lookup, type SearchPath } from './lookup';
import { MissingAnswers, type MissingHandler } from './missing-answers';
import { Tracker } from './tracker';

/** Rewrites what a key holds, once, when it is first found. `undefined` makes the key fall back. */
export type MessageHook = (
  value: TranslationValue,
  key: string,
  lang: string,
  requestedLang: string | undefined,
  translator: Translator,
) => TranslationValue;

export interface Plugins {
  readonly compiler: TranslateCompiler;
  readonly parser: TranslateParser;
  readonly missingHandler: MissingHandler;
  readonly onError: (error: unknown) => void;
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
export class Translator {
  readonly lookup: Lookup;
  readonly tracker: Tracker;
  readonly missing: MissingAnswers;
  readonly start: LazyStart;
  readonly pin?: Signal<string>;
  readonly extend?: boolean;

  constructor(
    readonly engine: Engine,
    readonly path: SearchPath,
    readonly plugins: Plugins,
    { start, extend, pin }: TranslatorOptions,
  ) {
    const { prepare } = plugins;
    this.lookup = new Lookup(
      engine,
      path,
      prepare
        ? (value, key, from, lang) => prepare(value, key, from, this.#langOf(lang), this)
        : undefined,
    );
    this.tracker = new Tracker(engine.publisher, this.lookup, path.own);
    this.missing = new MissingAnswers(engine, plugins.missingHandler, plugins.onError);
    // A root that was destroyed in its first tick has no sources.
    this.start = new LazyStart(() => engine.sources.length && engine.write(start));
    this.pin = pin;
    this.extend = extend;
  }

  started(): this {
    this.start.now();
    return this;
  }

  /** What a key holds. Tracked. */
  find(key: string, lang?: string): TranslationValue {
    lang ||= this.pin?.();
    const hit = this.lookup.find(key, lang);
    this.tracker.track(hit, key, lang);
    return hit?.value;
  }

  /** A key's text. Tracked. */
  text(service: object, key: string, params?: TranslationParams, lang?: string): unknown {
    lang ||= this.pin?.();
    const hit = this.lookup.find(key, lang);
    const isTracked = this.tracker.track(hit, key, lang);
    return hit
      ? this.#render(hit.value, params)
      : this.#missingText(service, key, params, lang, isTracked);
  }

  /** Whether the key's text is still on its way. See `Lookup.awaits` for `strict`. */
  isPending(key: string, params?: TranslationParams, lang?: string, strict?: boolean): boolean {
    lang ||= this.pin?.();
    return (
      this.lookup.awaits(key, lang, strict) ||
      this.missing.isPending(key, params, this.#langOf(lang), strict)
    );
  }

  #langOf(lang?: string): string | undefined {
    return lang || (this.engine.publisher.now.lang ?? undefined);
  }

  #render(value: TranslationValue, params?: TranslationParams): unknown {
    const { parser } = this.plugins;
    return isMessage(value) ? parser.interpolate(value, params) : this.#renderGroup(value, params);
  }

  #renderGroup(value: TranslationValue, params?: TranslationParams): unknown {
    return mapMessages(value, (message) => this.plugins.parser.interpolate(message, params));
  }

  #missingText(
    translateService: object,
    key: string,
    params: TranslationParams | undefined,
    lang: string | undefined,
    isTracked: boolean,
  ): unknown {
    const { lookup, missing } = this;
    const found = (from?: string): unknown => {
      const hit = lookup.find(key, from);
      return hit && untracked(() => this.#render(hit.value, params));
    };
    const isLoading = (): boolean => lookup.awaits(key, lang);
    const ask = (): unknown => {
      if (!key) return key;
      if (isLoading()) {
        missing.postpone(isLoading);
        return key;
      }
      const before = this.engine.publisher.now;
      const question = {
        key,
        translateService,
        lang: this.#langOf(lang),
        ...(params && { interpolateParams: params }),
      };
      const answer = missing.ask(question, !isTracked, found);
      // The handler may have supplied the message itself.
      return (before === this.engine.publisher.now ? undefined : found(lang)) ?? answer ?? key;
    };
    const text = ask();
    // The handler's answer may change while the key stays missing.
    if (isTracked) this.tracker.follow(text, () => found(lang) ?? ask(), isSame)();
    return text;
  }
}

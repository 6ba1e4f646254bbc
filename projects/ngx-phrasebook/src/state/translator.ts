import { type Signal, untracked } from '@angular/core';
import { mapMessages } from '../catalog/map-messages';
import { isMessage } from '../catalog/shape';
import type { TranslationParams, TranslationValue } from '../catalog/types';
import type { MissingTranslationHandler } from '../service/missing-translation-handler';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateParser } from '../plugins/translate-parser';
import type { TranslateService } from '../service/translate-service';
import type { CatalogSource } from './catalog-source';
import type { MessageHook } from './hooks';
import type { LanguageState } from './language-state';
import { MessageLookup } from './message-lookup';
import { MissingAnswers } from './missing-answers';

export interface Plugins {
  readonly compiler: TranslateCompiler;
  readonly parser: TranslateParser;
  readonly missingHandler: MissingTranslationHandler;
  readonly prepare?: MessageHook | null;
}

/** One service's view of the state: where it looks for keys, and how it turns them into text. */
export class Translator {
  readonly lookup: MessageLookup;
  readonly missing: MissingAnswers;

  #start?: () => void;

  /**
   * @param sources The source that it writes to, then those of its ancestors.
   * @param start Begins the first loads. That must wait until the service is constructed, as a
   *   loader's HTTP interceptors may inject it; so it runs on first use, or in a microtask.
   * @param pin The language that it reads in, whatever the current one is.
   */
  constructor(
    readonly state: LanguageState,
    readonly sources: readonly CatalogSource[],
    readonly plugins: Plugins,
    start: () => void,
    readonly pin?: Signal<string>,
  ) {
    const { prepare } = plugins;
    this.lookup = new MessageLookup(
      state,
      sources,
      prepare
        ? (value, key, from, lang) => prepare(value, key, from, this.#langOf(lang), this)
        : undefined,
    );
    this.missing = new MissingAnswers(state, plugins.missingHandler);
    this.#start = start;
    void Promise.resolve().then(() => this.started());
  }

  started(): this {
    const start = this.#start;
    if (start) {
      this.#start = undefined;
      this.state.write(start);
    }
    return this;
  }

  /**
   * One of the state's signals. Reading it starts the loads; holding it, as an interceptor may
   * while it is constructed, does not. A `computed` would be a cycle for an interceptor that reads it.
   */
  expose<K extends 'lang' | 'revision' | 'isLoading' | 'loadError'>(
    name: K,
  ): Signal<ReturnType<LanguageState[K]>> {
    const source = this.state[name].asReadonly();
    return Object.assign(() => (this.started(), source()), source) as Signal<
      ReturnType<LanguageState[K]>
    >;
  }

  text(service: TranslateService, key: string, params?: TranslationParams, lang?: string): unknown {
    lang ||= this.pin?.();
    const value = this.lookup.find(key, lang);
    if (typeof value === 'string') return this.plugins.parser.interpolate(value, params);
    return value === undefined
      ? this.#missingText(service, key, params, lang)
      : this.render(value, params);
  }

  render(value: TranslationValue, params?: TranslationParams): unknown {
    const { parser } = this.plugins;
    return isMessage(value)
      ? parser.interpolate(value, params)
      : mapMessages(value, (message) => parser.interpolate(message, params));
  }

  /** Whether the key's text is still on its way. See `MessageLookup.awaits` for `strict`. */
  isPending(key: string, params?: TranslationParams, lang?: string, strict?: boolean): boolean {
    // Every view asks this, and nearly always in vain.
    if (!this.state.busy && !this.missing.pending) return false;
    lang ||= this.pin?.();
    return (
      this.lookup.awaits(key, lang, strict) ||
      this.missing.isPending(key, params, this.#langOf(lang))
    );
  }

  #langOf(lang?: string): string | undefined {
    return lang || (untracked(this.state.lang) ?? undefined);
  }

  #missingText(
    translateService: TranslateService,
    key: string,
    params?: TranslationParams,
    lang?: string,
  ): unknown {
    if (!key || this.lookup.awaits(key, lang)) return key;
    const version = this.state.version;
    const answer = this.missing.ask({
      key,
      translateService,
      lang: this.#langOf(lang),
      ...(params && { interpolateParams: params as Record<string, unknown> }),
    });
    // The handler may have supplied the message itself.
    const value = version === this.state.version ? undefined : this.lookup.find(key, lang);
    return value === undefined ? (answer ?? key) : this.render(value, params);
  }
}

import {
  DestroyRef,
  type EnvironmentInjector,
  Injector,
  type Signal,
  computed,
  createEnvironmentInjector,
  inject,
} from '@angular/core';
import {
  TranslateCompiler,
  TranslateDefaultCompiler,
  TranslateDefaultParser,
  TranslateLoader,
  TranslateParser,
  TranslateService,
  directionOf,
  dynamicKey,
  injectFormatLocale,
  matchLang,
  provideChildTranslateService,
} from 'ngx-phrasebook';
import { ENGLISH_LABELS } from './english-labels';
import { LabelLoader, groupOf, shippedLang } from './label-loader';
import type { LabelKey, LabelParams } from './label-types';

const RTL_LETTER =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A child, so that a switch and `whenReady` wait for the labels as for any catalog. */
function injectShipped(): TranslateService {
  const providers = provideChildTranslateService({
    loader: { provide: TranslateLoader, useFactory: () => new LabelLoader() },
    // The app's plug-ins may read another syntax.
    compiler: { provide: TranslateCompiler, useClass: TranslateDefaultCompiler },
    parser: { provide: TranslateParser, useClass: TranslateDefaultParser },
  });
  // Any injector can be the parent, and a component's may hold a child or a pinned language.
  const injector = createEnvironmentInjector(providers, inject(Injector) as EnvironmentInjector);
  inject(DestroyRef).onDestroy(() => injector.destroy());
  return injector.get(TranslateService);
}

/** Whether a nested, flat or mixed catalog has the key. */
function holds(group: unknown, key: string): boolean {
  if (typeof group !== 'object' || !group) return false;
  return Object.entries(group).some(([name, value]) =>
    name === key ? !!value : key.startsWith(`${name}.`) && holds(value, key.slice(name.length + 1)),
  );
}

/** Reads labels from the app's catalog, else from the shipped ones. Reads are tracked. */
export class LabelReader {
  readonly #app = inject(TranslateService);
  readonly #shipped = injectShipped();
  readonly #localeOf = injectFormatLocale();
  readonly #lang = computed(() => this.#app.lang() ?? this.#app.getFallbackLang() ?? 'en');
  readonly #shippedLang = computed(() => shippedLang(this.#lang()));
  readonly #locale = computed(() => this.#localeOf(this.#lang()));
  readonly #numbers = computed(() => new Intl.NumberFormat(this.#locale()));

  /** Changes whenever a label may have. */
  readonly revision: Signal<string> = computed(
    () => `${this.#app.revision()} ${this.#lang()} ${this.#locale()} ${this.#shipped.isLoading()}`,
  );

  /** A child loads nothing, and no switch waits for it, until it is first used. */
  start(): void {
    this.#shipped.getLangs();
  }

  text(key: LabelKey, params?: LabelParams): string {
    return this.#fromApp(key, params) ?? this.#fromShipped(key, params);
  }

  number(value: number): string {
    return this.#numbers().format(value);
  }

  /** Keeps English in order on a right-to-left page, where it would read "of 1234 10 – 1". */
  isolate(text: string): string {
    const isForeign =
      directionOf(this.#lang()) === 'rtl' && /\p{L}/u.test(text) && !RTL_LETTER.test(text);
    return isForeign ? `\u2066${text}\u2069` : text;
  }

  #fromApp(key: LabelKey, params?: LabelParams): string | undefined {
    if (!this.#app.hasTranslationKey(key)) return undefined;
    const text: unknown = this.#app.instant(dynamicKey(key), params);
    return typeof text === 'string' && !this.#isFallbackText(key, text, params) ? text : undefined;
  }

  /** When only the app's English fallback has the label, our German one is the better text. */
  #isFallbackText(key: LabelKey, text: string, params?: LabelParams): boolean {
    const lang = this.#lang();
    const fallback = this.#app.getFallbackLang();
    if (!fallback || matchLang(lang, [fallback])) return false;
    const isCovered = this.#shippedLang() ?? matchLang(lang, ['en']);
    if (!isCovered) return false;
    // Two languages may share a text. Asked first, as an optimized app's fallback may lack it yet.
    const isOwn = Object.entries(this.#app.translations).some(
      ([each, catalog]) => matchLang(lang, [each]) && holds(catalog, key),
    );
    return !isOwn && text === this.#app.instant(dynamicKey(key), params, fallback);
  }

  #fromShipped(key: LabelKey, params?: LabelParams): string {
    const shipped = this.#shippedLang();
    if (shipped) {
      const shippedKey = dynamicKey(`${groupOf(shipped)}.${key}`);
      // Only a pinned language is named, as reads that name one are tracked for good.
      const lang = this.#shipped.lang() === this.#lang() ? undefined : this.#lang();
      if (this.#shipped.hasTranslationKey(shippedKey, lang)) {
        return this.#shipped.instant(shippedKey, params, lang);
      }
      // As in the pipe, nothing shows while a text is on its way.
      if (this.#shipped.isLoading()) return '';
    }
    return this.#shipped.parser.interpolate(ENGLISH_LABELS[key], params) ?? '';
  }
}

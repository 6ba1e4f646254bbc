import { inject, untracked } from '@angular/core';
import type { ParamsOf } from '../catalog/catalog-keys';
import type { SourceText, TranslationsDefinition } from '../catalog/define-translations';
import { dynamicKey } from '../catalog/dynamic-key';
import type { ArgsFor } from '../catalog/keys';
import type { Message } from '../catalog/types';
import { TRANSLATOR } from '../state/translator';
import type { Params } from './read-keys';
import { TranslateService } from './translate-service';

/** Gives one of a definition's texts in the current language. Calls are tracked by signals. */
export type Translations<T> = <K extends keyof T & string>(
  name: K,
  ...rest: ArgsFor<ParamsOf<T[K] extends { text: infer Text } ? Text : T[K]>>
) => string;

/**
 * Reads texts from `defineTranslations`, in an injection context. The source text shows until a
 * catalog has the key.
 *
 * ```ts
 * protected readonly x = injectTranslations(texts); // {{ x('title') }}
 * ```
 */
export function injectTranslations<T extends Readonly<Record<string, SourceText>>>({
  prefix,
  texts,
}: TranslationsDefinition<T>): Translations<T> {
  const service = inject(TranslateService);
  /** A test double for the service comes without one. */
  const translator = inject(TRANSLATOR, { optional: true });
  const prepared = new Map<string, Message>();
  let preparedFor: string | undefined;

  const read = (name: string, params?: Params, lang?: string): string => {
    const key = dynamicKey(prefix ? `${prefix}.${name}` : name);
    // Asked first, as it is tracked even where `instant` is not.
    if (!translator || service.hasTranslationKey(key, lang) || !Object.hasOwn(texts, name)) {
      return service.instant(key, params, lang);
    }
    const { publisher } = translator.engine;
    const from = service.getFallbackLang() ?? 'en';
    const requested = lang ?? service.lang() ?? undefined;
    const recipe = [from, requested, publisher.signal('formats')()].join();
    if (recipe !== preparedFor) prepared.clear();
    preparedFor = recipe;
    const { parser, compiler, prepare } = translator.plugins;
    let message = prepared.get(name);
    if (message === undefined) {
      const source = texts[name];
      const compiled = compiler.compile(typeof source === 'string' ? source : source.text, from);
      const ready = untracked(() => prepare?.(compiled, key, from, requested, translator));
      prepared.set(name, (message = (ready as Message | undefined) ?? compiled));
    }
    return parser.interpolate(message, params ?? undefined) ?? '';
  };
  return read as Translations<T>;
}

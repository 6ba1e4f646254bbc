import { Pipe, type PipeTransform, inject } from '@angular/core';
import type { TranslationArgs, TranslationKey } from '../catalog/keys';
import { type Params, shownText } from '../service/read-keys';
import { TranslateService } from '../service/translate-service';

/**
 * Translates a key, and does no work until the key, the params object or the language changes.
 *
 * ```html
 * {{ 'hello' | translate: { name: user.name } }}
 * ```
 */
// Angular would not call a pipe flagged as pure when a signal inside it changes, so this one
// memoises itself.
@Pipe({ name: 'translate', pure: false })
export class TranslatePipe implements PipeTransform {
  readonly #service = inject(TranslateService);
  #key: unknown;
  #params: unknown;
  #lang: unknown;
  #revision: number | undefined = -1;
  #text: string | null | undefined;

  transform<K extends TranslationKey>(key: K, ...rest: TranslationArgs<K>): string;
  transform<K extends TranslationKey>(key: K | null, ...rest: TranslationArgs<K>): string | null;
  transform<K extends TranslationKey>(
    key: K | undefined,
    ...rest: TranslationArgs<K>
  ): string | undefined;
  transform<K extends TranslationKey>(
    key: K | null | undefined,
    ...rest: TranslationArgs<K>
  ): string | null | undefined;
  transform(
    key: string | null | undefined,
    params?: Params,
    lang?: string,
  ): string | null | undefined {
    const service = this.#service;
    // A test double may have neither signal.
    const revision: (() => number) | undefined = service.bareRevision ?? service.revision;
    if (
      revision?.() !== this.#revision ||
      key !== this.#key ||
      params !== this.#params ||
      lang !== this.#lang
    ) {
      this.#text = key == null ? key : shownText(service, key, params, lang);
      this.#key = key;
      this.#params = params;
      this.#lang = lang;
      // Read again, as the lookup may have started a load.
      this.#revision = params && service.purePipe === false ? -1 : revision?.();
    }
    return this.#text;
  }
}

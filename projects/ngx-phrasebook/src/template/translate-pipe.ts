import { Pipe, type PipeTransform, inject } from '@angular/core';
import type { KeyArg, QuietKey, TranslationArgs, TranslationKey } from '../catalog/keys';
import type { Params } from '../service/read-keys';
import { textViewOf } from '../service/text-view';
import { TranslateService } from '../service/translate-service';
import { outdated } from '../state/tracker';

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
  readonly #view = textViewOf(inject(TranslateService));
  #key: unknown;
  #params: unknown;
  #lang: unknown;
  #stillHolds = outdated;
  #text: string | null | undefined;

  transform<K extends QuietKey>(key: K, ...rest: TranslationArgs<K>): string;
  transform<K extends QuietKey | null>(key: K | null, ...rest: TranslationArgs<K>): string | null;
  transform<K extends QuietKey | undefined>(
    key: K | undefined,
    ...rest: TranslationArgs<K>
  ): string | undefined;
  transform<K extends TranslationKey>(
    key: KeyArg<K, K, null | undefined>,
    ...rest: TranslationArgs<K>
  ): string | null | undefined;
  transform(
    key: string | null | undefined,
    params?: Params,
    lang?: string,
  ): string | null | undefined {
    if (key == null) return key;
    if (
      key !== this.#key ||
      params !== this.#params ||
      lang !== this.#lang ||
      !this.#stillHolds()
    ) {
      const { text, stillHolds } = this.#view.read(key, params, lang, this.#text);
      this.#text = text;
      this.#stillHolds = stillHolds;
      this.#key = key;
      this.#params = params;
      this.#lang = lang;
    }
    return this.#text;
  }
}

import { Pipe, type PipeTransform, inject } from '@angular/core';
import type { KeyArg, QuietKey, TranslationArgs, TranslationKey } from '../catalog/keys';
import type { Params } from '../service/read-keys';
import { textViewOf } from '../service/text-view';
import { TranslateService } from '../service/translate-service';

/**
 * `translate`, flagged `pure: true`. Angular memoises it on its arguments alone, so the service's
 * `revision` must be one of them.
 *
 * ```html
 * {{ 'hello' | translatePure: i18n.revision() : { name: user.name } }}
 * ```
 */
@Pipe({ name: 'translatePure' })
export class TranslatePurePipe implements PipeTransform {
  readonly #view = textViewOf(inject(TranslateService));
  #text?: string;

  transform<K extends QuietKey>(key: K, revision: number, ...rest: TranslationArgs<K>): string;
  transform<K extends QuietKey | null>(
    key: K | null,
    revision: number,
    ...rest: TranslationArgs<K>
  ): string | null;
  transform<K extends QuietKey | undefined>(
    key: K | undefined,
    revision: number,
    ...rest: TranslationArgs<K>
  ): string | undefined;
  transform<K extends TranslationKey>(
    key: KeyArg<K, K, null | undefined>,
    revision: number,
    ...rest: TranslationArgs<K>
  ): string | null | undefined;
  transform(
    key: string | null | undefined,
    _revision: number,
    params?: Params,
    lang?: string,
  ): string | null | undefined {
    if (key == null) return key;
    this.#text = this.#view.read(key, params, lang, this.#text).text;
    return this.#text;
  }
}

import { Pipe, type PipeTransform } from '@angular/core';
import {
  type DynamicKey,
  TranslatePipe,
  type TranslationArgs,
  type TranslationKey,
  type TranslationParams,
  type ɵKeyArg as KeyArg,
  type ɵOfferedKey as OfferedKey,
} from 'ngx-phrasebook';
import { escapeHtml, escapeParams } from './escape-params';

/**
 * `translate` for `[innerHTML]`: the message is markup, and its params are text. The result is a
 * plain string, so Angular still sanitizes it.
 *
 * ```html
 * <p [innerHTML]="'hello' | translateHtml: { name: user.name }"></p>
 * ```
 */
@Pipe({ name: 'translateHtml', pure: false })
export class TranslateHtmlPipe implements PipeTransform {
  readonly #translate = new TranslatePipe();
  #params?: TranslationParams | null;
  #escaped?: TranslationParams | null;

  transform<K extends TranslationKey = OfferedKey>(
    key: KeyArg<K, K, null | undefined>,
    ...rest: TranslationArgs<K>
  ): string;
  transform(
    key: string | null | undefined,
    params?: TranslationParams | null,
    lang?: string,
  ): string {
    if (params !== this.#params) {
      this.#params = params;
      this.#escaped = params && escapeParams(params);
    }
    const html = this.#translate.transform(key as DynamicKey | null, this.#escaped, lang) ?? '';
    // A missing key is shown as it is, and may have come from data.
    return html === key ? escapeHtml(html) : html;
  }
}

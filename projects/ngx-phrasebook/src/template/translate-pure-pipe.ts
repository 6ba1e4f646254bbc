import { Pipe, type PipeTransform, inject } from '@angular/core';
import type { TranslationKey } from '../catalog/types';
import { type Params, shownText } from '../service/read-keys';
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
  readonly #service = inject(TranslateService);

  transform(key: TranslationKey, revision: number, params?: Params, lang?: string): string;
  transform(
    key: TranslationKey | null | undefined,
    revision: number,
    params?: Params,
    lang?: string,
  ): string | null | undefined;
  transform(
    key: TranslationKey | null | undefined,
    _revision: number,
    params?: Params,
    lang?: string,
  ): string | null | undefined {
    return key == null ? key : shownText(this.#service, key, params, lang);
  }
}

import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  type InputSignal,
  computed,
  contentChildren,
  input,
} from '@angular/core';
import { type TranslationKey, type TranslationParams, dynamicKey, translate } from 'ngx-phrasebook';
import { escapeHtml, escapeParams } from './escape-params';
import { parseMarkup } from './parse-markup';
import { TranslateTagDirective } from './translate-tag-directive';

/**
 * Shows a message whose tags become live Angular content. Params are always text.
 *
 * ```html
 * <translate-rich key="signup.terms" [params]="{ name }">
 *   <a *translateTag="'terms'; let text" routerLink="/terms">{{ text }}</a>
 * </translate-rich>
 * ```
 */
@Component({
  selector: 'translate-rich',
  imports: [NgTemplateOutlet],
  templateUrl: './translate-rich.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TranslateRich {
  /** The message's key. */
  readonly key: InputSignal<TranslationKey> = input.required();
  /** The values for its placeholders. */
  readonly params = input<TranslationParams | null>();

  private readonly tags = contentChildren(TranslateTagDirective);
  readonly #markup = translate(
    () => dynamicKey(this.key()),
    () => escapeParams(this.params() ?? {}),
  );

  /** @internal */
  protected readonly templates = computed(
    () => new Map(this.tags().map((tag) => [tag.translateTag(), tag.template])),
  );
  /** @internal */
  protected readonly nodes = computed(() => {
    const markup = String(this.#markup());
    return parseMarkup(markup === this.key() ? escapeHtml(markup) : markup);
  });
}

import {
  Directive,
  type OnInit,
  TemplateRef,
  ViewContainerRef,
  inject,
  input,
} from '@angular/core';
import type { TranslationKey } from '../catalog/types';
import { type Params, shownText } from '../service/read-keys';
import { TranslateService } from '../service/translate-service';

/** What `*translateBlock` gives its template. */
export interface TranslateBlockContext {
  /** Translates a key below the block's prefix. */
  readonly $implicit: (key: TranslationKey, params?: Params) => string;
}

/**
 * Gives a part of a template a function that translates.
 *
 * ```html
 * <form *translateBlock="let t; prefix: 'login'">{{ t('title') }}</form>
 * ```
 */
@Directive({ selector: '[translateBlock]' })
export class TranslateBlockDirective implements OnInit {
  /** Put before each key, with a dot. */
  readonly translateBlockPrefix = input<string>();

  readonly #service = inject(TranslateService);
  readonly #template = inject<TemplateRef<TranslateBlockContext>>(TemplateRef);
  readonly #container = inject(ViewContainerRef);

  static ngTemplateContextGuard(
    _directive: TranslateBlockDirective,
    _context: unknown,
  ): _context is TranslateBlockContext {
    return true;
  }

  ngOnInit(): void {
    this.#container.createEmbeddedView(this.#template, {
      $implicit: (key, params) => {
        const prefix = this.translateBlockPrefix();
        return shownText(this.#service, prefix && key ? `${prefix}.${key}` : key, params);
      },
    });
  }
}

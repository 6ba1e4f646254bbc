import { Directive, TemplateRef, inject, input } from '@angular/core';

/** What `*translateTag` gives its template. */
export interface TranslateTagContext {
  /** The translated words within the tag, as plain text. */
  readonly $implicit: string;
  /** The same with the tags nested in it, for `ngTemplateOutlet`. */
  readonly content: TemplateRef<unknown>;
}

/** Within `<translate-rich>`, supplies what a tag of the message becomes. */
@Directive({ selector: '[translateTag]' })
export class TranslateTagDirective {
  /** The tag's name. */
  readonly translateTag = input.required<string>();
  /** @internal */
  readonly template = inject<TemplateRef<TranslateTagContext>>(TemplateRef);

  static ngTemplateContextGuard(
    _directive: TranslateTagDirective,
    _context: unknown,
  ): _context is TranslateTagContext {
    return true;
  }
}

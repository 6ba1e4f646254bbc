import { Pipe, type PipeTransform, inject } from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';

type Link = string | readonly unknown[];

function inLang(link: Link, lang: string | null): Link {
  const [first, ...rest] = typeof link === 'string' ? [link] : link;
  if (!lang || typeof first !== 'string' || !first.startsWith('/')) return link;
  return [first === '/' ? `/${lang}` : `/${lang}${first}`, ...rest];
}

/**
 * Puts the language before an absolute link, so that `href` and `routerLinkActive` are right. A
 * link without it works too, through a redirect.
 *
 * ```html
 * <a [routerLink]="'/cart' | languageLink">…</a>
 * ```
 */
@Pipe({ name: 'languageLink', pure: false })
export class LanguageLinkPipe implements PipeTransform {
  readonly #current = inject(TranslateService).lang;
  #link?: Link;
  #lang?: string | null;
  #result: Link = [];

  transform(link: string | readonly unknown[], lang?: string): string | unknown[] {
    const target = lang ?? this.#current();
    if (link !== this.#link || target !== this.#lang) {
      this.#result = inLang((this.#link = link), (this.#lang = target));
    }
    return this.#result as string | unknown[];
  }
}

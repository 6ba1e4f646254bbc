import { Pipe, type PipeTransform, inject } from '@angular/core';
import type { UrlTree } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { type Link, LanguageLinks } from './language-links';
import { type Page, ShownPage } from './shown-page';

/**
 * Puts the language before an absolute link, so that `href` and `routerLinkActive` are right. With
 * an argument, it links to that language.
 *
 * ```html
 * <a [routerLink]="'/cart' | languageLink">…</a>
 * <a [routerLink]="router.url | languageLink: 'de'">Deutsch</a>
 * ```
 */
@Pipe({ name: 'languageLink', pure: false })
export class LanguageLinkPipe implements PipeTransform {
  readonly #current = inject(TranslateService).lang;
  readonly #links = inject(LanguageLinks);
  readonly #shown = inject(ShownPage);
  #link?: Link;
  #lang?: string | null;
  #page?: Page;
  #result: Link;

  transform(link: string | readonly unknown[], lang?: string): string | unknown[];
  transform(link: Link, lang?: string): string | unknown[] | UrlTree | null | undefined;
  transform(link: Link, lang?: string): Link {
    const target = lang ?? this.#current();
    // A switcher has to follow each navigation, also in an OnPush view. Other links need not.
    const page = lang ? this.#shown.get() : undefined;
    if (link !== this.#link || target !== this.#lang || page !== this.#page) {
      this.#link = link;
      this.#lang = target;
      this.#page = page;
      this.#result = link && target ? this.#links.inLang(link, target, page) : link;
    }
    return this.#result;
  }
}

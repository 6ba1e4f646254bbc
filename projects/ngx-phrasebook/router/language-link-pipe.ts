import { Pipe, type PipeTransform, inject } from '@angular/core';
import { UrlSegment, UrlTree } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { LanguageSite } from './language-site';
import { segmentsOf, withLang } from './url-language';

type Link = string | readonly unknown[] | UrlTree | null | undefined;

function treeInLang(url: UrlTree, lang: string, site: LanguageSite): UrlTree {
  const segments = segmentsOf(url);
  const first = segments.at(0);
  if (first && site.isOutside(first.path)) return url;
  return first && site.langOf(first.path)
    ? withLang(url, new UrlSegment(lang, first.parameters), segments.slice(1))
    : withLang(url, new UrlSegment(lang, {}), segments);
}

function inLang(link: Link, lang: string | null, site: LanguageSite): Link {
  if (!link || !lang) return link;
  if (link instanceof UrlTree) return treeInLang(link, lang, site);
  const [first, ...rest] = typeof link === 'string' ? [link] : link;
  if (typeof first !== 'string' || !first.startsWith('/')) return link;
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
  readonly #site = inject(LanguageSite);
  #link?: Link;
  #lang?: string | null;
  #result: Link;

  transform(link: string | readonly unknown[], lang?: string): string | unknown[];
  transform(link: Link, lang?: string): string | unknown[] | UrlTree | null | undefined;
  transform(link: Link, lang?: string): Link {
    const target = lang ?? this.#current();
    if (link !== this.#link || target !== this.#lang) {
      this.#result = inLang((this.#link = link), (this.#lang = target), this.#site);
    }
    return this.#result;
  }
}

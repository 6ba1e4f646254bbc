import { Location } from '@angular/common';
import { Injectable, inject } from '@angular/core';
import { PRIMARY_OUTLET, Router, UrlSegment, UrlTree } from '@angular/router';
import { LanguageSite } from './language-site';
import type { Page } from './shown-page';
import { isPage } from './url-language';
import { segmentsOf, withLang, withOtherLang } from './url-tree';

/** Whatever `routerLink` takes. */
export type Link = string | readonly unknown[] | UrlTree | null | undefined;

/** `routerLink` refuses a `UrlTree` beside `queryParams`, so commands are given where they can be. */
function asCommands(url: UrlTree): unknown[] | UrlTree {
  const { [PRIMARY_OUTLET]: main, ...outlets } = url.root.children;
  const extras = [outlets, main?.children ?? {}, url.queryParams];
  if (url.fragment !== null || extras.some((each) => Object.keys(each).length)) return url;
  const commands = segmentsOf(url).flatMap(({ path, parameters }) =>
    Object.keys(parameters).length ? [path, parameters] : [path],
  );
  return ['/', ...commands];
}

/** Gives links their language. */
@Injectable({ providedIn: 'root' })
export class LanguageLinks {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #site = inject(LanguageSite);

  /** @param shown If the link leads to this page, it follows the page's `alternates`. */
  inLang(link: NonNullable<Link>, lang: string, shown?: Page): Link {
    if (link instanceof UrlTree) return this.#treeInLang(link, lang, shown);
    const commands = typeof link === 'string' ? [link] : link;
    const [first, ...rest] = commands;
    if (typeof first !== 'string' || !first.startsWith('/')) return link;

    const url = this.#readAsUrl(link, commands, shown);
    if (url) return asCommands(this.#treeInLang(url, lang, shown));
    if (this.#site.isOutside(firstSegmentOf(commands))) return link;
    const inLang = [first === '/' ? `/${lang}` : `/${lang}${first}`, ...rest];
    const tree = shown && this.#router.createUrlTree(inLang, { queryParamsHandling: '' });
    return tree && shown.hasPathOf(tree) ? asCommands(shown.urlIn(lang, tree)) : inLang;
  }

  /** For a link that is a URL, such as `router.url`, and not just a page's path in code's spelling. */
  #readAsUrl(link: Link, commands: readonly unknown[], shown?: Page): UrlTree | undefined {
    const router = this.#router;
    // While the first page's code loads, `router.url` is still `/`, so the address has to say it.
    if (shown && link === router.url)
      return router.navigated ? shown.url : router.parseUrl(this.#location.path(true));
    const segment = firstSegmentOf(commands);
    const hasLang = !!this.#site.langOf(segment) && !isPage(segment, this.#site.pages());
    if (typeof link === 'string')
      return hasLang || /[?#]/.test(link) ? router.parseUrl(link) : undefined;
    return hasLang ? router.createUrlTree([...commands], { queryParamsHandling: '' }) : undefined;
  }

  #treeInLang(url: UrlTree, lang: string, shown?: Page): UrlTree {
    const segments = segmentsOf(url);
    const first = segments.at(0)?.path;
    if (first && this.#site.isOutside(first)) return url;
    const inLang =
      first && this.#site.langOf(first)
        ? withOtherLang(url, lang)
        : withLang(url, new UrlSegment(lang, {}), segments);
    return shown?.hasPathOf(inLang) ? shown.urlIn(lang, inLang) : inLang;
  }
}

/** `shop` for `['/shop/cart']` and for `['/', 'shop']`. */
function firstSegmentOf([first, second]: readonly unknown[]): string {
  if (first === '/') return typeof second === 'string' ? second : '';
  return `${first}`.slice(1).split(/[/?#;(]/, 1)[0];
}

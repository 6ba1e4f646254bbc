import { Location } from '@angular/common';
import { Injectable, InjectionToken, inject } from '@angular/core';
import { DefaultUrlSerializer, type Params, UrlSerializer, UrlTree } from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { type Alternate, alternatesOf } from './alternates';
import { LanguageSite } from './language-site';
import type { Segments } from './match-path';
import { toPublicPath } from './url-map';
import { treeOf } from './url-tree';

export const ORIGIN = new InjectionToken<string>('TranslateOrigin');

/** The addresses under which a page is published. */
@Injectable({ providedIn: 'root' })
export class PublicUrls {
  readonly #site = inject(LanguageSite);
  readonly #i18n = inject(TranslateService);
  readonly #location = inject(Location);
  readonly #origin = inject(ORIGIN, { optional: true });
  /** Ours would map a path that is public already. */
  readonly #serializer = this.#site.urls ? new DefaultUrlSerializer() : inject(UrlSerializer);

  langs(): readonly string[] {
    return this.#site.published();
  }

  /**
   * Encoded, with a leading slash and without the base href.
   * @param page Its path in code's spelling, without the language.
   */
  path(lang: string, page: Segments): string {
    return this.#serializer.serialize(treeOf(toPublicPath(this.#site.now(), lang, page)));
  }

  absolute(lang: string, page: Segments, query?: Params): string {
    return this.#onOrigin(this.path(lang, page), query);
  }

  /** @param pages The page's path in each language that it exists in. There is at least one. */
  alternates(pages: ReadonlyMap<string, Segments>, query?: Params): Alternate[] {
    const urls = new Map(
      [...pages].map(([lang, page]) => [lang, this.absolute(lang, page, query)]),
    );
    const candidates = [this.#site.urls?.unprefixed, this.#i18n.getFallbackLang(), ...pages.keys()];
    const main = candidates.find((lang) => lang && pages.has(lang)) as string;
    // `/` finds the visitor's language, which is what `x-default` is for.
    const isHome = !pages.get(main)?.length;
    return alternatesOf(urls, isHome ? this.#onOrigin('/', query) : (urls.get(main) as string));
  }

  #onOrigin(path: string, query: Params = {}): string {
    if (!this.#origin) {
      throw new Error(
        'A sitemap needs an origin. Add withAlternateLinks({ origin }) to provideTranslateService().',
      );
    }
    // The base href may name a host of its own.
    const { pathname, hash } = new URL(this.#location.prepareExternalUrl(path), this.#origin);
    const search = this.#serializer.serialize(new UrlTree(undefined, query)).slice(1);
    return this.#origin + pathname + hash + search;
  }
}

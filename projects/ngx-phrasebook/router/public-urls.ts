import { Location } from '@angular/common';
import { Injectable, InjectionToken, inject } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  DefaultUrlSerializer,
  PRIMARY_OUTLET,
  type RouterStateSnapshot,
  UrlSegment,
  UrlSegmentGroup,
  UrlSerializer,
  UrlTree,
} from '@angular/router';
import { TranslateService } from 'ngx-phrasebook';
import { type Alternate, alternatesOf } from './alternates';
import { LanguageSite } from './language-site';
import { toPublicPath } from './url-map';

export const ORIGIN = new InjectionToken<string>('TranslateOrigin');

/** A page's path in code's spelling, without the language. */
type Segments = readonly string[];

function mainChain({ children }: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  const child = children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return child ? [child, ...mainChain(child)] : [];
}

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
    return this.#site.now().langs;
  }

  /** `undefined` outside the language routes, and for `**`, which has no address of its own. */
  pageOf({ root }: RouterStateSnapshot): { lang: string; segments: Segments } | undefined {
    const chain = mainChain(root);
    const paths = chain.map(({ routeConfig }) => routeConfig?.path);
    if (paths[0] !== ':lang' || paths.includes('**')) return undefined;
    const [lang, ...segments] = chain.flatMap(({ url }) => url.map(({ path }) => path));
    return { lang, segments };
  }

  /** Encoded, with a leading slash and without the base href. */
  path(lang: string, page: Segments): string {
    return this.#serialize(toPublicPath(this.#site.now(), lang, page));
  }

  absolute(lang: string, page: Segments): string {
    return this.#onOrigin(this.path(lang, page));
  }

  alternates(page: Segments): Alternate[] {
    const { langs, unprefixed } = this.#site.now();
    const main = unprefixed ?? this.#i18n.getFallbackLang() ?? langs[0];
    // `/` finds the visitor's language, which is what `x-default` is for.
    const defaultUrl = page.length ? this.absolute(main, page) : this.#onOrigin('/');
    return alternatesOf(
      new Map(langs.map((lang) => [lang, this.absolute(lang, page)])),
      defaultUrl,
    );
  }

  #serialize(path: Segments): string {
    const main = new UrlSegmentGroup(
      path.map((each) => new UrlSegment(each, {})),
      {},
    );
    return this.#serializer.serialize(
      new UrlTree(new UrlSegmentGroup([], { [PRIMARY_OUTLET]: main })),
    );
  }

  #onOrigin(path: string): string {
    if (!this.#origin) {
      throw new Error(
        'A sitemap needs an origin. Add withAlternateLinks({ origin }) to provideTranslateService().',
      );
    }
    // The base href may name a host of its own.
    const { pathname, hash } = new URL(this.#location.prepareExternalUrl(path), this.#origin);
    return this.#origin + pathname + hash;
  }
}

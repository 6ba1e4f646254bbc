import { Location, isPlatformServer } from '@angular/common';
import { Injectable, PLATFORM_ID, inject, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  DefaultUrlSerializer,
  PRIMARY_OUTLET,
  UrlSegment,
  UrlSegmentGroup,
  UrlTree,
} from '@angular/router';
import { LanguageSite } from './language-site';
import { isParam } from './match-path';
import { isBare, langOfPrefix, prefixOf, translatePath, untranslatePath } from './url-map';
import { mainSegments, renamed, segmentsOf, withLang, withOtherLang } from './url-tree';

/**
 * Why a URL has a language that its text did not name. `/about` is the unprefixed language's page
 * in the `address` bar, and the current language's in `code`.
 */
export type Implied = 'address' | 'code';

/** How a segment stood in the text that it was parsed from. */
interface Written {
  readonly text: string;
  readonly lang: string;
}

/** Matrix params and the outlets of a layout, as in `/en/(inbox//side:chat)`, hang on their segment. */
function needsFirst({ children }: UrlSegmentGroup): boolean {
  const { segments, children: below } = children[PRIMARY_OUTLET];
  const hasOutlets = Object.keys(below).some((outlet) => outlet !== PRIMARY_OUTLET);
  const hasParams = Object.keys(segments[0]?.parameters ?? {}).length > 0;
  return hasParams || (segments.length === 1 && hasOutlets);
}

function withoutFirst({ children }: UrlSegmentGroup): UrlSegmentGroup {
  const { [PRIMARY_OUTLET]: main, ...others } = children;
  const rest = main.segments.slice(1);
  const own = rest.length
    ? { [PRIMARY_OUTLET]: new UrlSegmentGroup(rest, main.children) }
    : main.children;
  return new UrlSegmentGroup([], { ...own, ...others });
}

/** Reads `/de/ueber-uns` as the router's `/de/about`, and `/about` as `/en/about`, and writes them back. */
@Injectable()
export class LanguageUrlSerializer extends DefaultUrlSerializer {
  readonly #site = inject(LanguageSite);
  readonly #location = inject(Location);
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #implied = new WeakMap<UrlSegment, Implied>();
  /** Kept until the router has matched the segment, as it may have to be read anew. */
  readonly #written = new WeakMap<UrlSegment, Written>();
  /** The segments that the router has matched with a param. */
  readonly #params = new WeakSet<UrlSegment>();
  readonly #refused = new WeakMap<UrlTree, Set<object>>();
  readonly #asRead = new WeakMap<UrlTree, UrlSegmentGroup>();

  override parse(text: string): UrlTree {
    const read = super.parse(text);
    // The router reads a relative `redirectTo` here too, which must get no language. For an address
    // without a slash, as that of the home page is, the guard adds one.
    const url = text.startsWith('/') ? this.#withLanguage(read, this.#originOf(text)) : read;
    this.#noteSpelling(url);
    this.reread(url);
    // @angular/ssr redirects only if two URLs still differ once they are parsed and written.
    if (this.#onServer) this.#asRead.set(url, super.parse(text).root);
    return url;
  }

  override serialize(url: UrlTree): string {
    const root = this.#asRead.get(url) ?? this.#toPublic(url.root);
    return super.serialize(new UrlTree(root, url.queryParams, url.fragment));
  }

  /** Gives the current language to a URL from code that names none. */
  inCurrentLanguage(url: UrlTree): UrlTree {
    return this.#withLanguage(url, 'code');
  }

  /** A first segment for a language that nobody has named or chosen. */
  impliedSegment(lang: string, origin: Implied): UrlSegment {
    const segment = new UrlSegment(lang, {});
    this.#implied.set(segment, origin);
    return segment;
  }

  impliedBy(segment: UrlSegment): Implied | undefined {
    return this.#implied.get(segment);
  }

  /** Puts a parsed URL in code's spelling. Only once lazy routes have loaded are their params known. */
  reread(url: UrlTree): void {
    const rest = mainSegments(url.root).slice(1);
    const written = rest.flatMap((segment) => this.#written.get(segment) ?? []);
    if (!rest.length || written.length < rest.length) return;
    const texts = written.map(({ text }) => text);
    const path = untranslatePath(this.#site.now(), written[0].lang, texts, this.#refused.get(url));
    // In place, as the router is in the middle of matching these very segments.
    rest.forEach((segment, at) => (segment.path = path[at]));
  }

  /** A `canMatch` guard has turned a route down, so a later one may have a literal there. */
  passOver(url: UrlTree, route: object): void {
    this.#refused.set(url, new Set(this.#refused.get(url)).add(route));
    this.reread(url);
  }

  /** The router has matched a URL, so it is known for good which of its segments are params. */
  settle({ url, routeConfig, children }: ActivatedRouteSnapshot): void {
    const parts = routeConfig?.path?.split('/') ?? [];
    url.forEach((segment, at) => {
      this.#written.delete(segment);
      if (at >= parts.length || isParam(parts[at])) this.#params.add(segment);
    });
    for (const child of children) this.settle(child);
  }

  #originOf(text: string): Implied {
    const bare = (url: string): string => url.replace(/^\/|#.*/g, '');
    return bare(text) === bare(this.#location.path()) ? 'address' : 'code';
  }

  #withLanguage(url: UrlTree, origin: Implied): UrlTree {
    const site = this.#site;
    const segments = segmentsOf(url);
    const first = segments.at(0)?.path;
    if (first) {
      const prefixed = langOfPrefix(site.urls ?? {}, first);
      if (prefixed) return withOtherLang(url, prefixed);
      if (site.langOf(first) || site.isOutside(first)) return url;
    }
    // Untracked, or an effect that navigates would do so again on each switch.
    const current = origin === 'code' ? untracked(() => site.current()) : undefined;
    const lang = current ?? site.urls?.unprefixed;
    return lang ? withLang(url, this.impliedSegment(lang, origin), segments) : url;
  }

  #noteSpelling(url: UrlTree): void {
    const [first, ...rest] = mainSegments(url.root);
    if (!first) return;
    // Without a prefix, the text has the names of the unprefixed language, or else those of code.
    const lang = this.#implied.has(first)
      ? this.#site.urls?.unprefixed
      : this.#site.langOf(first.path);
    if (lang) for (const segment of rest) this.#written.set(segment, { text: segment.path, lang });
  }

  #toPublic(root: UrlSegmentGroup): UrlSegmentGroup {
    const site = this.#site.now();
    const [first, ...rest] = mainSegments(root);
    if (!first || !site.langs.includes(first.path)) return root;
    const lang = first.path;
    // On a page without a language no navigation follows a switch, so a link has to track that.
    if (this.#implied.get(first) === 'code') this.#site.current();

    const page = rest.map(({ path }) => path);
    const path = translatePath(site, lang, page).map((name, at) =>
      this.#params.has(rest[at]) ? page[at] : name,
    );
    const prefixed = renamed(root, [prefixOf(site, lang), ...path]);
    // A server that sent `/en` on to `/` would detect the language anew.
    const isChoice = this.#onServer && !page.length && !this.#implied.has(first);
    const dropsPrefix = isBare(site, lang, path) && !isChoice && !needsFirst(root);
    return dropsPrefix ? withoutFirst(prefixed) : prefixed;
  }
}

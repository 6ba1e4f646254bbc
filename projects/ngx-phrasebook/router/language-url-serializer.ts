import { isPlatformServer } from '@angular/common';
import { Injectable, PLATFORM_ID, inject } from '@angular/core';
import {
  DefaultUrlSerializer,
  PRIMARY_OUTLET,
  UrlSegment,
  UrlSegmentGroup,
  UrlTree,
} from '@angular/router';
import { LanguageSite } from './language-site';
import { segmentsOf, withLang } from './url-language';
import { toPublicPath, untranslatePath } from './url-map';

/** The segments of the primary outlet, at every depth. */
function mainSegments({ segments, children }: UrlSegmentGroup): UrlSegment[] {
  const below = children[PRIMARY_OUTLET];
  return below ? [...segments, ...mainSegments(below)] : segments;
}

function renamed({ segments, children }: UrlSegmentGroup, names: string[]): UrlSegmentGroup {
  const own = segments.map(({ parameters }, at) => new UrlSegment(names[at], parameters));
  const below = children[PRIMARY_OUTLET];
  const rest = below && { [PRIMARY_OUTLET]: renamed(below, names.slice(own.length)) };
  return new UrlSegmentGroup(own, { ...children, ...rest });
}

/** Matrix params and the outlets of a layout, as in `/en/(inbox//side:chat)`, hang on their segment. */
function needsFirst({ children }: UrlSegmentGroup): boolean {
  const { segments, children: below } = children[PRIMARY_OUTLET];
  const hasOutlets = Object.keys(below).some((outlet) => outlet !== PRIMARY_OUTLET);
  return !!segments[0]?.parameterMap.keys.length || (segments.length === 1 && hasOutlets);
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
  readonly #onServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #implied = new WeakSet<UrlSegment>();
  readonly #spelled = new WeakMap<UrlSegment, string>();
  readonly #asRead = new WeakMap<UrlTree, UrlSegmentGroup>();
  /** Whether the router is matching routes. Set once there is a router. */
  isMatching = (): boolean => false;

  override parse(text: string): UrlTree {
    const read = super.parse(text);
    const { unprefixed } = this.#site.urls ?? {};
    // The router reads a relative `redirectTo` here too, and that is only a part of a URL.
    const isPart = !text.startsWith('/') && this.isMatching();
    const url = unprefixed && !isPart ? this.imply(read, unprefixed) : read;
    for (const segment of mainSegments(url.root)) this.#spelled.set(segment, segment.path);
    this.reread(url);
    // @angular/ssr redirects only if two URLs still differ once they are parsed and written.
    if (this.#onServer) this.#asRead.set(url, super.parse(text).root);
    return url;
  }

  override serialize(url: UrlTree): string {
    const root = this.#asRead.get(url) ?? this.#toPublic(url.root);
    return super.serialize(new UrlTree(root, url.queryParams, url.fragment));
  }

  /** Gives a language to a page's URL that names none. */
  imply(url: UrlTree, lang: string): UrlTree {
    const segments = segmentsOf(url);
    const first = segments[0]?.path;
    if (first && (this.#site.langOf(first) || this.#site.isOutside(first))) return url;
    const result = withLang(url, new UrlSegment(lang, {}), segments);
    this.#implied.add(segmentsOf(result)[0]);
    return result;
  }

  isImplied(segment: UrlSegment): boolean {
    return this.#implied.has(segment);
  }

  /** Puts a parsed URL in code's spelling. Only once lazy routes have loaded are their params known. */
  reread(url: UrlTree): void {
    const [first, ...rest] = mainSegments(url.root);
    const lang = first && this.#site.langOf(first.path);
    if (!lang || !rest.every((segment) => this.#spelled.has(segment))) return;
    const path = rest.map((segment) => this.#spelled.get(segment) ?? segment.path);
    untranslatePath(this.#site.now(), lang, path).forEach((name, at) => (rest[at].path = name));
  }

  /** The URL has been matched, and its segments may go on to another language's. */
  settle(url: UrlTree): void {
    for (const segment of mainSegments(url.root)) this.#spelled.delete(segment);
  }

  #toPublic(root: UrlSegmentGroup): UrlSegmentGroup {
    const site = this.#site.now();
    const [first, ...rest] = mainSegments(root);
    if (!first || !site.langs.includes(first.path)) return root;
    const page = rest.map(({ path }) => path);
    const path = toPublicPath(site, first.path, page);
    if (path.length > page.length) return renamed(root, path);
    const prefixed = renamed(root, [first.path, ...path]);
    // A server that sent `/en` on to `/` would detect anew.
    const isChoice = this.#onServer && !page.length && !this.isImplied(first);
    return isChoice || needsFirst(root) ? prefixed : withoutFirst(prefixed);
  }
}

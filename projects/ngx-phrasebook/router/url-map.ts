/*
 * The router knows one tree, `:lang/about`, in code's spelling, so a switch keeps components and
 * providers. `LanguageUrlSerializer` turns its URLs into public ones, such as `/de/ueber-uns`, and
 * back, with these functions.
 */
import { type PathNode, type Segments, type Spelling, respell } from './match-path';

/** How a site spells its URLs. */
export interface LanguageUrls {
  /** The language whose URLs do not begin with it. */
  readonly unprefixed?: string;
  /** By language, the first segment of its URLs, where that is not the language's id. */
  readonly prefixes?: Readonly<Record<string, string>>;
  /** By language, the public names of the routes' literal segments. */
  readonly paths?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export interface Site extends LanguageUrls {
  readonly langs: readonly string[];
  /** Without them, each segment is taken for a literal. */
  readonly routes?: PathNode['children'];
  /** Whether a first segment belongs to something other than the unprefixed language's pages. */
  readonly isTaken?: (segment: string) => boolean;
}

/** A segment may be called `constructor`. */
function entryOf<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function prefixOf({ prefixes }: LanguageUrls, lang: string): string {
  return entryOf(prefixes, lang) ?? lang;
}

/** The language for which `prefixes` has this segment, in any case. */
export function langOfPrefix({ prefixes }: LanguageUrls, segment: string): string | undefined {
  if (!prefixes) return undefined;
  const plain = segment.toLowerCase();
  return Object.keys(prefixes).find((lang) => prefixes[lang].toLowerCase() === plain);
}

/** The public name of a literal segment. */
export function nameOf({ paths }: LanguageUrls, lang: string, segment: string): string {
  return entryOf(entryOf(paths, lang), segment) ?? segment;
}

function codeOf({ paths }: LanguageUrls, lang: string, segment: string): string {
  const names = entryOf(paths, lang) ?? {};
  return Object.keys(names).find((code) => names[code] === segment) ?? segment;
}

function takesAnything({ path, guarded }: PathNode): boolean {
  return path === '**' || (!!guarded && (path.includes(':') || path.includes('**')));
}

/** `['about']` in German is `['ueber-uns']`. */
export function translatePath(site: Site, lang: string, page: Segments): string[] {
  if (!page.some((segment) => nameOf(site, lang, segment) !== segment)) return [...page];
  const { routes = 'unknown' } = site;
  const spelling = (skips: Spelling['skips']): Spelling => ({
    literalsFor: (segment) => [segment],
    input: (literal) => literal,
    output: (segment) => nameOf(site, lang, segment),
    skips,
  });
  // A link to `/about` means that page, and not a `:user` before it whose guard will turn it down.
  const literal = respell(routes, page, spelling(takesAnything));
  return (
    literal ??
    respell(
      routes,
      page,
      spelling(() => false),
    ) ?? [...page]
  );
}

/**
 * The way back. A segment that is in code's spelling already stays.
 * @param refused The routes that their `canMatch` has turned down for this URL.
 */
export function untranslatePath(
  site: Site,
  lang: string,
  path: Segments,
  refused?: ReadonlySet<object>,
): string[] {
  const spelling: Spelling = {
    literalsFor(segment) {
      const code = codeOf(site, lang, segment);
      // Another route may have this very literal, and keep it in this language.
      return nameOf(site, lang, segment) === segment ? [code, segment] : [code];
    },
    input: (literal) => nameOf(site, lang, literal),
    output: (segment, literal) => literal ?? codeOf(site, lang, segment),
    skips: ({ guarded }) => !!guarded && !!refused?.has(guarded),
  };
  return respell(site.routes ?? 'unknown', path, spelling) ?? [...path];
}

/** Whether a path in this language goes without the language's prefix. */
export function isBare(site: Site, lang: string, [first]: Segments): boolean {
  if (lang !== site.unprefixed) return false;
  if (first === undefined) return true;
  // The English page `de` keeps its prefix, or it would be the German home page.
  return !site.langs.includes(first) && !langOfPrefix(site, first) && !site.isTaken?.(first);
}

/** `['about']` in German is `['de', 'ueber-uns']`. */
export function toPublicPath(site: Site, lang: string, page: Segments): string[] {
  const path = translatePath(site, lang, page);
  return isBare(site, lang, path) ? path : [prefixOf(site, lang), ...path];
}

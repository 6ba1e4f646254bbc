/*
 * The router knows one tree, `:lang/about`, in code's spelling, so a switch keeps components and
 * providers. `LanguageUrlSerializer` turns its URLs into public ones and back. Angular's route
 * extraction is shown another tree, of literal public paths for every known language (`about`,
 * `de/ueber-uns`; see public-routes.ts), so server routes name public paths and need no `:lang`.
 */

/** How a site spells its URLs. */
export interface LanguageUrls {
  /** The language whose URLs do not begin with it. */
  readonly unprefixed?: string;
  /** By language, the public names of the routes' literal segments. */
  readonly paths?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** What the mapping needs to know of a route, to tell a literal segment from a param. */
export interface PathNode {
  readonly path: string;
  /** `unknown` until they have loaded. Each segment below is then taken for a literal. */
  readonly children?: readonly PathNode[] | 'unknown';
}

export interface Site extends LanguageUrls {
  readonly langs: readonly string[];
  /** Without them, each segment is taken for a literal. */
  readonly routes?: PathNode['children'];
  /** Whether a first segment belongs to something other than the unprefixed language's pages. */
  readonly isTaken?: (segment: string) => boolean;
}

/** Decoded, without slashes. */
type Segments = readonly string[];

function namesIn({ paths }: LanguageUrls, lang: string): [code: string, name: string][] {
  return Object.entries(paths?.[lang] ?? {});
}

/** The public name of a literal segment. */
export function nameOf(urls: LanguageUrls, lang: string, segment: string): string {
  return namesIn(urls, lang).find(([code]) => code === segment)?.[1] ?? segment;
}

function codeOf(urls: LanguageUrls, lang: string, segment: string): string {
  return namesIn(urls, lang).find(([, name]) => name === segment)?.[0] ?? segment;
}

/** Respells the segments that the first matching route has as literals. */
function respell(
  routes: NonNullable<PathNode['children']>,
  segments: Segments,
  fits: (literal: string, segment: string) => boolean,
  spell: (segment: string, literal?: string) => string,
): string[] | undefined {
  if (routes === 'unknown') return segments.map((segment) => spell(segment));
  if (!segments.length) return [];
  for (const { path, children = [] } of routes) {
    if (path === '**') return [...segments];
    const parts = path ? path.split('/') : [];
    if (parts.length > segments.length) continue;
    if (!parts.every((part, at) => isParam(part) || fits(part, segments[at]))) continue;
    const own = parts.map((part, at) => (isParam(part) ? segments[at] : spell(segments[at], part)));
    const rest = segments.slice(parts.length);
    const below = parts.includes('**') ? rest : respell(children, rest, fits, spell);
    if (below) return [...own, ...below];
  }
  return undefined;
}

export function isParam(part: string): boolean {
  return part.startsWith(':') || part === '**';
}

/** `['about']` in German is `['ueber-uns']`. */
export function translatePath(site: Site, lang: string, page: Segments): string[] {
  const fits = (literal: string, segment: string): boolean => literal === segment;
  const spell = (segment: string): string => nameOf(site, lang, segment);
  return respell(site.routes ?? 'unknown', page, fits, spell) ?? [...page];
}

/** The way back. A segment that is in code's spelling already stays. */
export function untranslatePath(site: Site, lang: string, path: Segments): string[] {
  const fits = (literal: string, segment: string): boolean =>
    literal === codeOf(site, lang, segment) || nameOf(site, lang, literal) === segment;
  const spell = (segment: string, literal?: string): string =>
    literal ?? codeOf(site, lang, segment);
  return respell(site.routes ?? 'unknown', path, fits, spell) ?? [...path];
}

/** `['about']` in German is `['de', 'ueber-uns']`. */
export function toPublicPath(site: Site, lang: string, page: Segments): string[] {
  const path = translatePath(site, lang, page);
  // The English page `de` keeps its prefix, or it would be the German home page.
  const isTaken = path.length > 0 && (site.langs.includes(path[0]) || site.isTaken?.(path[0]));
  return lang === site.unprefixed && !isTaken ? path : [lang, ...path];
}

/** The language and page of a public path, or `undefined` if it has no language. */
export function fromPublicPath(
  site: Site,
  path: Segments,
): { lang: string; page: string[] } | undefined {
  const isPrefixed = site.langs.includes(path[0]);
  if (!isPrefixed && path.length && site.isTaken?.(path[0])) return undefined;
  const lang = isPrefixed ? path[0] : site.unprefixed;
  if (!lang) return undefined;
  return { lang, page: untranslatePath(site, lang, path.slice(isPrefixed ? 1 : 0)) };
}

function fullPaths(routes: PathNode['children'], parent: Segments = []): Segments[] {
  if (!routes || routes === 'unknown') return [];
  return routes.flatMap(({ path, children }) => {
    const own = [...parent, ...path.split('/').filter(Boolean)];
    return [own, ...fullPaths(children, own)];
  });
}

/** A URL does not tell what its params are called. */
function shapeOf(path: Segments): string {
  return path.map((part) => (part.startsWith(':') ? ':' : part)).join('/');
}

/** Throws if a name is not one segment, or if two paths would have the same URL. */
export function checkPaths(urls: LanguageUrls, routes?: PathNode['children']): void {
  for (const lang of Object.keys(urls.paths ?? {})) {
    const names = namesIn(urls, lang);
    for (const pair of names) {
      if (pair.every((each) => each && !each.includes('/') && !/^(:|\*\*$|\.\.?$)/.test(each)))
        continue;
      throw new Error(
        `paths.${lang} maps "${pair[0]}" to "${pair[1]}". Each must be one literal segment.`,
      );
    }
    for (const pages of [fullPaths(routes), names.map(([code]) => [code])]) {
      const owners = new Map<string, Segments>();
      for (const page of pages) {
        const name = page.map((part) => nameOf(urls, lang, part));
        const owner = owners.get(shapeOf(name)) ?? page;
        if (shapeOf(owner) !== shapeOf(page)) {
          throw new Error(
            `The paths "${owner.join('/')}" and "${page.join('/')}" are both "${name.join('/')}" in "${lang}". Rename one in paths.${lang}.`,
          );
        }
        owners.set(shapeOf(name), page);
      }
    }
  }
}

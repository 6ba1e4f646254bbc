// A URL must be in code's spelling before the router matches it, and only literal segments are
// translated. So this foresees the router's match, as far as that can be done without running guards.

/** What the mapping needs to know of a route, to tell a literal segment from a param. */
export interface PathNode {
  readonly path: string;
  /** Its first segment, if that is a literal. Each link rules out nearly every route by this alone. */
  readonly first?: string;
  /** `unknown` until they have loaded. Each segment below is then taken for a literal. */
  readonly children?: readonly PathNode[] | 'unknown';
  /** `pathMatch: 'full'`. */
  readonly isFull?: boolean;
  /** The target of a redirect that keeps the rest of the URL, such as that of a renamed section. */
  readonly redirectTo?: string;
  /** For a route with a `matcher`: whether it takes these segments. */
  readonly takes?: (segments: Segments) => boolean;
  /** For a route with `canMatch` guards: what they name it by when they turn it down. */
  readonly guarded?: object;
}

/** Decoded, without slashes. */
export type Segments = readonly string[];

/** One direction of the translation. */
export interface Spelling {
  /** The one or two literals of routes that a segment may stand for. */
  literalsFor(segment: string): readonly string[];
  /** How a literal is written in the segments that are being matched. */
  input(literal: string): string;
  /** What becomes of a segment that matches this literal, or one that is not known yet. */
  output(segment: string, literal?: string): string;
  /** Whether a route is to be passed over. */
  skips(node: PathNode): boolean;
}

export function isParam(part: string): boolean {
  return part.startsWith(':') || part === '**';
}

/** The router matches the target and the rest among the same routes, but for their redirects. */
function respellAfterRedirect(
  siblings: readonly PathNode[],
  redirectTo: string,
  rest: Segments,
  spelling: Spelling,
): string[] | undefined {
  const parts = redirectTo.split('/').filter(Boolean);
  const target = parts.map((part) => spelling.input(part));
  const pages = siblings.filter((node) => node.redirectTo === undefined);
  return respell(pages, [...target, ...rest], spelling)?.slice(target.length);
}

function respellWith(
  node: PathNode,
  siblings: readonly PathNode[],
  segments: Segments,
  spelling: Spelling,
): string[] | undefined {
  if (node.takes) return node.takes(segments) ? [...segments] : undefined;
  const parts = node.path ? node.path.split('/') : [];
  if (parts.length > segments.length) return undefined;
  const wildcard = parts.indexOf('**');
  const fixed = wildcard < 0 ? parts : parts.slice(0, wildcard);
  const fits = (part: string, at: number): boolean =>
    isParam(part) || spelling.literalsFor(segments[at]).includes(part);
  if (!fixed.every(fits)) return undefined;

  const own = fixed.map((part, at) =>
    isParam(part) ? segments[at] : spelling.output(segments[at], part),
  );
  const rest = segments.slice(fixed.length);
  if (wildcard >= 0) return [...own, ...rest];
  if (node.isFull && rest.length) return undefined;
  const below =
    node.redirectTo === undefined
      ? respell(node.children ?? [], rest, spelling)
      : respellAfterRedirect(siblings, node.redirectTo, rest, spelling);
  return below && [...own, ...below];
}

/** Respells the segments that the first matching route has as literals. `undefined` if none matches. */
export function respell(
  routes: NonNullable<PathNode['children']>,
  segments: Segments,
  spelling: Spelling,
): string[] | undefined {
  if (routes === 'unknown') return segments.map((segment) => spelling.output(segment));
  if (!segments.length) return [];
  const [literal, other] = spelling.literalsFor(segments[0]);
  for (const node of routes) {
    const { first } = node;
    if (first !== undefined && first !== literal && first !== other) continue;
    if (spelling.skips(node)) continue;
    const result = respellWith(node, routes, segments, spelling);
    if (result) return result;
  }
  return undefined;
}

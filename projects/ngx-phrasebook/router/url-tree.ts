import { PRIMARY_OUTLET, UrlSegment, UrlSegmentGroup, UrlTree } from '@angular/router';

export type Tail = Pick<UrlTree, 'queryParams' | 'fragment'>;

/** The segments that a URL begins with, up to its first named outlet. */
export function segmentsOf(url: UrlTree): UrlSegment[] {
  return url.root.children[PRIMARY_OUTLET]?.segments ?? [];
}

/** The segments of the primary outlet, at every depth. */
export function mainSegments({ segments, children }: UrlSegmentGroup): UrlSegment[] {
  const below = children[PRIMARY_OUTLET];
  return below ? [...segments, ...mainSegments(below)] : segments;
}

export function mainPath(url: UrlTree): string[] {
  return mainSegments(url.root).map(({ path }) => path);
}

/** A copy whose main segments have these names. Their matrix params, and named outlets, stay. */
export function renamed(group: UrlSegmentGroup, names: readonly string[]): UrlSegmentGroup {
  const own = group.segments.map((segment, at) =>
    segment.path === names[at] ? segment : new UrlSegment(names[at], segment.parameters),
  );
  const children = { ...group.children };
  const below = children[PRIMARY_OUTLET];
  if (below) children[PRIMARY_OUTLET] = renamed(below, names.slice(own.length));
  return new UrlSegmentGroup(own, children);
}

/** The URL with `/lang/…rest` as its path. Query, fragment and other outlets stay. */
export function withLang(
  url: UrlTree,
  lang: UrlSegment,
  rest: readonly UrlSegment[],
  { queryParams, fragment }: Tail = url,
): UrlTree {
  const { children } = url.root;
  const segments = [lang, ...rest];
  const primary = new UrlSegmentGroup(segments, children[PRIMARY_OUTLET]?.children ?? {});
  const root = new UrlSegmentGroup([], { ...children, [PRIMARY_OUTLET]: primary });
  return new UrlTree(root, queryParams, fragment);
}

/** The URL with another language in place of its first segment. */
export function withOtherLang(url: UrlTree, lang: string): UrlTree {
  const [first, ...rest] = segmentsOf(url);
  return withLang(url, new UrlSegment(lang, first.parameters), rest);
}

export function treeOf(path: readonly string[]): UrlTree {
  const segments = path.map((each) => new UrlSegment(each, {}));
  const main = new UrlSegmentGroup(segments, {});
  return new UrlTree(new UrlSegmentGroup([], { [PRIMARY_OUTLET]: main }));
}

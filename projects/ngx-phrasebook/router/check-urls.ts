import type { PathNode, Segments } from './match-path';
import { type LanguageUrls, nameOf, prefixOf } from './url-map';

function isOneLiteral(text: string): boolean {
  return !!text && !text.includes('/') && !/^(:|\*\*$|\.\.?$)/.test(text);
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

function assertDistinct(urls: LanguageUrls, lang: string, pages: readonly Segments[]): void {
  const pagesByUrl = new Map<string, Segments>();
  for (const page of pages) {
    const name = page.map((part) => nameOf(urls, lang, part));
    const other = pagesByUrl.get(shapeOf(name)) ?? page;
    if (shapeOf(other) !== shapeOf(page)) {
      throw new Error(
        `The paths "${other.join('/')}" and "${page.join('/')}" are both "${name.join('/')}" in "${lang}". Rename one in paths.${lang}.`,
      );
    }
    pagesByUrl.set(shapeOf(name), page);
  }
}

/** Throws if a name is not one segment, or if two paths would have the same URL. */
export function checkPaths(urls: LanguageUrls, routes?: PathNode['children']): void {
  for (const [lang, names] of Object.entries(urls.paths ?? {})) {
    for (const [code, name] of Object.entries(names)) {
      if (isOneLiteral(code) && isOneLiteral(name)) continue;
      throw new Error(
        `paths.${lang} maps "${code}" to "${name}". Each must be one literal segment.`,
      );
    }
    assertDistinct(urls, lang, fullPaths(routes));
    const segments = Object.keys(names).map((code) => [code]);
    assertDistinct(urls, lang, segments);
  }
}

/** Throws if a prefix is not one segment, or could be taken for another language. */
export function checkPrefixes(urls: LanguageUrls, langs: readonly string[] = []): void {
  const prefixes = Object.entries(urls.prefixes ?? {});
  const all = [...langs, ...prefixes.map(([lang]) => lang)];
  for (const [lang, prefix] of prefixes) {
    if (!isOneLiteral(prefix)) {
      throw new Error(`The prefix "${prefix}" of "${lang}" must be one literal segment.`);
    }
    // Code names a language by its id, so the id stays taken even where it has a prefix of its own.
    const isAlike = (each: string): boolean =>
      [each, prefixOf(urls, each)].some((text) => text.toLowerCase() === prefix.toLowerCase());
    const other = all.find((each) => each !== lang && isAlike(each));
    if (other) {
      throw new Error(`The prefix "${prefix}" of "${lang}" also names "${other}". Choose another.`);
    }
  }
}

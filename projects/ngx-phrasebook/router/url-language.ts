import type { Route } from '@angular/router';
import { matchLang } from 'ngx-phrasebook';
import { childrenOf, isPrimary } from './wrapped-routes';

const TAG = /^[a-z]{2,3}([-_]([a-z]{2}|[a-z]{4}|\d{3}))*$/i;
/** Stricter, for a language that is not known: `faq` and `my-page` are pages. */
const FOREIGN_TAG = /^[a-z]{2}([-_][A-Z][a-z]{3})?([-_]([a-z]{2}|[A-Z]{2}|\d{3}))?$/;

/** `zh-hant` has a script, but `it-jobs` only the shape of one. */
function isTag(segment: string): boolean {
  const isScript = (code: string): boolean =>
    !!new Intl.DisplayNames('en', { type: 'script', fallback: 'none' }).of(
      code[0].toUpperCase() + code.slice(1).toLowerCase(),
    );
  return (
    TAG.test(segment) && segment.split(/[-_]/).every((part) => part.length < 4 || isScript(part))
  );
}

/** The known language that a path segment stands for: `de` for `DE` or `de-AT`. */
export function knownLangOf(segment: string, known: readonly string[]): string | undefined {
  if (known.includes(segment)) return segment;
  const lang = isTag(segment) ? matchLang(segment, known) : undefined;
  // `spa` is a page, though also a code for Spanish.
  const primary = (id = ''): string => id.split(/[-_]/)[0].toLowerCase();
  return primary(segment).length === 2 || primary(segment) === primary(lang) ? lang : undefined;
}

export function looksLikeLang(segment: string): boolean {
  return FOREIGN_TAG.test(segment);
}

/** Whether a route begins with this segment, as far as that can be seen without loading any. */
export function isPage(
  segment: string,
  routes: readonly Route[] = [],
  spell = (part: string): string => part,
): boolean {
  return routes.some((route) => {
    if (!isPrimary(route)) return false;
    if (!route.path) return isPage(segment, childrenOf(route), spell);
    const end = route.path.indexOf('/');
    const first = end < 0 ? route.path : route.path.slice(0, end);
    return first === segment || spell(first) === segment;
  });
}

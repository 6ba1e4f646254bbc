import { type ActivatedRouteSnapshot, PRIMARY_OUTLET } from '@angular/router';

/**
 * The languages that a page exists in, and its params in each. A route gives it as `alternates`, in
 * its `data` or from a resolver.
 *
 * ```ts
 * const alternates: PageAlternates = { en: { slug: 'green-tea' }, de: { slug: 'gruener-tee' } };
 * ```
 */
export type PageAlternates = Readonly<Record<string, Readonly<Record<string, string | number>>>>;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `undefined` for any other shape, as an app may use that name for data of its own. */
export function readAlternates(value: unknown): PageAlternates | undefined {
  if (!isRecord(value)) return undefined;
  // An API may send `null` for a language that it has no translation in.
  const entries = Object.entries(value).filter(([, params]) => params != null);
  const fits = entries.length > 0 && entries.every(([, params]) => isRecord(params));
  return fits ? (Object.fromEntries(entries) as PageAlternates) : undefined;
}

/** The routes of the primary outlet, from the top down. */
export function mainChain({ children }: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  const child = children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return child ? [child, ...mainChain(child)] : [];
}

/** A page's path in a language, in code's spelling and without the language. `undefined` if it has none. */
export function pathIn(root: ActivatedRouteSnapshot, lang: string): string[] | undefined {
  const chain = mainChain(root);
  const all = chain.map(({ data }) => readAlternates(data['alternates'])).filter((each) => !!each);
  if (!all.every((alternates) => Object.hasOwn(alternates, lang))) return undefined;
  const params = new Map(all.flatMap((alternates) => Object.entries(alternates[lang])));
  const path = chain.flatMap(({ url, routeConfig }) => {
    const parts = routeConfig?.path?.split('/') ?? [];
    return url.map((segment, at) => {
      const value = parts[at]?.startsWith(':') ? params.get(parts[at].slice(1)) : undefined;
      return `${value ?? ''}` || segment.path;
    });
  });
  return path.slice(1);
}

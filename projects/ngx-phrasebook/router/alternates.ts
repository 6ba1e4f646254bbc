/** One of a page's addresses, for `<link hreflang>` and the sitemap. */
export interface Alternate {
  readonly hreflang: string;
  readonly href: string;
}

/** Language, script and region, which is all that search engines read: `pt-BR` for `pt_BR`. */
function hreflangOf(lang: string): string | undefined {
  const tag = /^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?(?![a-z\d])/i.exec(lang)?.[0];
  return tag && Intl.getCanonicalLocales(tag.replace(/_/g, '-'))[0];
}

/** Each tag once: `de` takes its tag before `de-formal` does, and an id that is no tag has none. */
export function alternatesOf(urls: ReadonlyMap<string, string>, defaultUrl: string): Alternate[] {
  const owners = new Map<string, { lang: string; href: string }>();
  for (const [lang, href] of urls) {
    const tag = hreflangOf(lang);
    if (tag && lang.length < (owners.get(tag)?.lang.length ?? Infinity)) {
      owners.set(tag, { lang, href });
    }
  }
  const tagged = [...owners].map(([hreflang, { href }]) => ({ hreflang, href }));
  return [...tagged, { hreflang: 'x-default', href: defaultUrl }];
}

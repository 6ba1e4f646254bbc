import { ɵlanguageTag as languageTag } from 'ngx-phrasebook';

/** One of a page's addresses, for `<link hreflang>` and the sitemap. */
export interface Alternate {
  readonly hreflang: string;
  readonly href: string;
}

interface Code {
  readonly hreflang: string;
  /** It says all that the language's id does. */
  readonly isExact: boolean;
}

/** Look like countries, but are none in ISO 3166-1. */
const NO_COUNTRY = ['EU', 'EZ', 'UN', 'XK', 'ZZ'];

/** Google reads a language of ISO 639-1, a script and a country: `pt-BR` for `pt_BR`, `es` for `es-419`. */
function codeOf(lang: string): Code | undefined {
  const tag = languageTag(lang);
  if (!tag) return undefined;
  const { language, script, region = '' } = new Intl.Locale(tag);
  const country = /^[A-Z]{2}$/.test(region) && !NO_COUNTRY.includes(region) ? region : undefined;
  const subtags = [script, country].filter(Boolean);
  // `Intl` writes Tagalog as `fil`.
  const code = language === 'fil' ? 'tl' : language;
  if (code.length !== 2) return undefined;
  const isExact = lang.split(/[-_@]/).length <= subtags.length + 1;
  return { hreflang: [code, ...subtags].join('-'), isExact };
}

/** Each code once: `de` keeps its code from `de-formal`, and `es` from `es-419`. */
export function alternatesOf(urls: ReadonlyMap<string, string>, defaultUrl: string): Alternate[] {
  const byCode = new Map<string, Code & Alternate>();
  for (const [lang, href] of urls) {
    const code = codeOf(lang);
    if (!code) continue;
    const rival = byCode.get(code.hreflang);
    if (!rival || (code.isExact && !rival.isExact)) byCode.set(code.hreflang, { ...code, href });
  }
  const coded = [...byCode.values()].map(({ hreflang, href }) => ({ hreflang, href }));
  return [...coded, { hreflang: 'x-default', href: defaultUrl }];
}

import {
  EnvironmentInjector,
  type EnvironmentProviders,
  InjectionToken,
  inject,
  makeEnvironmentProviders,
} from '@angular/core';
import { ROUTES } from '@angular/router';
import { type PublicPagesOptions, publicPages } from './public-pages';
import { PublicUrls } from './public-urls';
import { sitemapXml } from './sitemap-xml';

const OPTIONS = new InjectionToken<PublicPagesOptions>('TranslatePublicPages');

/**
 * Angular prerenders only what fills the params of one of the router's paths, and `/de/ueber-uns`
 * fills none. So the server gets a route that never opens, whose first param takes a whole URL. The
 * other params stay empty: they make it too deep for any real route to be taken for it.
 */
function carrierPath(): string {
  return `:page${'/:_'.repeat(31)}`;
}

/**
 * Angular decodes a path to name its file, as a static host does, but its own server looks for the
 * file under the encoded name. A path that needs encoding is therefore written under both.
 */
function spellings(path: string): string[] {
  const encoded = path.replace(/%/g, '%25');
  const isFileName = !/%(2F|3F|23|25|5C)/i.test(path);
  return encoded !== path && isFileName ? [path, encoded] : [encoded];
}

async function getPrerenderParams(): Promise<Record<string, string>[]> {
  const options = inject(OPTIONS);
  const urls = inject(PublicUrls);
  const pages = await publicPages(inject(EnvironmentInjector), options);
  const langs = urls.langs();
  const { sitemap, prerender = () => true } = options;
  if (sitemap) {
    const entries = pages.flatMap(({ segments }) => {
      const alternates = urls.alternates(new Map(langs.map((lang) => [lang, segments])));
      return langs.map((lang) => ({ url: urls.absolute(lang, segments), alternates }));
    });
    await sitemap(sitemapXml(entries));
  }
  return pages
    .filter(({ route }) => prerender(route))
    .flatMap(({ segments }) => langs.flatMap((lang) => spellings(urls.path(lang, segments))))
    .map((path) => ({ page: path.slice(1), _: '' }));
}

/**
 * Tells the server's config which pages are public, for `publicPagesRoute` and the sitemap.
 *
 * ```ts
 * providePublicPages({ params: { 'products/:id': [{ id: 'tea' }] }, exclude: ['account'] });
 * ```
 */
export function providePublicPages(options: PublicPagesOptions = {}): EnvironmentProviders {
  const carrier = { path: carrierPath(), canMatch: [() => false], children: [] };
  return makeEnvironmentProviders([
    { provide: OPTIONS, useValue: options },
    { provide: ROUTES, multi: true, useValue: [carrier] },
  ]);
}

/**
 * The server route that prerenders each page in each language. It needs `providePublicPages`.
 *
 * ```ts
 * withRoutes([{ ...publicPagesRoute(), renderMode: RenderMode.Prerender }, { path: '**', renderMode: RenderMode.Server }]);
 * ```
 */
export function publicPagesRoute(): {
  path: string;
  getPrerenderParams: () => Promise<Record<string, string>[]>;
} {
  return { path: carrierPath(), getPrerenderParams };
}

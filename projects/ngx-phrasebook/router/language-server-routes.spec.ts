import { APP_BASE_HREF } from '@angular/common';
import { Component, InjectionToken, NgModule, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RouterModule, type Routes, provideRouter } from '@angular/router';
import type { ServerRoute } from '@angular/ssr';
import { provideTranslateService } from 'ngx-phrasebook';
import {
  type LanguageServerRoutesOptions,
  type LanguageUrls,
  languageRoutes,
  languageServerRoutes,
  withAlternateLinks,
  withLanguageInUrl,
} from 'ngx-phrasebook/router';
import { of } from 'rxjs';

@Component({ template: '' })
class Page {}

@NgModule({ imports: [RouterModule.forChild([{ path: 'faq', component: Page }])] })
class HelpModule {}

const IDS = new InjectionToken('ids', { factory: () => ['about', `a&b'ü`] });
const SITE = 'https://shop.example/app';
const SITEMAP = 'public/sitemap.xml';
const URLS = { unprefixed: 'en', paths: { de: { about: 'ueber-uns', products: 'produkte' } } };
const PRODUCTS: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'about' },
  { path: ':id', component: Page },
];
const ROUTES: Routes = [
  { path: '', component: Page },
  { path: 'about', component: Page },
  { path: 'old', redirectTo: 'about' },
  { path: 'products', component: Page, loadChildren: async () => ({ default: PRODUCTS }) },
  { path: 'help', loadChildren: () => of(HelpModule) },
  { path: 'account', children: [{ path: ':order', component: Page }] },
  { path: 'chat', outlet: 'side', component: Page },
  { path: '**', component: Page },
];
const ITEMS: Routes = [{ path: ':id', component: Page }];
const PAGES: LanguageServerRoutesOptions = {
  params: { 'products/:id': () => inject(IDS).map((id) => ({ id })) },
  exclude: ['account'],
};

function start(routes = ROUTES, urls: LanguageUrls = URLS, langs = ['en', 'de']): void {
  TestBed.configureTestingModule({
    providers: [
      provideRouter([{ path: 'callback', component: Page }, ...languageRoutes(routes)]),
      { provide: APP_BASE_HREF, useValue: '/app/' },
      provideTranslateService(
        { langs, fallbackLang: 'en' },
        withLanguageInUrl(urls),
        withAlternateLinks({ origin: 'https://shop.example/' }),
      ),
    ],
  });
}

/** Does what `ng build` does, and gives the prerendered paths. The version matrix runs the real one. */
async function build(options: LanguageServerRoutesOptions): Promise<string[]> {
  const routes: ServerRoute[] = languageServerRoutes(options);
  const [list] = routes.flatMap((route) => ('getPrerenderParams' in route ? [route] : []));
  const params = await TestBed.runInInjectionContext(list.getPrerenderParams);
  return params.map((each) => each['**']);
}

describe('languageServerRoutes', () => {
  let disk: Map<string, string>;

  beforeEach(() => {
    disk = new Map(['angular.json', 'public/', SITEMAP].map((path) => [`/work/${path}`, '']));
    const fs = {
      existsSync: (path: string) => disk.has(path),
      realpathSync: (path: string) => path.replace(/\/[^/]+\/\.\.$/, ''),
      writeFileSync: (path: string, text: string) => disk.set(path, text),
    };
    Reflect.set(globalThis, 'process', { cwd: () => '/work/src/app', getBuiltinModule: () => fs });
  });
  afterEach(() => Reflect.deleteProperty(globalThis, 'process'));

  const textOf = (file: string): string => disk.get(`/work/${file}`) ?? '';

  /** Each entry's URL, and then its links. */
  function listed(file = SITEMAP): string[] {
    const xml = new DOMParser().parseFromString(textOf(file), 'text/xml');
    expect(xml.querySelector('parsererror')).toBeNull();
    return Array.from(xml.documentElement.children, (entry) =>
      Array.from(entry.children, (child) =>
        child.localName === 'loc'
          ? child.textContent
          : `${child.getAttribute('hreflang')}=${child.getAttribute('href')}`,
      )
        .join(' ')
        .replaceAll(SITE, ''),
    );
  }

  const locations = (): string[] => listed().map((entry) => entry.split(' ')[0]);

  it('prerenders and lists the same pages, behind loadChildren too, and leaves / to the server', async () => {
    start();
    const paths = [
      ...['de', 'about', 'de/ueber-uns', 'products/about', 'de/produkte/about'],
      ...[`products/a&b'%C3%BC`, `de/produkte/a&b'%C3%BC`, 'help/faq', 'de/help/faq'],
    ];
    const all = await build({ ...PAGES, sitemap: SITEMAP });
    expect(all.filter((path) => !path.includes('%25'))).toEqual(paths.map(decodeURI));
    expect(all).toContain(`products/a&b'%25C3%25BC`);
    expect(locations()).toEqual(['', ...paths].map((path) => `/${path}`));
  });

  it('prerenders / for a static host, and each other path once, decoded', async () => {
    start();
    const prerender = (route: string) => route === '' || route.startsWith('products');
    expect(await build({ ...PAGES, prerender, staticHost: true })).toEqual([
      ...['', 'de', 'products/about', 'de/produkte/about'],
      ...[`products/a&b'ü`, `de/produkte/a&b'ü`],
    ]);
  });

  it('lists, but does not prerender, a page whose path would change when decoded', async () => {
    start(ITEMS, URLS, ['en']);
    const ids = ['a/b', 'a?b', '50%', 'a(b)', 'a;b', '*', ':a', 'a\nb', 'plain'];
    const params = { ':id': ids.map((id) => ({ id })) };
    expect(await build({ params, sitemap: SITEMAP })).toEqual(['plain']);
    expect(locations().length).toBe(ids.length);
  });

  it('has a page only in the languages of its params, under its own slug and prefix', async () => {
    start(ITEMS, { unprefixed: 'en', prefixes: { 'pt-BR': 'br' } }, ['en', 'de', 'pt-BR']);
    const tea = { en: { id: 'tea' }, 'pt-BR': { id: 'cha' }, la: { id: 'thea' } };
    const params = { ':id': [tea, { la: { id: 'vinum' } }, tea] };
    expect(await build({ params, sitemap: SITEMAP })).toEqual(['tea', 'br/cha']);
    const links = 'en=/tea pt-BR=/br/cha x-default=/tea';
    expect(listed()).toEqual([`/tea ${links}`, `/br/cha ${links}`]);
  });

  it('follows the alternates in the data of a route, or of one above it', async () => {
    const sale = { en: { name: 'sale' }, de: { name: 'angebote' } };
    start([
      { path: 'legal', data: { alternates: { de: {} } }, children: ITEMS },
      { path: 'offer/:name', data: { alternates: sale }, component: Page },
    ]);
    expect(await build({ params: { 'legal/:id': [{ id: 'agb' }] } })).toEqual([
      'de/legal/agb',
      'offer/sale',
      'de/offer/angebote',
    ]);
  });

  describe('with a large site', () => {
    const items = (length: number, stem = ''): LanguageServerRoutesOptions => ({
      sitemap: SITEMAP,
      params: { ':id': Array.from({ length }, (_, index) => ({ id: `${stem}${index}` })) },
      prerender: () => false,
    });
    const parts = ['public/sitemap-1.xml', 'public/sitemap-2.xml'];
    const counts = (files: string[]) => files.map((file) => textOf(file).split('<url>').length - 1);
    const keepParts = () => parts.forEach((file) => disk.set(`/work/${file}`, 'stale'));

    beforeEach(() => start(ITEMS));

    it('has one file for 50,000 URLs, and empties the parts of an earlier build', async () => {
      keepParts();
      await build(items(25_000));
      expect(counts([SITEMAP])).toEqual([50_000]);
      expect(parts.map((file) => listed(file))).toEqual([[], []]);
    }, 30_000);

    it('writes an index past 50,000 URLs, and stops a build that would not ship its files', async () => {
      await expectAsync(build(items(25_001))).toBeRejectedWithError(
        /created public\/sitemap-1.xml, public\/sitemap-2.xml\..*build again/,
      );
      expect(listed()).toEqual(['/sitemap-1.xml', '/sitemap-2.xml']);
      expect(counts(parts)).toEqual([50_000, 2]);
    }, 30_000);

    it('writes an index past 50 MB', async () => {
      keepParts();
      await build(items(4_000, 'x'.repeat(1_900)));
      const [first, second] = counts(parts);
      expect(first + second).toBe(8_000);
      expect(new Blob([textOf(parts[0])]).size).toBeLessThanOrEqual(50_000_000);
      expect(listed()).toEqual(['/sitemap-1.xml', '/sitemap-2.xml']);
    }, 30_000);
  });

  const products = (list: unknown) =>
    ({ ...PAGES, params: { 'products/:id': list } }) as LanguageServerRoutesOptions;

  for (const [options, message] of [
    [{ exclude: ['account'] }, /values of "products\/:id"/],
    [{ ...PAGES, params: { 'product/:id': [] } }, /"product\/:id" is not a page's route/],
    [{ ...PAGES, exclude: ['acount'] }, /"acount" is not a page's route/],
    [products([{ id: '..' }]), /no usable value for ":id"/],
    [products([{ de: { slug: 'tee' } }]), /"tee"} has no usable value/],
    [products([{ 'de-DE': { id: 'tee' } }]), /no page of "products\/:id" is in one of/],
    [products(() => ({ items: [] })), /must be a list/],
    [{ ...PAGES, sitemap: 'assets/sitemap.xml' }, /"assets\/sitemap.xml" must be an .xml file/],
    [{ ...PAGES, sitemap: 'angular.json' }, /"angular.json" must be an .xml file/],
  ] satisfies [LanguageServerRoutesOptions, RegExp][]) {
    it(`fails the build with ${message}`, async () => {
      start();
      await expectAsync(build(options)).toBeRejectedWithError(message);
    });
  }
});

import { APP_BASE_HREF } from '@angular/common';
import { ApplicationRef, Component, InjectionToken, NgModule, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterModule, type Routes, provideRouter } from '@angular/router';
import { TranslateLoader, provideTranslateService } from 'ngx-phrasebook';
import {
  type PublicPagesOptions,
  languageRoutes,
  providePublicPages,
  publicPagesRoute,
  withAlternateLinks,
  withLanguageInUrl,
  withTranslatedTitles,
} from 'ngx-phrasebook/router';
import { of } from 'rxjs';

@Component({ template: '' })
class Page {}

@NgModule({ imports: [RouterModule.forChild([{ path: 'faq', component: Page }])] })
class HelpModule {}

const IDS = new InjectionToken('ids', { factory: () => ['about', `a&b'ü`] });
const SITE = 'https://shop.example/app';
const URLS = { unprefixed: 'en', paths: { de: { about: 'ueber-uns', products: 'produkte' } } };
const PRODUCTS: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'about' },
  { path: ':id', component: Page, data: { description: 'product' } },
];
const ROUTES: Routes = [
  { path: '', component: Page, title: 'group' },
  { path: 'about', component: Page, data: { description: 'about' } },
  { path: 'old', redirectTo: 'about' },
  { path: 'products', component: Page, loadChildren: async () => ({ default: PRODUCTS }) },
  { path: 'help', loadChildren: () => of(HelpModule) },
  { path: 'account', children: [{ path: ':order', component: Page }] },
  { path: 'chat', outlet: 'side', component: Page },
  { path: '**', component: Page },
];
const PAGES: PublicPagesOptions = {
  params: { 'products/:id': () => inject(IDS).map((id) => ({ id })) },
  exclude: ['account'],
};

function start({
  langs = ['en', 'de'],
  urls = URLS as typeof URLS | object,
  pages = PAGES,
  descriptions = true,
} = {}) {
  const getTranslation = (lang: string) =>
    of({ about: `About "${lang}"`, product: `{{id}} ${lang}`, group: { a: 'A' } });
  TestBed.configureTestingModule({
    providers: [
      provideRouter([{ path: 'callback', component: Page }, ...languageRoutes(ROUTES)]),
      { provide: APP_BASE_HREF, useValue: '/app/' },
      provideTranslateService(
        {
          langs,
          fallbackLang: 'en',
          loader: { provide: TranslateLoader, useValue: { getTranslation } },
        },
        withLanguageInUrl(urls),
        withAlternateLinks({ origin: 'https://shop.example/' }),
        withTranslatedTitles({ descriptions }),
      ),
      providePublicPages(pages),
    ],
  });
  return async (url: string) => {
    await TestBed.inject(Router).navigateByUrl(url);
    await TestBed.inject(ApplicationRef).whenStable();
  };
}

async function prerendered(): Promise<string[]> {
  const params = await TestBed.runInInjectionContext(publicPagesRoute().getPrerenderParams);
  return params.map((each) => each['page']);
}

describe('prerendering and the sitemap', () => {
  it('prerenders and lists the same pages, behind loadChildren too', async () => {
    let xml = '';
    start({ pages: { ...PAGES, sitemap: (text) => void (xml = text) } });
    const paths = [
      ...['', 'de', 'about', 'de/ueber-uns', 'products/about', 'de/produkte/about'],
      ...[`products/a&b'%C3%BC`, `de/produkte/a&b'%C3%BC`, 'help/faq', 'de/help/faq'],
    ];
    const all = await prerendered();
    expect(all.filter((path) => !path.includes('%25'))).toEqual(paths);
    expect(all).toContain(`products/a&b'%25C3%25BC`);
    const sitemap = new DOMParser().parseFromString(xml, 'text/xml');
    expect(sitemap.querySelector('parsererror')).toBeNull();
    expect(Array.from(sitemap.querySelectorAll('loc'), (loc) => loc.textContent)).toEqual(
      paths.map((path) => `${SITE}/${path}`),
    );
  });

  for (const [pages, message] of [
    [{ exclude: ['account'] }, /values of "products\/:id"/],
    [{ ...PAGES, params: { 'product/:id': [] } }, /"product\/:id" is not a page's route/],
    [{ ...PAGES, exclude: ['acount'] }, /"acount" is not a page's route/],
    [{ ...PAGES, params: { 'products/:id': [{ id: '..' }] } }, /no usable value for ":id"/],
  ] satisfies [PublicPagesOptions, RegExp][]) {
    it(`fails the build with ${message}`, async () => {
      start({ pages });
      await expectAsync(prerendered()).toBeRejectedWithError(message);
    });
  }
});

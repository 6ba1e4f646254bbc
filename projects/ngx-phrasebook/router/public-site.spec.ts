import { APP_BASE_HREF } from '@angular/common';
import { ApplicationRef, Component, NgModule } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterModule, type Routes, provideRouter } from '@angular/router';
import { TranslateLoader, provideTranslateService } from 'ngx-phrasebook';
import {
  languageRoutes,
  withAlternateLinks,
  withLanguageInUrl,
  withTranslatedTitles,
} from 'ngx-phrasebook/router';
import { of } from 'rxjs';

@Component({ template: '' })
class Page {}

@NgModule({ imports: [RouterModule.forChild([{ path: 'faq', component: Page }])] })
class HelpModule {}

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

function start({
  langs = ['en', 'de'],
  urls = URLS as typeof URLS | object,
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
    ],
  });
  return async (url: string) => {
    await TestBed.inject(Router).navigateByUrl(url);
    await TestBed.inject(ApplicationRef).whenStable();
  };
}

const HEAD = 'link[rel=canonical], link[hreflang], meta[name=description]';

function links(): string[] {
  return Array.from(
    document.querySelectorAll<HTMLLinkElement>('link[rel=canonical], link[hreflang]'),
    (link) => `${link.hreflang || link.rel} ${link.href.replace(SITE, '')}`,
  );
}

function description(): string[] {
  return Array.from(
    document.querySelectorAll<HTMLMetaElement>('meta[name=description]'),
    (tag) => tag.content,
  );
}

describe('a public site', () => {
  afterEach(() => document.querySelectorAll(HEAD).forEach((tag) => tag.remove()));

  it('links a page to its translations, in place of links that were there', async () => {
    document.head.insertAdjacentHTML('beforeend', '<link rel="canonical" href="/stale">');
    const go = start();
    await go('/de/produkte/about;tab=2?a=1#top');
    expect(links()).toEqual([
      'canonical /de/produkte/about',
      'en /products/about',
      'de /de/produkte/about',
      'x-default /products/about',
    ]);
    await go('/en/about');
    expect(links()).toEqual([
      'canonical /about',
      'en /about',
      'de /de/ueber-uns',
      'x-default /about',
    ]);
  });

  it('has no links outside the language routes, or on the ** page', async () => {
    const go = start();
    for (const url of ['/callback', '/de/nope']) {
      await go('/about');
      await go(url);
      expect(links()).withContext(url).toEqual([]);
    }
  });

  it('writes each valid tag once, and has / as the default home when all have a prefix', async () => {
    const go = start({ langs: ['en', 'de-formal', 'de', 'pt_BR', 'pirate'], urls: {} });
    await go('/pt_BR');
    expect(links()).toEqual([
      'canonical /pt_BR',
      'en /en',
      'de /de',
      'pt-BR /pt_BR',
      'x-default /',
    ]);
    await go('/de/about');
    expect(links()).toContain('x-default /en/about');
  });

  it('refuses an origin that is none', () => {
    for (const origin of ['', 'shop.example', 'https://shop.example/app', 'ftp://shop.example']) {
      expect(() => withAlternateLinks({ origin })).toThrowError(/is not an origin/);
    }
  });

  it("follows the language with a route's description, and goes back to that of index.html", async () => {
    document.head.insertAdjacentHTML('beforeend', '<meta name="description" content="Shop">');
    const go = start();
    await go('/products/tea');
    expect(description()).toEqual(['tea en']);
    await go('/de/ueber-uns');
    expect(description()).toEqual(['About "de"']);
    await go('/de');
    expect(description()).toEqual(['Shop']);
  });

  it('leaves the description alone unless asked', async () => {
    await start({ descriptions: false })('/about');
    expect(description()).toEqual([]);
  });

  it('shows a title that names a group as written', async () => {
    await start()('/de');
    expect(document.title).toBe('group');
  });
});

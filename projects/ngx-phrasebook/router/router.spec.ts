import { Location } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterLink, RouterOutlet, provideRouter } from '@angular/router';
import {
  MissingTranslationHandler,
  TranslatePipe,
  TranslateService,
  provideChildTranslateService,
  provideTranslateService,
  withLanguageSource,
} from 'ngx-phrasebook';
import {
  LanguageLinkPipe,
  TranslateTitle,
  languageRoutes,
  translationsGuard,
  withLanguageInUrl,
  withTranslatedTitles,
} from 'ngx-phrasebook/router';
import { ManualLoader, settle, setup } from '../test/harness';

@Component({ imports: [TranslatePipe], template: `{{ 'hi' | translate }}` })
class Page {}

@Component({
  imports: [LanguageLinkPipe, RouterLink, RouterOutlet],
  template: `<a routerLink="/about" [state]="{ from: 'link' }">.</a
    ><a [routerLink]="['/greet', 'x'] | languageLink">.</a><router-outlet />`,
})
class Shell {}

/** Opens the app at a URL, for a visitor whose browser prefers German. `held` loads wait for the test. */
async function open(url: string, held: string[] = []) {
  const loader = new ManualLoader();
  const mayLeave = signal(true);
  const routes = languageRoutes([
    { path: '', component: Page, title: 'hi' },
    { path: 'about', component: Page, canDeactivate: [() => mayLeave()] },
    { path: 'en-route', component: Page },
    { path: 'eng', component: Page },
    { path: 'old', redirectTo: '/about?tab=2#f' },
    { path: 'id/:id', component: Page },
    { path: 'greet/:name', component: Page, title: 'greet' },
    {
      path: 'cart',
      component: Page,
      title: 'cart.title',
      providers: [provideChildTranslateService({ scope: 'cart' })],
      canActivate: [translationsGuard],
    },
    { path: '**', component: Page },
  ]);
  TestBed.configureTestingModule({
    providers: [
      provideRouter([{ path: 'callback', component: Page }, ...routes]),
      provideLocationMocks(),
      provideTranslateService(
        { langs: ['en', 'de'], fallbackLang: 'en', loader: loader.provider },
        withLanguageInUrl(),
        withTranslatedTitles(),
        withLanguageSource('browser', () => 'de'),
      ),
    ],
  });
  const location = TestBed.inject(Location);
  location.replaceState(url);
  const fixture = TestBed.createComponent(Shell);
  fixture.autoDetectChanges();
  const element: HTMLElement = fixture.nativeElement;
  const [router, i18n] = [TestBed.inject(Router), TestBed.inject(TranslateService)];
  const now = async () => {
    for (let turn = 0; turn < 4; turn++) {
      await settle();
      for (const name of loader.requests) {
        if (!held.includes(name) && loader.answer(name).observed) loader.give(name);
      }
      fixture.ngZone?.run(() => TestBed.tick());
    }
    return `${location.path(true)} ${i18n.lang()}`;
  };
  router.initialNavigation();
  await now();
  return { router, i18n, loader, location, element, mayLeave, now };
}

describe('withLanguageInUrl', () => {
  beforeEach(() => void spyOn(console, 'warn'));

  const urls = {
    '/': '/de de',
    '/?a=1#top': '/de?a=1#top de',
    '/en/about': '/en/about en',
    '/EN-us/about?a=1#top': '/en/about?a=1#top en',
    '/xx/about;m=1?a=1#top': '/en/about;m=1?a=1#top en',
    '/about?a=1': '/de/about?a=1 de',
    '/id/5': '/de/id/5 de',
    '/my-page': '/de/my-page de',
    '/en-route': '/de/en-route de',
    '/eng': '/de/eng de',
    '/en/old?x=1': '/en/about?tab=2#f en',
    '/faq': '/de/faq de',
    '/..%2Fx/about': '/de/..%2Fx/about de',
    '/callback': '/callback de',
  };
  for (const [url, expected] of Object.entries(urls)) {
    it(`takes ${url} to ${expected}`, async () => {
      expect(await (await open(url)).now()).toBe(expected);
    });
  }

  it("loads only the URL's language", async () => {
    expect((await open('/en/about')).loader.requests).toEqual(['en']);
  });

  it('keeps URL and language in step both ways, Back and Forward included', async () => {
    const { i18n, router, location, now } = await open('/en/about?a=1#top');
    i18n.use('de');
    expect(await now()).toBe('/de/about?a=1#top de');
    location.back();
    expect(await now()).toBe('/en/about?a=1#top en');
    location.forward();
    expect(await now()).toBe('/de/about?a=1#top de');
    void router.navigateByUrl('/en');
    expect(await now()).toBe('/en en');
  });

  it('lets links leave the language out, with one history entry and their state', async () => {
    const { i18n, element, location, now } = await open('/en');
    i18n.use('de');
    await now();
    const [plain, piped] = Array.from(element.querySelectorAll('a'));
    expect(piped.getAttribute('href')).toBe('/de/greet/x');
    plain.click();
    expect(await now()).toBe('/de/about de');
    expect(location.getState()).toEqual(jasmine.objectContaining({ from: 'link' }));
    location.back();
    expect(await now()).toBe('/de de');
  });

  it('goes to the page in the old language when the new one fails', async () => {
    const { router, loader, now } = await open('/en', ['de']);
    void router.navigateByUrl('/de/about');
    await now();
    loader.fail('de');
    expect(await now()).toBe('/en/about en');
  });

  it('comes up in the fallback when the first language fails', async () => {
    const { loader, now } = await open('/de/about', ['de']);
    loader.fail('de');
    expect([await now(), loader.requests]).toEqual(['/en/about en', ['en', 'de']]);
  });

  it('drops the language of a navigation that was overtaken', async () => {
    const { router, loader, now } = await open('/en', ['de']);
    void router.navigateByUrl('/de/about');
    await now();
    void router.navigateByUrl('/en/about');
    await now();
    loader.give('de');
    expect(await now()).toBe('/en/about en');
  });

  it('stays in step when a guard refuses to leave', async () => {
    const { router, i18n, mayLeave, now } = await open('/en/about');
    mayLeave.set(false);
    void router.navigateByUrl('/de');
    expect(await now()).toBe('/en/about en');
    i18n.use('de');
    expect(await now()).toBe('/en/about en');
  });

  it('keeps a switch that a relative navigation follows at once', async () => {
    const { router, i18n, now } = await open('/en/about');
    i18n.load('de');
    await now();
    i18n.use('de');
    void router.navigate([], { queryParams: { page: 1 } });
    expect(await now()).toBe('/de/about?page=1 de');
  });

  it('keeps a switch made during another navigation that is then refused', async () => {
    const { router, i18n, now } = await open('/en');
    let answer: (allowed: boolean) => void = fail;
    const canActivate = [() => new Promise<boolean>((resolve) => (answer = resolve))];
    router.resetConfig(
      languageRoutes([
        { path: '', component: Page },
        { path: 'slow', component: Page, canActivate },
      ]),
    );
    void router.navigateByUrl('/en/slow');
    await now();
    i18n.use('de');
    await now();
    answer(false);
    expect(await now()).toBe('/de de');
  });

  it('follows a switch made while a navigation runs', async () => {
    const { router, i18n, loader, now } = await open('/en', ['cart/en', 'cart/de']);
    void router.navigateByUrl('/en/cart');
    await now();
    i18n.use('de');
    loader.give('cart/en', {});
    loader.give('cart/de', {});
    expect(await now()).toBe('/de/cart de');
  });
});

describe('translationsGuard', () => {
  it('holds a route until its scope has loaded', async () => {
    const { router, loader, now } = await open('/en', ['cart/en']);
    void router.navigateByUrl('/en/cart');
    expect(await now()).toBe('/en en');
    loader.give('cart/en', { title: 'Cart' });
    expect([await now(), document.title]).toEqual(['/en/cart en', 'Cart']);
  });
});

describe('titles', () => {
  it("are keys, filled from the route's params, and follow the language", async () => {
    const { i18n, now } = await open('/en/greet/Ada');
    expect(document.title).toBe('Hello Ada');
    i18n.use('de');
    await now();
    expect(document.title).toBe('Hallo Ada');
  });

  it('leave alone one that other code has set', async () => {
    const { i18n, router, now } = await open('/en');
    await router.navigateByUrl('/en/about');
    document.title = 'Product 42';
    i18n.use('de');
    await now();
    expect(document.title).toBe('Product 42');
  });

  it('let a plug-in inject the router', () => {
    const useFactory = () => ({ router: inject(Router), handle: () => 'missing' });
    const missingTranslationHandler = { provide: MissingTranslationHandler, useFactory };
    expect(setup({ missingTranslationHandler }, withTranslatedTitles()).instant('x')).toBe(
      'missing',
    );
  });

  it('can be set from code, with params that are a signal', async () => {
    const { i18n, now } = await open('/callback');
    const params = signal({ name: 'Ada' });
    TestBed.inject(TranslateTitle).set('greet', params);
    i18n.use('en');
    params.set({ name: 'Bo' });
    await now();
    expect(document.title).toBe('Hello Bo');
  });
});

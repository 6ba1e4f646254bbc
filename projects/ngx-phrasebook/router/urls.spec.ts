import { APP_BASE_HREF, Location, LocationStrategy, PathLocationStrategy } from '@angular/common';
import { SpyLocation, provideLocationMocks } from '@angular/common/testing';
import { Component, type Provider, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterLink, RouterLinkActive, RouterOutlet, provideRouter } from '@angular/router';
import {
  TranslatePipe,
  TranslateService,
  provideChildTranslateService,
  provideTranslateService,
  withLanguageSource,
  withPersistence,
} from 'ngx-phrasebook';
import {
  LanguageLinkPipe,
  type LanguageUrls,
  languageRoutes,
  translationsGuard,
  withLanguageInUrl,
} from 'ngx-phrasebook/router';
import { ManualLoader, settle } from '../test/harness';

const KEY = 'urls-spec';
const URLS = {
  unprefixed: 'en',
  paths: {
    de: { about: 'ueber-uns', products: 'produkte', cart: 'korb' },
    ru: { about: 'о-нас' },
  },
};

@Component({ imports: [TranslatePipe], template: `{{ 'hi' | translate }}` })
class Page {}

@Component({ template: `Chat` })
class Chat {}

@Component({ imports: [RouterOutlet], template: `<router-outlet /><router-outlet name="aside" />` })
class Layout {}

@Component({
  imports: [LanguageLinkPipe, RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <a routerLink="/about" routerLinkActive="on">.</a>
    <a [routerLink]="['/products', 'about'] | languageLink" routerLinkActive="on">.</a>
    <a [routerLink]="'/' | languageLink: 'en'">.</a>
    <a [routerLink]="tree | languageLink: 'de'">.</a>
    <a [routerLink]="null | languageLink">.</a>
    <router-outlet /><router-outlet name="side" />
  `,
})
class Shell {
  readonly tree = inject(Router).createUrlTree(['/about'], { fragment: 'f' });
}

/** Opens the app for a visitor whose browser prefers German. Loads of `slow/…` never answer. */
async function open(url: string, urls?: LanguageUrls, more: Provider[] = []) {
  const loader = new ManualLoader();
  const page = (path: string, rest = {}) => ({ path, component: Page, ...rest });
  const scope = (name: string) => [provideChildTranslateService({ scope: name })];
  const routes = [
    page(''),
    page('about'),
    page('products/:id'),
    { path: 'shop', loadChildren: async () => [page('cart'), page(':id')] },
    { path: 'old', redirectTo: '/about' },
    { path: 'older', redirectTo: '/:lang/about?tab=2' },
    { path: 'near', redirectTo: 'about' },
    { path: 'start', redirectTo: '' },
    { path: 'item/:id', redirectTo: 'products/:id' },
    {
      path: 'desk',
      children: [{ path: '', pathMatch: 'full' as const, redirectTo: 'cart' }, page('cart')],
    },
    { path: 'stuck', loadChildren: () => new Promise<never>(() => undefined) },
    page('mine', { canActivate: [() => !!inject(TranslateService).use('fi')] }),
    page('closed', { canActivate: [() => false] }),
    page('private', { canActivate: [() => inject(Router).parseUrl('/about')] }),
    page('slow', { providers: scope('slow') }),
    page('guarded', { providers: scope('quick'), canActivate: [translationsGuard] }),
    { path: 'chat', outlet: 'side', component: Chat },
    { path: '', loadChildren: async () => [page('it-jobs'), page('go'), page('it-it')] },
    {
      path: '',
      component: Layout,
      children: [page('inbox'), { path: 'note', outlet: 'aside', component: Chat }],
    },
    page('**'),
  ];
  TestBed.configureTestingModule({
    providers: [
      provideRouter([page('callback'), ...languageRoutes(routes)]),
      provideLocationMocks(),
      provideTranslateService(
        { langs: ['en', 'de', 'fi', 'it', 'ru'], fallbackLang: 'en', loader: loader.provider },
        withLanguageInUrl(urls),
        withLanguageSource('browser', () => 'de'),
        withPersistence({ key: KEY }),
      ),
      // Before the app's initializers read it.
      { provide: Location, useFactory: () => at(url) },
      more,
    ],
  });
  const location = TestBed.inject(Location);
  const fixture = TestBed.createComponent(Shell);
  fixture.autoDetectChanges();
  const element: HTMLElement = fixture.nativeElement;
  const [router, i18n] = [TestBed.inject(Router), TestBed.inject(TranslateService)];
  const now = async () => {
    for (let turn = 0; turn < 5; turn++) {
      await settle();
      for (const name of loader.requests) {
        if (!name.startsWith('slow') && loader.answer(name).observed)
          loader.give(name, { hi: 'Hi' });
      }
      fixture.ngZone?.run(() => TestBed.tick());
    }
    return `${decodeURI(location.path(true)) || '/'} ${i18n.lang()}`;
  };
  const after = (action: unknown) => (void action, now());
  const links = Array.from(element.querySelectorAll('a'));
  const params = () => {
    let route = router.routerState.snapshot.root;
    while (route.firstChild) route = route.firstChild;
    return route.params;
  };
  router.initialNavigation();
  await now();
  return { router, i18n, location, element, links, params, now, after };
}

function at(url: string): Location {
  const location = new SpyLocation();
  location.replaceState(url);
  return location;
}

describe('URLs', () => {
  beforeEach(() => void spyOn(console, 'warn'));
  afterEach(() => localStorage.removeItem(KEY));

  describe('with an unprefixed language and translated paths', () => {
    const cases = {
      '/': '/de de',
      '/en': '/ en',
      '/about': '/about en',
      '/nope': '/nope en',
      '/en/about?a=1#f': '/about?a=1#f en',
      '/de/ueber-uns': '/de/ueber-uns de',
      '/de/about;m=1': '/de/ueber-uns;m=1 de',
      '/DE-at/ueber-uns': '/de/ueber-uns de',
      '/ru/about': '/ru/о-нас ru',
      '/fi/about': '/fi/about fi',
      '/de/products/about': '/de/produkte/about de',
      '/de/shop/cart': '/de/shop/korb de',
      '/de/shop/about': '/de/shop/about de',
      '/de/shop/ueber-uns': '/de/shop/ueber-uns de',
      '/old': '/about en',
      '/de/old': '/de/ueber-uns de',
      '/de/older': '/de/ueber-uns?tab=2 de',
      '/de/private': '/de/ueber-uns de',
      '/it-jobs': '/it-jobs en',
      '/en/de': '/en/de en',
      '/about(side:chat)': '/about(side:chat) en',
      '/callback': '/callback de',
    };
    for (const [url, expected] of Object.entries(cases)) {
      it(`take ${url} to ${expected}`, async () => {
        expect(await (await open(url, URLS)).now()).toBe(expected);
      });
    }

    it('leave a param behind loadChildren alone', async () => {
      const { params, i18n, after } = await open('/de/shop/ueber-uns', URLS);
      expect(params()['id']).toBe('ueber-uns');
      expect(await after(i18n.use('en'))).toBe('/shop/ueber-uns en');
    });

    it('switch to the other name of the same component, and go Back and Forward', async () => {
      const { i18n, location, element, after } = await open('/about', URLS);
      const shown = element.querySelector('router-outlet + *');
      expect(await after(i18n.use('de'))).toBe('/de/ueber-uns de');
      expect(await after(i18n.use('ru'))).toBe('/ru/о-нас ru');
      expect(await after(location.historyGo(-2))).toBe('/about en');
      expect(await after(location.forward())).toBe('/de/ueber-uns de');
      expect(element.querySelector('router-outlet + *')).toBe(shown);
    });

    it('give links their public href, and mark the active one', async () => {
      const { i18n, links, after } = await open('/about', URLS);
      const read = () => links.map((a) => `${a.getAttribute('href')} ${a.className}`.trim());
      expect(read()).toEqual(['/about on', '/products/about', '/', '/de/ueber-uns#f', 'null']);
      await after(i18n.use('de'));
      expect(read().slice(0, 2)).toEqual(['/de/ueber-uns on', '/de/produkte/about']);
      expect(await after(links[1].click())).toBe('/de/produkte/about de');
      expect(read().slice(0, 2)).toEqual(['/de/ueber-uns', '/de/produkte/about on']);
    });

    it('keep the language when code names none', async () => {
      const { router, after } = await open('/de', URLS);
      expect(await after(router.navigate(['/shop', 'cart']))).toBe('/de/shop/korb de');
      expect(await after(router.navigateByUrl('/about'))).toBe('/de/ueber-uns de');
      expect(await after(router.navigate(['/callback']))).toBe('/callback de');
      expect(await after(router.navigateByUrl('/en/about'))).toBe('/about en');
    });

    it('let a visitor choose the unprefixed language at home', async () => {
      const { links, location, after } = await open('/', URLS);
      expect([await after(links[2].click()), localStorage.getItem(KEY)]).toEqual(['/ en', 'en']);
      expect(await after(location.back())).toBe('/de de');
      expect(await after(location.forward())).toBe('/ en');
    });

    it('go Back to the bare home page while lazy routes are loading', async () => {
      const { router, i18n, location, after } = await open('/en', URLS);
      // A browser's Location gives no slash for the home page.
      location.go('');
      await after(i18n.use('de'));
      await after(router.navigateByUrl('/de/stuck'));
      expect(await after(location.back())).toBe('/ en');
    });

    it('save the choice of one who comes by its prefix', async () => {
      await open('/en', URLS);
      expect(localStorage.getItem(KEY)).toBe('en');
    });

    it('follow a base href', async () => {
      const { links } = await open('/de', URLS, [
        { provide: APP_BASE_HREF, useValue: '/app/' },
        { provide: LocationStrategy, useClass: PathLocationStrategy },
      ]);
      expect(links[0].getAttribute('href')).toBe('/app/de/ueber-uns');
    });

    it('report a collision behind loadChildren when it loads', async () => {
      const { router } = await open('/de', { paths: { de: { go: 'it-jobs' } } });
      await expectAsync(router.navigateByUrl('/de/go')).toBeRejectedWithError(/"it-jobs" and "go"/);
    });
  });

  for (const [urls, en] of [[undefined, '/en'] as const, [{ unprefixed: 'en' }, ''] as const]) {
    describe(urls ? 'with options' : 'without options', () => {
      it('leave a page whose scope does not answer at once', async () => {
        const { router, after } = await open('/en/slow', urls);
        expect(await after(router.navigateByUrl('/en/about'))).toBe(`${en}/about en`);
        await after(router.navigateByUrl('/en/slow'));
        expect(await after(router.navigateByUrl('/en/guarded'))).toBe(`${en}/guarded en`);
      });

      it('replace the entry of a page whose guard switches', async () => {
        const { router, location, after } = await open('/en/about', urls);
        expect(await after(router.navigateByUrl('/en/mine'))).toBe('/fi/mine fi');
        expect(await after(location.back())).toBe(`${en}/about en`);
      });

      it('keep state and matrix params in a switch', async () => {
        const { router, i18n, location, after } = await open('/en/about', urls);
        await after(router.navigateByUrl('/en;tab=2', { state: { a: 1 } }));
        expect(await after(i18n.use('fi'))).toBe('/fi;tab=2 fi');
        expect(location.getState()).toEqual(jasmine.objectContaining({ a: 1 }));
      });

      it('keep the path of a skipLocationChange page hidden', async () => {
        const { router, i18n, after } = await open('/en/about', urls);
        await after(router.navigateByUrl('/en/products/1', { skipLocationChange: true }));
        expect([await after(i18n.use('fi')), router.url]).toEqual([
          '/fi/about fi',
          '/fi/products/1',
        ]);
      });

      it('save a language only once its navigation has ended', async () => {
        const { router, after } = await open('/en/about', urls);
        expect(await after(router.navigateByUrl('/fi/closed'))).toBe(`${en}/about en`);
        expect(localStorage.getItem(KEY)).toBeNull();
        await after(router.navigateByUrl('/fi/about'));
        await after(router.navigateByUrl('/de/closed'));
        expect(localStorage.getItem(KEY)).toBe('fi');
      });

      it('open a named outlet, and keep it in a switch', async () => {
        const { router, i18n, element, after } = await open('/en/about', urls);
        await after(router.navigate([{ outlets: { side: 'chat' } }]));
        expect(await after(i18n.use('fi'))).toBe('/fi/about(side:chat) fi');
        expect(element.textContent).toContain('Chat');
      });

      for (const path of ['/it-jobs', '/go', '/it-it']) {
        it(`open ${path} behind an empty-path loadChildren`, async () => {
          const { router, after } = await open('/en/about', urls);
          expect(await after(router.navigateByUrl(path))).toBe(`${en}${path} en`);
        });
      }

      for (const [from, to] of [
        ['/near', '/about'],
        ['/start', ''],
        ['/item/7', '/products/7'],
        ['/desk', '/desk/cart'],
      ]) {
        it(`follow the relative redirectTo of ${from}`, async () => {
          const { router, now, after } = await open(en + from, urls);
          expect(await now()).toBe(`${en + to || '/'} en`);
          expect(await after(router.navigateByUrl(`/fi${from}`))).toBe(`/fi${to} fi`);
        });
      }

      it("keep a layout's named outlet in a switch, there and back", async () => {
        const { i18n, element, after } = await open('/fi/(inbox//aside:note)', urls);
        expect(await after(i18n.use('en'))).toBe('/en/(inbox//aside:note) en');
        expect(await after(i18n.use('fi'))).toBe('/fi/(inbox//aside:note) fi');
        expect(element.textContent).toContain('Chat');
      });

      it('fill :lang in a redirectTo', async () => {
        expect(await (await open('/fi/older', urls)).now()).toBe('/fi/about?tab=2 fi');
      });
    });
  }
});

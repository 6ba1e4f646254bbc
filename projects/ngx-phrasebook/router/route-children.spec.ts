import { Component } from '@angular/core';
import {
  NoPreloading,
  PreloadAllModules,
  type Route,
  RouterOutlet,
  withExperimentalAutoCleanupInjectors,
  withPreloading,
} from '@angular/router';
import { type TranslateChildConfig, provideChildTranslateService } from 'ngx-phrasebook';
import {
  languageRoutes,
  translationsGuard,
  withLanguageInUrl,
  withTranslatedTitles,
} from 'ngx-phrasebook/router';
import { filter } from 'rxjs';
import { FileServer, shopServer } from '../test/file-server';
import { component, record } from '../test/harness';
import { type AppOptions, openApp, showing } from '../test/running-app';

@Component({ template: 'Plain' })
class Plain {}

function route(path: string, key: string, config: TranslateChildConfig): Route {
  return { path, component: showing(key), providers: provideChildTranslateService(config) };
}

const scoped = (scope: string) => route(scope, `${scope}.title`, { scope });

/** The ways in which an app uses `ngx-phrasebook/router`. */
const WITH_ROUTER_ENTRY = {
  withTranslatedTitles: (routes: Route[], options?: AppOptions) =>
    openApp(routes, { ...options, features: [withTranslatedTitles()] }),
  translationsGuard: (routes: Route[], options?: AppOptions) =>
    openApp(
      routes.map((each) => ({ ...each, canActivate: [translationsGuard] })),
      options,
    ),
  withLanguageInUrl: async (routes: Route[], options?: AppOptions) => {
    const app = await openApp(languageRoutes([...routes, { path: '', component: showing('hi') }]), {
      ...options,
      config: { langs: ['en', 'de'] },
      features: [withLanguageInUrl()],
      url: '/en',
    });
    const visit = (url: string) => app.visit(`/${app.i18n.lang()}${url === '/' ? '' : url}`);
    return { ...app, visit };
  },
};

for (const [name, open] of Object.entries({ 'the router alone': openApp, ...WITH_ROUTER_ENTRY })) {
  describe(`a route's child, with ${name},`, () => {
    beforeEach(() => void spyOn(console, 'warn'));

    for (const [status, text, requests] of [
      [503, 'Cart', 2],
      [404, 'cart.title', 1],
    ] as const) {
      it(`shows ${text} on the visit after a ${status}`, async () => {
        const server = shopServer();
        server.files['cart/en'] = status;
        const { visit } = await open([scoped('cart')], { server });
        expect([await visit('/cart'), server.count('cart/en')]).toEqual(['cart.title', 1]);
        await visit('/');
        server.files['cart/en'] = { title: 'Cart' };
        expect([await visit('/cart'), server.count('cart/en')]).toEqual([text, requests]);
      });
    }

    it('asks its own loader again on the visit after a 503', async () => {
      const own = new FileServer({ en: 503 });
      const { visit } = await open([route('tips', 'tip', { loader: own.provider })]);
      await visit('/tips');
      await visit('/');
      own.files['en'] = { tip: 'Tip' };
      expect([await visit('/tips'), own.requests]).toEqual(['Tip', ['en', 'en']]);
    });

    it('asks once a visit while the server stays down', async () => {
      const server = shopServer();
      server.files['cart/en'] = 503;
      const { visit } = await open([scoped('cart')], { server });
      for (const url of ['/cart', '/', '/cart', '/', '/cart']) await visit(url);
      expect(server.count('cart/en')).toBe(3);
    });

    it("leaves the shell its fallback's text while it is tried again", async () => {
      const server = shopServer();
      server.files['cart/de'] = 503;
      const shell = `{{ 'cart.title' | translate }}|`;
      const { visit, use, i18n } = await open([scoped('cart')], { server, shell });
      i18n.setFallbackLang('en');
      await visit('/cart');
      await use('de');
      server.files['cart/de'] = 'hangs';
      expect(await visit('/')).toBe('Cart|Hallo');
    });

    it('costs no request on a second visit', async () => {
      const { visit, server } = await open([scoped('cart')]);
      await visit('/cart');
      await visit('/');
      expect([await visit('/cart'), server.requests]).toEqual(['Cart', ['en', 'cart/en']]);
    });

    it('ends with its injector where the router cleans up, and works on the next visit', async () => {
      const router = [withExperimentalAutoCleanupInjectors()];
      const { visit, use, server, i18n } = await open([scoped('cart')], { router });
      await visit('/cart');
      await visit('/');
      expect([await use('de'), server.count('cart/de')]).toEqual(['Hallo', 0]);
      expect(i18n.instant('cart.title')).toBe('cart.title');
      expect([await visit('/cart'), await use('en')]).toEqual(['Korb', 'Cart']);
    });

    it('is loaded anew after reloadLang', async () => {
      const { visit, server, i18n } = await open([scoped('cart')]);
      await visit('/cart');
      await visit('/');
      server.files['cart/en'] = { title: 'Basket' };
      i18n.reloadLang('en');
      expect(await visit('/cart')).toBe('Basket');
    });

    it('holds a switch while its route is active', async () => {
      const { visit, use, server, i18n } = await open([scoped('cart')]);
      await visit('/cart');
      server.files['cart/de'] = 'hangs';
      expect([await use('de'), i18n.lang()]).toEqual(['Cart', 'en']);
    });

    it('keeps its texts apart from those of a route with the same scope name', async () => {
      const widget = (title: string) => {
        const loader = new FileServer({ 'w/en': { title } }).provider;
        return route(title, 'w.title', { scope: 'w', loader });
      };
      const { visit } = await open([widget('A'), widget('B')]);
      expect([await visit('/A'), await visit('/B'), await visit('/A')]).toEqual(['A', 'B', 'A']);
    });

    for (const [label, strategy] of Object.entries({ NoPreloading, PreloadAllModules })) {
      it(`loads on its first visit under ${label}`, async () => {
        const own = new FileServer({ en: { tip: 'Tip' }, de: { tip: 'Tipp' } });
        const routes = [
          scoped('cart'),
          { path: 'lazy', loadChildren: async () => [scoped('help')] },
          route('own', 'tip', { loader: own.provider }),
          route('extend', 'tip', { loader: own.provider, extend: true }),
        ];
        const app = await open(routes, { router: [withPreloading(strategy)] });
        await app.preload();
        expect([await app.use('de'), app.server.requests, own.requests]).toEqual([
          'Hallo',
          ['en', 'de'],
          [],
        ]);
        expect([await app.visit('/cart'), await app.visit('/lazy/help')]).toEqual([
          'Korb',
          'Hilfe',
        ]);
        expect([await app.visit('/own'), own.requests]).toEqual(['Tipp', ['de']]);
      });
    }
  });
}

for (const [name, open] of Object.entries(WITH_ROUTER_ENTRY)) {
  describe(`once its route is left, with ${name},`, () => {
    beforeEach(() => void spyOn(console, 'warn'));

    it('a scope is not fetched for a switch until the next visit', async () => {
      const { visit, use, server } = await open([scoped('cart')]);
      await visit('/cart');
      await visit('/');
      expect([await use('de'), server.count('cart/de')]).toEqual(['Hallo', 0]);
      expect(await visit('/cart')).toBe('Korb');
    });

    it("a child's own loader is not asked for a switch until the next visit", async () => {
      const own = new FileServer({ en: { tip: 'Tip' }, de: { tip: 'Tipp' } });
      const { visit, use } = await open([route('tips', 'tip', { loader: own.provider })]);
      await visit('/tips');
      await visit('/');
      expect([await use('de'), own.count('de')]).toEqual(['Hallo', 0]);
      expect(await visit('/tips')).toBe('Tipp');
    });

    it('a load in flight is aborted', async () => {
      const { visit, server, i18n } = await open([scoped('cart')]);
      await visit('/cart');
      server.files['cart/en'] = 'hangs';
      i18n.reloadLang('en');
      const events = record(i18n.events$.pipe(filter(({ scope }) => scope === 'cart')));
      await visit('/');
      const cause = jasmine.objectContaining({ name: 'AbortError' });
      expect(events.values).toEqual([
        jasmine.objectContaining({
          type: 'loadFailed',
          error: jasmine.objectContaining({ cause }),
        }),
      ]);
      expect([i18n.isLoading(), i18n.loadError()]).toEqual([false, null]);
    });

    // With the language in the URL, it is the navigation that waits for the switch.
    if (name !== 'withLanguageInUrl') {
      it('a switch that waited for its scope goes ahead', async () => {
        const { visit, use, server } = await open([scoped('cart')]);
        await visit('/cart');
        server.files['cart/de'] = 'hangs';
        expect([await use('de'), await visit('/')]).toEqual(['Cart', 'Hallo']);
      });
    }

    for (const [kind, key, config] of [
      ['a scope', 'cart.title', { scope: 'cart' }],
      ['a child with extend', 'title', { extend: true }],
    ] as const) {
      it(`${kind} that the shell shows still switches with the app`, async () => {
        const [en, de] = [{ title: 'Cart' }, { title: 'Korb' }];
        const own = new FileServer({ en, de, 'cart/en': en, 'cart/de': de });
        const routes = [route('cart', key, { ...config, loader: own.provider })];
        const { visit, use } = await open(routes, { shell: `{{ '${key}' | translate }}|` });
        await visit('/cart');
        expect([await visit('/'), await use('de')]).toEqual(['Cart|Hello', 'Korb|Hallo']);
      });
    }

    it('a scope that the shell shows holds a switch', async () => {
      const shell = `{{ 'cart.title' | translate }}|`;
      const { visit, use, server } = await open([scoped('cart')], { shell });
      await visit('/cart');
      await visit('/');
      server.files['cart/de'] = 'hangs';
      expect(await use('de')).toBe('Cart|Hello');
    });

    it("for a sibling, their parent route's scope still holds a switch", async () => {
      const parent = {
        ...scoped('cart'),
        component: component('<router-outlet />', {}, { imports: [RouterOutlet] }),
        children: [scoped('help'), { path: 'plain', component: Plain }],
      };
      const { visit, use, server } = await open([parent]);
      await visit('/cart/help');
      await visit('/cart/plain');
      await use('de');
      expect([server.count('cart/de'), server.count('help/de')]).toEqual([1, 0]);
    });
  });
}

for (const [name, open] of Object.entries({ 'the router alone': openApp, ...WITH_ROUTER_ENTRY })) {
  describe(`where the router destroys the injector of a route that is left, with ${name},`, () => {
    const router = [withExperimentalAutoCleanupInjectors()];

    it('a scope keeps its catalogs, and is not fetched for a switch until the next visit', async () => {
      const { visit, use, server } = await open([scoped('cart')], { router });
      for (const url of ['/cart', '/', '/cart', '/']) await visit(url);
      expect([await use('de'), server.requests]).toEqual(['Hallo', ['en', 'cart/en', 'de']]);
      expect(await visit('/cart')).toBe('Korb');
    });

    it('a scope that the shell shows still switches with the app', async () => {
      const shell = `{{ 'cart.title' | translate }}|`;
      const { visit, use } = await open([scoped('cart')], { router, shell });
      await visit('/cart');
      expect([await visit('/'), await use('de')]).toEqual(['Cart|Hello', 'Korb|Hallo']);
    });

    it('a child with its own loader loads again on each visit', async () => {
      const own = new FileServer({ en: { tip: 'Tip' } });
      const { visit } = await open([route('tips', 'tip', { loader: own.provider })], { router });
      await visit('/tips');
      await visit('/');
      expect([await visit('/tips'), own.requests]).toEqual(['Tip', ['en', 'en']]);
    });

    it('a child with extend takes its keys away', async () => {
      const loader = new FileServer({ en: { tip: 'Tip' } }).provider;
      const routes = [route('tips', 'tip', { loader, extend: true })];
      const { visit, i18n } = await open(routes, { router });
      await visit('/tips');
      expect(i18n.hasTranslationKey('tip')).toBeTrue();
      await visit('/');
      expect(i18n.hasTranslationKey('tip')).toBeFalse();
    });
  });
}

describe('with the router alone', () => {
  it("a route's scope goes on following the language after its route is left", async () => {
    const { visit, use, i18n } = await openApp([scoped('cart')]);
    await visit('/cart');
    await visit('/');
    await use('de');
    expect(i18n.instant('cart.title')).toBe('Korb');
  });

  it("a route's scope loads once one of its keys is read from outside", async () => {
    const { visit, i18n, server } = await openApp([{ ...scoped('cart'), component: Plain }]);
    await visit('/cart');
    expect(server.requests).toEqual(['en']);
    expect(await i18n.getAsync('cart.title')).toBe('Cart');
  });
});

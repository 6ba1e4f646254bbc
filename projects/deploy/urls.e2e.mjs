// The language in the URL on a generated app's own server. One build, with and without options.
// Then a site for a static host.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { newApp } from './generated-app.mjs';

const FILES = {
  'src/app/app.html': '<router-outlet />',
  'src/app/urls.ts': `
    export const urls = (globalThis as any).process?.env.PLAIN
      ? undefined
      : { unprefixed: 'en', paths: { de: { about: 'ueber-uns', cart: 'korb' }, ru: { about: 'о-нас' } } };`,
  'src/app/app.routes.server.ts': `
    import { RenderMode, ServerRoute } from '@angular/ssr';
    const files = ['about', 'de/ueber-uns', 'ru/о-нас', 'de/shop/korb', 'en/about'];
    export const serverRoutes: ServerRoute[] = [
      ...files.map((path): ServerRoute => ({ path, renderMode: RenderMode.Prerender })),
      { path: '**', renderMode: RenderMode.Server },
    ];`,
  'src/app/app.routes.ts': `
    import { Component, RESPONSE_INIT, inject } from '@angular/core';
    import { TranslatePipe } from 'ngx-phrasebook';
    import { languageRoutes } from 'ngx-phrasebook/router';

    @Component({ imports: [TranslatePipe], template: "<h1>{{ 'hi' | translate }}</h1>" })
    export class Page {}
    @Component({ template: '<h1>Lost</h1>' })
    export class Lost {
      constructor() {
        const response = inject(RESPONSE_INIT);
        if (response) response.status = 404;
      }
    }

    export const routes = languageRoutes([
      { path: '', component: Page },
      { path: 'about', component: Page },
      { path: 'live', component: Page },
      { path: 'old', redirectTo: '/about' },
      { path: 'older', redirectTo: '/:lang/about' },
      { path: 'near', redirectTo: 'about' },
      { path: 'start', redirectTo: '' },
      { path: 'ping', redirectTo: '/pong' },
      { path: 'pong', redirectTo: '/ping' },
      { path: 'shop', loadChildren: async () => [{ path: 'cart', component: Page }, { path: 'old', redirectTo: '/about' }] },
      { path: '**', component: Lost },
    ]);`,
  'src/app/app.config.ts': `
    import { ApplicationConfig } from '@angular/core';
    import { provideRouter } from '@angular/router';
    import { provideTranslateCatalogLoader, provideTranslateService, withLanguageDetection } from 'ngx-phrasebook';
    import { withLanguageInUrl } from 'ngx-phrasebook/router';
    import { withServerRendering } from 'ngx-phrasebook/ssr';
    import { routes } from './app.routes';
    import { urls } from './urls';

    const loader = provideTranslateCatalogLoader(async (lang: string) => ({ default: { hi: 'hi-' + lang } }));
    export const appConfig: ApplicationConfig = {
      providers: [
        provideRouter(routes),
        provideTranslateService(
          { langs: ['en', 'de', 'ru'], fallbackLang: 'en', loader },
          withLanguageInUrl(urls),
          withLanguageDetection(),
          withServerRendering(),
        ),
      ],
    };`,
};

describe('URLs on a server', () => {
  const servers = {};
  let app;

  before(async () => {
    app = await newApp({ ssr: true, zoneless: true });
    app.write(FILES);
    await app.ng('build', '--configuration', 'development');
    servers.options = await app.start();
    process.env.PLAIN = '1';
    servers.plain = await app.start();
    delete process.env.PLAIN;
  });
  after(() => Promise.all(Object.values(servers).map((server) => server.close())));

  /** What a visitor who prefers Russian gets. */
  async function get(server, path) {
    const request = { redirect: 'manual', headers: { 'Accept-Language': 'ru' } };
    const response = await fetch(new URL(path, servers[server].url), request);
    const heading = /<h1[^>]*>(.*?)</.exec(await response.text())?.[1];
    const { status, headers } = response;
    return { answer: `${status} ${headers.get('Location') ?? heading}`, vary: headers.get('Vary') };
  }

  const answers = {
    options: {
      '/': '302 /ru',
      '/en': '200 hi-en',
      '/live': '200 hi-en',
      '/en/live?a=1': '302 /live?a=1',
      '/de/about': '302 /de/ueber-uns',
      '/de/old': '302 /de/ueber-uns',
      '/de/older': '302 /de/ueber-uns',
      '/de/shop/old': '302 /de/ueber-uns',
      '/old': '302 /about',
      '/near': '302 /about',
      '/de/near': '302 /de/ueber-uns',
      '/de/start': '302 /de',
      '/start': '302 /',
      '/de/nope': '404 Lost',
      '/nope': '404 Lost',
      '/en/nope': '404 Lost',
    },
    plain: {
      '/live': '302 /ru/live',
      '/de/old': '302 /de/about',
      '/de/older': '302 /de/about',
      '/de/near': '302 /de/about',
      '/de/start': '302 /de',
      '/nope': '404 Lost',
    },
  };
  for (const [server, cases] of Object.entries(answers)) {
    for (const [path, expected] of Object.entries(cases)) {
      it(`answers ${path} with ${expected} (${server})`, async () => {
        assert.equal((await get(server, path)).answer, expected);
      });
    }
  }

  for (const server of ['options', 'plain']) {
    it(
      `ends a loop of redirects, and goes on serving (${server})`,
      { timeout: 30_000 },
      async () => {
        assert.match((await get(server, '/de/ping')).answer, /^[45]\d\d /);
        assert.equal((await get(server, '/de/live')).answer, '200 hi-de');
      },
    );
  }

  it('does not vary a page whose URL gives its language', async () => {
    for (const path of ['/live', '/de/live']) assert.equal((await get('options', path)).vary, null);
  });

  it('prerenders pages under their public paths', () => {
    const file = (path) => app.read(`dist/shop/browser/${path}/index.html`);
    assert.match(file('about'), />hi-en</);
    assert.match(file('de/ueber-uns'), />hi-de</);
    assert.match(file('de/shop/korb'), />hi-de</);
    assert.match(file('ru/о-нас'), />hi-ru</);
    assert.match(file('en/about'), /url=\/about"/);
  });
});

describe('a site for a static host, whose URLs have no options', () => {
  it('gets its pages and, from the second build on, a new sitemap', async () => {
    const app = await newApp({ ssr: true, zoneless: true });
    app.write({
      ...FILES,
      'src/app/app.config.ts': FILES['src/app/app.config.ts']
        .replace('{ withLanguageInUrl', '{ withAlternateLinks, withLanguageInUrl')
        .replace('(urls),', "(), withAlternateLinks({ origin: 'https://shop.example' }),"),
      'src/app/app.routes.server.ts': `
        import { ServerRoute } from '@angular/ssr';
        import { languageServerRoutes } from 'ngx-phrasebook/router';
        export const serverRoutes: ServerRoute[] = languageServerRoutes({
          sitemap: 'public/sitemap.xml',
          exclude: ['live'],
          staticHost: true,
        });`,
    });
    const build = () =>
      app.ng('build', '--configuration', 'development', '--output-mode', 'static');
    assert.throws(build, /created public\/sitemap.xml.*build again/);
    build();

    const file = (path) => app.read(`dist/shop/browser/${path}`);
    const paths = ['', '/about', '/shop/cart'].flatMap((page) =>
      ['en', 'de', 'ru'].map((lang) => lang + page),
    );
    for (const path of paths) {
      assert.match(file(`${path}/index.html`), new RegExp(`>hi-${path.slice(0, 2)}<`));
    }
    assert.deepEqual(file('sitemap.xml').match(/(?<=<loc>https:..shop.example.)[^<]*/g), paths);
    assert.throws(() => file('en/live/index.html'), /ENOENT/);
  });
});

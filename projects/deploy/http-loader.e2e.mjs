// The HTTP loader on a generated app's own server. The variable CASE chooses the set-up.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, renameSync, symlinkSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { newApp } from './generated-app.mjs';

const BROWSER = 'dist/shop/browser';
/** The proxy refuses more requests than this, so that a loop ends. */
const LIMIT = 20;

const FILES = {
  'public/i18n/de.json': '{ "hi": "Hallo" }',
  'public/i18n/cart/de.json': '{ "pay": "Zahlen" }',
  'public/extra/de.txt': 'hi=Servus',
  'src/app/de.json': '{ "hi": "Hallo" }',
  'src/app/app.html': '<router-outlet />',
  'src/app/app.routes.server.ts': `
    import { RenderMode, ServerRoute } from '@angular/ssr';
    export const serverRoutes: ServerRoute[] = [
      { path: 'static', renderMode: RenderMode.Prerender },
      {
        path: '**',
        renderMode: RenderMode.Server,
        headers: { 'CDN-Cache-Control': 'max-age=60', 'Surrogate-Control': 'max-age=60', 'X-Accel-Expires': '60' },
      },
    ];`,
  'src/app/case.ts': `
    export const has = (word: string): boolean =>
      !!(globalThis as any).process?.env.CASE?.split(' ').includes(word);`,
  'src/app/app.routes.ts': `
    import { Component, REQUEST, inject } from '@angular/core';
    import { Routes } from '@angular/router';
    import { TranslatePipe, TranslateService, provideChildTranslateService } from 'ngx-phrasebook';
    import { provideTranslateHttpLoader } from 'ngx-phrasebook/http';
    import { has } from './case';

    @Component({ imports: [TranslatePipe], template: "<h1>{{ 'hi' | translate }}</h1>" })
    export class Home {
      constructor() {
        if (inject(REQUEST)?.url.endsWith('?set')) inject(TranslateService).set('hi', 'Mine', 'de');
      }
    }
    @Component({ imports: [TranslatePipe], template: "<h1>{{ 'cart.pay' | translate }}</h1>" })
    export class Cart {}

    const other = provideTranslateHttpLoader({ locations: [{ prefix: 'other/', optional: true }] });
    export const routes: Routes = [
      { path: '', pathMatch: 'full', component: Home },
      { path: 'static', component: Home },
      { path: 'cart', component: Cart, providers: [provideChildTranslateService({ scope: 'cart' })] },
      has('redirect')
        ? { path: '**', redirectTo: '' }
        : { path: '**', component: Home, providers: has('child') ? [provideChildTranslateService({ loader: other })] : [] },
    ];`,
  'src/app/app.config.ts': `
    import { HttpBackend, HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
    import { ApplicationConfig, inject, /* zone */ } from '@angular/core';
    import { provideClientHydration } from '@angular/platform-browser';
    import { provideRouter } from '@angular/router';
    import { TranslateCompiler, TranslateLoader, provideTranslateCatalogLoader, provideTranslateService } from 'ngx-phrasebook';
    import { TranslateHttpLoader, provideTranslateHttpLoader } from 'ngx-phrasebook/http';
    import { withServerRendering } from 'ngx-phrasebook/ssr';
    import { routes } from './app.routes';
    import { has } from './case';

    const optional = (prefix: string) => ({ prefix, optional: true });
    const options = {
      locations: has('absent') ? ['i18n/', optional('tenant/')] : ['i18n/'],
      version: 7,
      enforceLoading: has('enforce'),
      useHttpBackend: has('backend'),
      ...(has('link') && { locations: ['i18n/', 'link/'] }),
      ...(has('up') && { locations: ['i18n/', optional('..%2F'), optional('x/..%2F..%2F')] }),
      ...(has('parse') && {
        locations: [{ prefix: 'extra/', suffix: '.txt' }],
        parse: (text: string) => Object.fromEntries([text.split('=')]),
      }),
    };
    function classic(): TranslateLoader {
      const http = has('bare') ? new HttpClient(inject(HttpBackend)) : inject(HttpClient);
      if (has('default')) return new TranslateHttpLoader(http);
      const loader = new TranslateHttpLoader(http, undefined, undefined, options);
      const addPreloadHint = (url: string) => console.log('hint ' + url);
      return { getTranslation: (lang, context) => loader.getTranslation(lang, { ...context, addPreloadHint }) };
    }
    const mutating = {
      compile: (text: string) => text,
      compileTranslations: (catalog: any) => Object.assign(catalog, { hi: catalog.hi + '!' }),
    };

    export const appConfig: ApplicationConfig = {
      providers: [
        /* provide zone */
        provideRouter(routes),
        provideClientHydration(),
        has('xhr') ? provideHttpClient() : provideHttpClient(withFetch()),
        provideTranslateService(
          {
            lang: 'de',
            loader: has('classic')
              ? { provide: TranslateLoader, useFactory: classic }
              : provideTranslateHttpLoader(options),
            ...(has('import') && { loader: provideTranslateCatalogLoader(() => import('./de.json')) }),
            ...(has('mutate') && { compiler: { provide: TranslateCompiler, useValue: mutating } }),
          },
          ...(has('feature') ? [withServerRendering()] : []),
        ),
      ],
    };`,
};

async function build({ zoneless, base }) {
  const app = await newApp({ ssr: true, zoneless });
  app.write(FILES);
  if (!zoneless) {
    app.edit('src/app/app.config.ts', (text) =>
      text
        .replace('/* zone */', 'provideZoneChangeDetection')
        .replace('/* provide zone */', 'provideZoneChangeDetection(),'),
    );
  }
  app.edit('src/app/app.config.server.ts', (text) =>
    `import { provideTranslateFiles } from 'ngx-phrasebook/node';
    import { has } from './case';
    ${text}`.replace(
      'providers: [',
      `providers: [has('http') ? [] : provideTranslateFiles(has('except') ? { except: ['i18n/'] } : {}),`,
    ),
  );
  app.edit('src/server.ts', (text) => text.replace(/express\.static\(/, `'${base}', $&`));
  app.ng('build', '--base-href', base);
  return app;
}

/** The public address. `asked` lists what the server requested from it. */
async function startProxy(target, { password, strip }) {
  const asked = [];
  const proxy = createServer((request, response) => {
    const { url, headers } = request;
    if (!headers.authorization) {
      asked.push(url);
      if (password) return response.writeHead(401).end();
      if (asked.length > LIMIT) return response.writeHead(508).end();
    }
    if (strip) delete headers['x-phrasebook-catalog'];
    return forward(new URL(url, target), { headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on('error', () => response.destroy())
      .end();
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  return { proxy, asked, origin: `http://127.0.0.1:${proxy.address().port}` };
}

const heading = (html) => /<h1[^>]*>([^<]*)/.exec(html)?.[1];

for (const variant of [
  { zoneless: true, base: '/' },
  { zoneless: false, base: '/shop/' },
]) {
  const { zoneless, base } = variant;

  describe(`the HTTP loader ${zoneless ? 'without' : 'with'} zone.js, at ${base}`, () => {
    let app;
    before(async () => (app = await build(variant)));

    async function serve(t, words, front = {}) {
      process.env.CASE = words;
      const server = await app.start().finally(() => delete process.env.CASE);
      const { proxy, asked, origin } = await startProxy(server.url, front);
      t.after(() => {
        proxy.close().closeAllConnections();
        return server.close();
      });
      const get = (path = '', headers = {}) =>
        fetch(origin + base + path, {
          headers: { ...headers, authorization: 'Basic dGVzdA==' },
          signal: AbortSignal.timeout(30_000),
        });
      const text = async (path) => heading(await (await get(path)).text());
      const hints = () => server.log().match(/(?<=^hint ).*/gm) ?? [];
      return { get, text, asked, hints, log: server.log };
    }

    it('asks once for an absent file that ** renders, and hints only at the other', async (t) => {
      const { text, get, asked, hints } = await serve(t, 'http absent classic');
      assert.equal(await text(), 'Hallo');
      assert.deepEqual(asked.sort(), [`${base}i18n/de.json?v=7`, `${base}tenant/de.json?v=7`]);
      assert.equal((await get('tenant/de.json')).headers.get('cache-control'), 'no-store');
      assert.equal(asked.length, 2);
      assert.deepEqual(hints(), ['i18n/de.json?v=7']);
    });

    it("lets no cache keep the page of a visitor who sends the server's mark", async (t) => {
      const { get } = await serve(t, 'http feature');
      const names = ['Cache-Control', 'CDN-Cache-Control', 'Surrogate-Control', 'X-Accel-Expires'];
      const lifetimes = ({ headers }) => names.map((name) => headers.get(name));
      assert.deepEqual(lifetimes(await get('', { 'X-Phrasebook-Catalog': '1' })), [
        'no-store',
        'no-store',
        'no-store',
        '0',
      ]);
      assert.deepEqual(lifetimes(await get()), [null, 'max-age=60', 'max-age=60', '60']);
    });

    it('keeps what a compiler does to an imported catalog from the next request', async (t) => {
      const { text } = await serve(t, 'import mutate feature');
      assert.deepEqual([await text(), await text()], ['Hallo!', 'Hallo!']);
    });

    it('ends the loop when ** redirects', async (t) => {
      const { text, asked } = await serve(t, 'http absent redirect feature');
      assert.equal(await text(), 'Hallo');
      assert.equal(asked.length, 3);
    });

    it('ends the loop behind a proxy that drops headers', async (t) => {
      const { text, asked } = await serve(t, 'http absent xhr', { strip: true });
      assert.equal(await text(), 'Hallo');
      assert.equal(asked.length, 2);
    });

    it('ends the loop when two loaders each lack a file', async (t) => {
      const { text, asked } = await serve(t, 'http absent child');
      assert.equal(await text('unknown'), 'Hallo');
      assert.equal(asked.length, 3);
    });

    it('ends the loop for a required file of new TranslateHttpLoader(http)', async (t) => {
      const { text, asked } = await serve(t, 'http classic default');
      await text();
      assert.deepEqual([...new Set(asked)], ['/assets/i18n/de.json']);
      assert.ok(asked.length <= 2, asked.join());
    });

    for (const words of ['backend', 'backend xhr', 'classic bare', 'classic bare xhr']) {
      it(`resolves a relative prefix past the interceptors: ${words}`, async (t) => {
        const { text, asked } = await serve(t, `http feature ${words}`);
        assert.equal(await text(), 'Hallo');
        assert.deepEqual(asked, [`${base}i18n/de.json?v=7`]);
      });
    }

    it('renders from disk behind a password, with scopes and hints', async (t) => {
      const { text, asked, hints } = await serve(t, 'absent classic', { password: true });
      assert.equal(await text('cart'), 'Zahlen');
      assert.equal(await text(), 'Hallo');
      assert.deepEqual(asked, []);
      assert.deepEqual([...new Set(hints())], ['i18n/de.json?v=7', 'i18n/cart/de.json?v=7']);
    });

    it('reads a file once, and keeps what a render does to it from the next', async (t) => {
      const { text } = await serve(t, 'mutate feature');
      assert.equal(await text(), 'Hallo!');
      t.after(() => app.write({ [`${BROWSER}/i18n/de.json`]: FILES['public/i18n/de.json'] }));
      app.write({ [`${BROWSER}/i18n/de.json`]: '{ "hi": "Neu" }' });
      assert.equal(await text('?set'), 'Mine');
      assert.equal(await text(), 'Hallo!');
    });

    it('reads anew and gives no hint with enforceLoading', async (t) => {
      const { text, hints } = await serve(t, 'enforce classic parse');
      assert.equal(await text(), 'Servus');
      app.write({ [`${BROWSER}/extra/de.txt`]: 'hi=Moin' });
      assert.equal(await text(), 'Moin');
      assert.deepEqual(hints(), []);
    });

    it('never leaves its folder', async (t) => {
      app.write({ 'dist/shop/de.json': '{ "hi": "Outside" }' });
      assert.equal(await (await serve(t, 'up')).text(), 'Hallo');
      symlinkSync('..', join(app.cwd, BROWSER, 'link'), 'junction');
      const { get } = await serve(t, 'link');
      assert.doesNotMatch(await (await get()).text(), /Outside/);
    });

    it('requests the paths that are excepted', async (t) => {
      const { text, asked } = await serve(t, 'except');
      assert.equal(await text(), 'Hallo');
      assert.equal(asked.length, 1);
    });

    it('prerenders', () => {
      assert.equal(heading(app.read(`${BROWSER}/static/index.html`)), 'Hallo');
    });

    if (zoneless) {
      it('serves the sources under ng serve, not an old build', { timeout: 120_000 }, async (t) => {
        app.write({ 'public/i18n/de.json': '{ "hi": "Quelle" }' });
        const cli = join(ROOT, 'node_modules/@angular/cli/bin/ng.js');
        const args = [cli, 'serve', '--host', '127.0.0.1', '--port', '0'];
        const child = spawn(process.execPath, args, { cwd: app.cwd });
        const exited = once(child, 'exit');
        t.after(() => (child.kill(), exited));
        let log = '';
        const url = await new Promise((resolve, reject) => {
          for (const stream of [child.stdout, child.stderr]) {
            stream.on('data', (chunk) => {
              log += stripVTControlCharacters(String(chunk));
              const found = /http:\/\/127\.0\.0\.1:\d+\//.exec(log);
              if (found) resolve(found[0]);
            });
          }
          void exited.then(() => reject(new Error(log)));
        });
        const page = await fetch(url, { signal: AbortSignal.timeout(60_000) });
        assert.equal(heading(await page.text()), 'Quelle', log);
        assert.doesNotMatch(log, /is not a folder/);
      });
    }

    it('keeps what only a server needs out of the browser bundle', () => {
      const scripts = readdirSync(join(app.cwd, BROWSER)).filter((name) => name.endsWith('.js'));
      const code = scripts.map((name) => app.read(`${BROWSER}/${name}`)).join();
      assert.match(code, /enforceLoading/);
      assert.doesNotMatch(code, /node:fs|X-Phrasebook-Catalog/);
    });

    it('warns once on a server that lacks the folder', async (t) => {
      renameSync(join(app.cwd, BROWSER), join(app.cwd, 'moved'));
      t.after(() => renameSync(join(app.cwd, 'moved'), join(app.cwd, BROWSER)));
      const { text, log } = await serve(t, '');
      await text();
      await text();
      assert.equal(log().match(/is not a folder/g).length, 1);
    });
  });
}

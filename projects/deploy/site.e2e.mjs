import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { newApp } from './generated-app.mjs';
import { hydrated } from './ng-add-app.mjs';

const COLLECTION = join(ROOT, 'dist/ngx-phrasebook/schematics/collection.json');
const ORIGIN = 'https://shop.example';

const PAGE = `import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslatePipe } from 'ngx-phrasebook';

@Component({
  imports: [RouterLink, TranslatePipe],
  template: \`<h2>{{ 'text' | translate }}</h2><a id="about" routerLink="/about">→</a>\`,
})
export default class Page {}`;

const ROUTES = `import { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '', loadComponent: () => import('./page') },
  { path: 'about', title: 'about', loadComponent: () => import('./page') },
  { path: 'products/:id', loadComponent: () => import('./page') },
  { path: 'posts/:slug', loadComponent: () => import('./page') },
  { path: 'admin', loadComponent: () => import('./page') },
];`;

const SERVER_ROUTES = `import { RenderMode, ServerRoute } from '@angular/ssr';

export const serverRoutes: ServerRoute[] = [
  { path: 'admin', renderMode: RenderMode.Client, headers: { 'X-Robots-Tag': 'noindex' } },
  { path: 'products/:id', renderMode: RenderMode.Prerender, getPrerenderParams: async () => [{ id: 'tea' }] },
  { path: '**', renderMode: RenderMode.Prerender },
];`;

async function newSite() {
  const app = await newApp({ ssr: true }, { 'ng-add': { langs: 'en,de' } });
  app.write({
    'src/app/page.ts': PAGE,
    'src/app/app.routes.ts': ROUTES,
    'src/app/app.routes.server.ts': SERVER_ROUTES,
    'src/i18n/en.json': { text: 'Welcome', about: 'About us' },
    'src/i18n/de.json': { text: 'Willkommen', about: 'Über uns' },
  });
  app.ng('generate', `${COLLECTION}:site`, '--origin', ORIGIN, '--unprefixed');
  app.ng('build');
  return app;
}

test('ng generate site leaves no step by hand', async (t) => {
  const app = await newSite();
  const server = await app.start();
  const browser = await launchBrowser();
  t.after(() => Promise.all([browser.close(), server.close()]));
  const get = (path, headers) => fetch(new URL(path, server.url), { headers, redirect: 'manual' });
  const html = async (path) => (await get(path)).text();

  await t.test('the home page sends a visitor to their language', async () => {
    const home = await get('/', { 'Accept-Language': 'de' });
    assert.equal(home.status, 302);
    assert.equal(new URL(home.headers.get('Location'), server.url).pathname, '/de');
    assert.match(home.headers.get('Vary'), /Accept-Language, Cookie/);
  });

  await t.test('a prerendered page has its title, its links and the switcher', async () => {
    const page = await html('/de/about');
    assert.match(page, /ng-server-context="ssg"/);
    assert.match(page, /<html lang="de"[^]*<title>Über uns<[^]*>Willkommen</);
    assert.ok(page.includes(`rel="canonical" href="${ORIGIN}/de/about"`));
    assert.ok(page.includes(`hreflang="en" href="${ORIGIN}/about"`));
    assert.match(page, /<a[^>]* href="\/about"[^>]*>English</);
    assert.match(page, /<a[^>]* id="about"[^>]* href="\/de\/about"/);
  });

  await t.test("the app's own server routes and params work in each language", async () => {
    for (const prefix of ['', '/de']) {
      assert.match(await html(`${prefix}/products/tea`), /ng-server-context="ssg"/);
      assert.match(await html(`${prefix}/posts/any`), /ng-server-context="ssr"/);
      const admin = await get(`${prefix}/admin`);
      assert.equal(admin.headers.get('X-Robots-Tag'), 'noindex');
      assert.doesNotMatch(await admin.text(), /ng-server-context/);
    }
  });

  await t.test('the first build ships a sitemap that no cache keeps', async () => {
    const sitemap = await get('/sitemap.xml');
    assert.equal(sitemap.headers.get('Cache-Control'), 'no-cache');
    const xml = await sitemap.text();
    for (const path of ['/about', '/de/about', '/de/products/tea'])
      assert.ok(xml.includes(`<loc>${ORIGIN}${path}</loc>`), path);
    assert.equal(await html('/robots.txt'), `Sitemap: ${ORIGIN}/sitemap.xml\n`);
  });

  await t.test('the switcher follows the page, and its choice is saved', async () => {
    const page = await browser.newPage({ locale: 'en' });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(server.url);
    await hydrated(page);
    await page.click('#about');
    await page.click('a[hreflang="de"][lang="de"][href="/de/about"]:text("Deutsch")');
    await page.getByText('Willkommen').waitFor();
    await page.waitForURL('**/de/about');
    assert.deepEqual(await page.locator('[aria-current]').allTextContents(), ['Deutsch']);
    await page.waitForFunction("document.cookie.includes('=de')");
    await page.goto(server.url);
    await page.waitForURL('**/de');
    assert.deepEqual(errors, []);
  });
});

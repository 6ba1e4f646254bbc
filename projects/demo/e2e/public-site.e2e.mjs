import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { JSDOM } from 'jsdom';
import { serveStatic } from '../../../scripts/lib/static-server.mjs';
import { buildDemo } from './build.mjs';
import { serveDemo } from './serve.mjs';
import { BAG, expectText, readCatalog, switchTo, useDemo } from './support.mjs';

const ORIGIN = 'https://shop.example/';
const HOME = { en: '', de: 'de', ar: 'ar' };
const TERMS = { en: 'terms', de: 'de/agb', ar: encodeURI('ar/الشروط') };
const PAGES = [
  [HOME, (lang) => [readCatalog(lang).welcome.lead]],
  [BAG, () => []],
  [TERMS, (lang) => [readCatalog(lang).terms.text]],
];

const visit = useDemo({ ssr: true });
let server;
let files;
before(async () => {
  server = await serveDemo({ ssr: true });
  files = await serveStatic(join(await buildDemo(), 'browser'));
});
after(() => Promise.all([server?.close(), files?.close()]));

/** Runs in the browser too. */
function readHead(document = globalThis.document) {
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  return {
    lang: document.documentElement.lang,
    canonical: all('link[rel=canonical]', (link) => link.href),
    alternates: all('link[hreflang]', (link) => `${link.hreflang} ${link.href}`),
    description: all('meta[name=description]', (meta) => meta.content),
  };
}

function headOf(paths, lang) {
  const [, description] = PAGES.find(([each]) => each === paths);
  return {
    lang,
    canonical: [ORIGIN + paths[lang]],
    alternates: Object.entries({ ...paths, 'x-default': paths.en }).map(
      ([tag, path]) => `${tag} ${ORIGIN}${path}`,
    ),
    description: description(lang),
  };
}

async function fetchHead(url) {
  const response = await fetch(url, { redirect: 'manual' });
  assert.equal(response.status, 200, url);
  return readHead(new JSDOM(await response.text()).window.document);
}

test('the server gives each page its links and description, without the query', async () => {
  for (const [paths] of PAGES) {
    for (const [lang, path] of Object.entries(paths)) {
      assert.deepEqual(await fetchHead(`${server.url}${path}?from=ad`), headOf(paths, lang));
    }
  }
});

test('a static host has the prerendered page under each public URL', async () => {
  for (const [lang, path] of Object.entries(TERMS)) {
    assert.deepEqual(await fetchHead(files.url + path), headOf(TERMS, lang));
  }
  for (const path of ['en/terms', 'de/terms']) {
    assert.equal((await fetch(files.url + path)).status, 404);
  }
});

test('other spellings lead to the public URL', async () => {
  for (const [from, to] of [
    ['en/terms', TERMS.en],
    ['en/bag?a=1', 'bag?a=1'],
    ['de/terms', TERMS.de],
    ['ar/terms', TERMS.ar],
    ['de/bag', BAG.de],
  ]) {
    const { status, url } = await fetch(server.url + from);
    assert.deepEqual([status, url], [200, server.url + to]);
  }
});

test('the sitemap has every page in every language, on both hosts', async () => {
  const expected = PAGES.flatMap(([paths]) =>
    Object.keys(paths).map((lang) => [ORIGIN + paths[lang], headOf(paths, lang).alternates]),
  );
  for (const host of [server, files]) {
    const xml = await (await fetch(`${host.url}sitemap.xml`)).text();
    const { document } = new JSDOM(xml, { contentType: 'text/xml' }).window;
    const listed = [...document.querySelectorAll('url')].map(({ children: [loc, ...links] }) => [
      loc.textContent,
      links.map((link) => `${link.getAttribute('hreflang')} ${link.getAttribute('href')}`),
    ]);
    assert.deepEqual(listed, expected);
  }
});

test('the head follows hydration, switches, links and Back, and is never doubled', async (t) => {
  const { page, problems } = await visit(t, undefined, { path: `${TERMS.de}?a=1#top` });
  async function expectPage(paths, lang, heading) {
    await page.waitForURL((url) => url.pathname === `/${paths[lang]}`);
    await expectText(page, 'h1', heading);
    assert.deepEqual(await page.evaluate(readHead), headOf(paths, lang));
  }
  await page.waitForLoadState('networkidle');
  await expectPage(TERMS, 'de', readCatalog('de').terms.title);
  await switchTo(page, 'ar');
  await expectPage(TERMS, 'ar', readCatalog('ar').terms.title);
  await page.click('.brand');
  await expectPage(HOME, 'ar', readCatalog('ar').welcome.title);
  await page.click('a.bag');
  await expectPage(BAG, 'ar', readCatalog('bag/ar').title);
  await switchTo(page, 'en');
  await expectPage(BAG, 'en', readCatalog('bag/en').title);
  await page.goBack();
  await expectPage(BAG, 'ar', readCatalog('bag/ar').title);
  assert.deepEqual(problems, []);
});

test('a German visitor can choose English at /, and keeps it', async (t) => {
  const { page } = await visit(t, undefined, { locale: 'de-DE' });
  await page.waitForURL('**/de');
  await page.waitForLoadState('networkidle');
  await switchTo(page, 'en');
  await page.waitForURL((url) => url.pathname === '/');
  await page.reload();
  await expectText(page, 'h1', readCatalog('en').welcome.title);
  assert.equal(new URL(page.url()).pathname, '/');
});

// A public site on one Angular version: its pages, sitemap, redirects and hydration.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { globSync } from 'tinyglobby';
import { launchBrowser } from '../lib/browser.mjs';
import { startServer } from '../lib/start-server.mjs';
import { ORIGIN } from './site-app.mjs';

const TEA = { en: '/products/green-tea', de: '/de/produkte/gruener-tee' };
const CHA = { 'pt-BR': '/br/products/ch%C3%A1' };

/** Each public page: its heading, and its path in the languages that it has. */
const PAGES = [
  ['page', { en: '/', de: '/de', 'pt-BR': '/br' }],
  ['page', { en: '/about', de: '/de/ueber-uns', 'pt-BR': '/br/about' }],
  ['page', { de: '/de/imprint' }],
  ['shop', { en: '/products', de: '/de/produkte', 'pt-BR': '/br/products' }],
  ['shop', TEA],
  ['shop', CHA],
];

/** What a visitor who prefers German gets, where no file was prerendered. */
const ANSWERS = {
  '/': '302 /de',
  '/en/about?a=1': '302 /about?a=1',
  '/de/about': '302 /de/ueber-uns',
  '/pt-BR/about': '302 /br/about',
  '/old': '302 /about',
  '/de/old': '302 /de/ueber-uns',
  '/account': '200 page en',
  '/br/account?q=a%20b': '200 page pt-BR',
  '/de/produkte/neu': '200 shop de',
  '/de/nope': '404 Lost',
  '/en/nope': '404 Lost',
};

const get = (url, lang) => fetch(url, { redirect: 'manual', headers: { 'Accept-Language': lang } });
const linksOf = (paths) => Object.entries(paths).map(([lang, path]) => `${lang} ${ORIGIN}${path}`);
const parse = (text, options) => new JSDOM(text, options).window.document;

function linksIn(element) {
  return [
    ...element.querySelectorAll('[hreflang][rel=alternate]:not([hreflang=x-default], a)'),
  ].map((link) => `${link.getAttribute('hreflang')} ${link.getAttribute('href')}`);
}

function checkFiles(folder) {
  const files = globSync('**/index.html', { cwd: folder }).map((file) => `/${file}`);
  const paths = PAGES.flatMap(([, each]) => Object.values(each));
  // The server renders `/`, and in some versions a path that needs encoding.
  const expected = paths.filter((path) => path !== '/' && path !== CHA['pt-BR']);
  assert.deepEqual(
    files.filter((file) => !file.startsWith('/br/products/ch')).sort(),
    expected.map((path) => `${path}/index.html`).sort(),
  );
  assert.ok(globSync('phrasebook/de.*/1.json', { cwd: folder }).length, 'The catalogs are split.');
}

async function checkPages(url) {
  for (const [heading, paths] of PAGES) {
    for (const [lang, path] of Object.entries(paths)) {
      const response = await get(new URL(path, url), 'en');
      assert.equal(response.status, 200, path);
      const page = parse(await response.text());
      assert.deepEqual(
        [page.documentElement.lang, page.querySelector('h1').textContent, linksIn(page.head)],
        [lang, `${heading} ${lang}`, linksOf(paths)],
      );
      assert.equal(page.querySelector('link[rel=canonical]').href, ORIGIN + path);
      if (path === '/' || paths === CHA) continue;
      assert.ok(page.querySelector('[ng-server-context=ssg]'), `${path} is served from its file.`);
    }
  }
}

async function checkSitemap(url) {
  const xml = await (await fetch(new URL('/sitemap.xml', url))).text();
  const entries = [...parse(xml, { contentType: 'text/xml' }).querySelectorAll('url')];
  assert.deepEqual(
    entries.map((entry) => [entry.firstElementChild.textContent, linksIn(entry)]),
    PAGES.flatMap(([, paths]) =>
      Object.values(paths).map((path) => [ORIGIN + path, linksOf(paths)]),
    ),
  );
}

async function checkAnswers(url) {
  for (const [path, expected] of Object.entries(ANSWERS)) {
    const response = await get(new URL(path, url), 'de');
    const heading = parse(await response.text()).querySelector('h1')?.textContent;
    const answer = `${response.status} ${response.headers.get('Location') ?? heading}`;
    assert.equal(`${path} ${answer}`, `${path} ${expected}`);
    if (path === '/') assert.match(response.headers.get('Vary'), /Accept-Language, Cookie/);
  }
}

async function checkHydration(url, page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (each) => /^ERROR|NG0/.test(each.text()) && errors.push(each.text()));
  // Runs once the server's HTML is parsed, and before the app's modules do.
  await page.addInitScript(
    `document.addEventListener('readystatechange', () => (window.served = document.querySelector('h1')), { once: true })`,
  );
  await page.goto(new URL(TEA.de, url).href, { waitUntil: 'networkidle' });
  await page.locator('app-root:not([ngh])').waitFor();
  assert.equal(await page.evaluate('served.isConnected && served.textContent'), 'shop de');

  for (const [lang, path, heading] of [
    ['en', TEA.en, 'shop en'],
    // The tea has no page in Portuguese.
    ['pt-BR', '/br', 'page pt-BR'],
  ]) {
    const link = page.locator(`a[hreflang=${lang}]`);
    assert.equal(await link.getAttribute('href'), path);
    await link.click();
    await page.waitForURL((reached) => reached.pathname === path);
    await page.getByRole('heading', { name: heading }).waitFor();
    assert.equal(await page.getAttribute('link[rel=canonical]', 'href'), ORIGIN + path);
  }
  assert.equal(await page.evaluate('served.textContent'), 'shop en', 'No page was loaded anew.');
  assert.deepEqual(errors, []);
}

/** Checks the built site in `cwd`, whose server runs on `node`. */
export async function checkSite(cwd, node) {
  checkFiles(join(cwd, 'dist/site/browser'));
  const server = await startServer(cwd, 'dist/site', node);
  let browser;
  try {
    await checkPages(server.url);
    await checkSitemap(server.url);
    await checkAnswers(server.url);
    browser = await launchBrowser();
    await checkHydration(server.url, await browser.newPage());
    assert.doesNotMatch(server.log(), /error/i);
  } finally {
    await Promise.all([browser?.close(), server.close()]);
  }
}

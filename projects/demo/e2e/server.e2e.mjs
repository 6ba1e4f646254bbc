import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serveDemo } from './serve.mjs';
import { readCatalog } from './support.mjs';

const LANGS = ['en', 'de', 'ar'];
let demo;
before(async () => (demo = await serveDemo({ ssr: true })));
after(() => demo?.close());

async function get(path, headers) {
  const response = await fetch(demo.url + path, { headers });
  const html = await response.text();
  const [lang, heading] = [/<html lang="(\w+)"/, /<h1[^>]*>([^<]*)/].map(
    (part) => part.exec(html)?.[1],
  );
  return { html, page: { path: new URL(response.url).pathname, lang, heading } };
}

function home(lang) {
  return { path: `/${lang}`, lang, heading: readCatalog(lang).welcome.title };
}

test('the server takes the URL, then the cookie, then Accept-Language, then the fallback', async () => {
  const headers = { 'Accept-Language': 'fr, ar;q=0.5, de;q=0.8' };
  const Cookie = 'phrasebook-lang=ar';
  assert.deepEqual((await get('en', { ...headers, Cookie })).page, home('en'));
  assert.deepEqual((await get('', { ...headers, Cookie })).page, home('ar'));
  assert.deepEqual((await get('', headers)).page, home('de'));
  assert.deepEqual((await get('', { Cookie: 'phrasebook-lang=..%2Fx' })).page, home('en'));
});

test('the redirect from / tells caches what it depends on', async () => {
  const { status, headers } = await fetch(demo.url, { redirect: 'manual' });
  assert.equal(status, 302);
  assert.match(headers.get('Vary'), /Accept-Language, Cookie/);
});

test('a page carries each catalog once', async () => {
  const { html } = await get('de/bag');
  assert.equal(html.split(readCatalog('de').welcome.title).length - 1, 1);
});

for (const fault of ['drop', 'cut', 'hang', '404', '500', 'html']) {
  test(`the server renders the fallback when a catalog has the fault "${fault}"`, async (t) => {
    demo.faults = { '/i18n/de.json': fault };
    t.after(() => (demo.faults = {}));
    assert.deepEqual((await get('de')).page, home('en'));
  });
}

test('200 concurrent renders each get their own language', async () => {
  const langs = Array.from({ length: 200 }, (_, index) => LANGS[index % 3]);
  // Some catalogs come late, so that the renders overlap in every order.
  demo.faults = { '/i18n/bag/de.json': Array(30).fill('slow') };
  const pages = await Promise.all(langs.map(async (lang) => (await get(`${lang}/bag`)).page));
  const expected = (lang) => ({
    path: `/${lang}/bag`,
    lang,
    heading: readCatalog(`bag/${lang}`).title,
  });
  assert.deepEqual(pages, langs.map(expected));
});

test('the heap does not grow over 2,000 renders', async (t) => {
  const script = fileURLToPath(new URL('measure-heap.mjs', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', script]);
  const perRender = parseInt(stdout);
  t.diagnostic(`${perRender} bytes per render`);
  // Keeping as much as one catalog per render would take several kilobytes.
  assert.ok(perRender < 1000, `${perRender} bytes stay per render`);
});

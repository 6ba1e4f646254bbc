import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { serveDemo } from './serve.mjs';
import { BAG, expectBurst, fetchPage, readCatalog } from './support.mjs';

let demo;
before(async () => (demo = await serveDemo({ ssr: true, catalogs: 'http' })));
after(() => demo?.close());

const get = (path, headers) => fetchPage(demo.url + path, headers);

function home(lang) {
  return { path: lang === 'en' ? '/' : `/${lang}`, lang, heading: readCatalog(lang).welcome.title };
}

test('the server takes the URL, then the cookie, then Accept-Language, then the fallback', async () => {
  const headers = { 'Accept-Language': 'fr, ar;q=0.5, de;q=0.8' };
  const Cookie = 'phrasebook-lang=ar';
  assert.deepEqual((await get('de', { 'Accept-Language': 'en', Cookie })).page, home('de'));
  assert.equal((await get('bag', { ...headers, Cookie })).page.lang, 'en');
  assert.deepEqual((await get('', { ...headers, Cookie })).page, home('ar'));
  assert.deepEqual((await get('', headers)).page, home('de'));
  assert.deepEqual((await get('', { Cookie: 'phrasebook-lang=..%2Fx' })).page, home('en'));
});

test('the redirect from / tells caches what it depends on', async () => {
  const { status, headers } = await fetch(demo.url, {
    redirect: 'manual',
    headers: { 'Accept-Language': 'de' },
  });
  assert.equal(status, 302);
  assert.match(headers.get('Vary'), /Accept-Language, Cookie/);
});

test('so does the English page at /', async () => {
  const { status, headers } = await fetch(demo.url, { redirect: 'manual' });
  assert.equal(status, 200);
  assert.match(headers.get('Vary'), /Accept-Language, Cookie/);
});

test('a page without a prefix is English for every visitor', async () => {
  const { page, headers } = await get('bag', {
    'Accept-Language': 'de',
    Cookie: 'phrasebook-lang=ar',
  });
  assert.deepEqual([page.path, page.lang], ['/bag', 'en']);
  assert.doesNotMatch(headers.get('Vary') ?? '', /Accept-Language|Cookie/);
});

test('a page whose URL names the language is the same for every visitor', async () => {
  const { headers } = await get(BAG.de, { Cookie: 'phrasebook-lang=ar' });
  assert.equal(headers.get('Content-Language'), 'de');
  assert.doesNotMatch(headers.get('Vary') ?? '', /Accept-Language|Cookie/);
});

test('a page carries each catalog once', async () => {
  const { html } = await get(BAG.de);
  assert.equal(html.split(readCatalog('de').welcome.title).length - 1, 1);
});

for (const fault of ['drop', 'cut', 'hang', '404', '500', 'html']) {
  test(`the server renders the fallback when a catalog has the fault "${fault}"`, async (t) => {
    demo.faults = { '/i18n/de.json': fault };
    t.after(() => (demo.faults = {}));
    const { page, headers } = await get('de');
    assert.deepEqual(page, { ...home('en'), path: '/de' });
    assert.equal(headers.get('Cache-Control'), 'no-store');
  });
}

test('200 concurrent renders each get their own language', async (t) => {
  // These requests queue behind the renders, so the limits on a load would time the machine.
  for (const name of ['setTimeout', 'setInterval']) {
    const start = globalThis[name];
    t.mock.method(globalThis, name, (run, ms, ...rest) =>
      start(run, ms >= 3000 ? ms * 100 : ms, ...rest),
    );
  }
  // Some catalogs come late, so that the renders overlap in every order.
  demo.faults = { '/i18n/bag/de.json': Array(30).fill('slow') };
  await expectBurst(demo.url);
});

test('the heap does not grow over 2,000 renders', async (t) => {
  const script = fileURLToPath(new URL('measure-heap.mjs', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', script]);
  const perRender = parseInt(stdout);
  t.diagnostic(`${perRender} bytes per render`);
  // Keeping as much as one catalog per render would take several kilobytes.
  assert.ok(perRender < 1000, `${perRender} bytes stay per render`);
});

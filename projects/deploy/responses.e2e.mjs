import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { chromium } from 'playwright-core';
import { newApp } from './generated-app.mjs';
import { FILES } from './responses-app.mjs';

let browser;
before(async () => (browser = await chromium.launch({ executablePath: process.env.CHROME_BIN })));
after(() => browser?.close());

const matches = (html, pattern) => [...html.matchAll(pattern)].map((match) => match[1]);

for (const zoneless of [true, false]) {
  describe(zoneless ? 'without zone.js' : 'with zone.js', () => {
    let app, server;
    const build = () => app.ng('build', '--optimization=false');
    before(async () => {
      app = await newApp({ ssr: true, zoneless });
      const provider = zoneless ? 'provideZonelessChangeDetection' : 'provideZoneChangeDetection';
      app.write({
        ...FILES,
        'src/app/detection.ts': `import { ${provider} } from '@angular/core';
          export const detection = ${provider}();`,
      });
      // The budgets are for an optimised build.
      app.edit('angular.json', (text) =>
        JSON.stringify(JSON.parse(text), (key, value) => (key === 'budgets' ? [] : value)),
      );
      build();
      server = await app.start();
    });
    after(() => server?.close());

    async function get(path, headers) {
      const response = await fetch(server.url + path, { headers, redirect: 'manual' });
      const html = await response.text();
      const texts = matches(html, /<(?:h1|p)\b[^>]*>([^<]*)/g);
      return {
        html,
        header: (name) => response.headers.get(name),
        hints: matches(
          html,
          /<link rel="preload" as="fetch" crossorigin\S* href="([^"]*)"/g,
        ).sort(),
        answer: [response.status, response.headers.get('Cache-Control'), ...texts],
      };
    }

    /** Gives every state of the page's texts from the server's on, and the catalogs fetched. */
    async function hydrate(t, path, acceptLanguage) {
      const page = await browser.newPage({ locale: 'en' });
      t.after(() => page.close());
      if (acceptLanguage) {
        const { html } = await get(path, { 'Accept-Language': acceptLanguage });
        await page.route(
          (url) => url.href === server.url + path,
          (route) => route.fulfill({ body: html, contentType: 'text/html' }),
        );
      }
      await page.addInitScript(`
        window.states = [];
        const look = () => {
          const state = [...document.querySelectorAll('h1, p')].map((each) => each.textContent).join();
          if (document.readyState !== 'loading' && state !== states.at(-1)) states.push(state);
        };
        document.addEventListener('readystatechange', look);
        new MutationObserver(look).observe(document, { subtree: true, childList: true, characterData: true });
      `);
      await page.goto(server.url + path);
      await page.waitForSelector('body.stable');
      const entries = await page.evaluate(
        "performance.getEntriesByType('resource').map((each) => `${each.name} by ${each.initiatorType}`)",
      );
      const fetched = matches(entries.join('\n'), /i18n\/(.*)/g);
      return { states: await page.evaluate('states'), fetched: fetched.sort() };
    }

    const CACHED = 'public, max-age=60';
    const COMPLETE = ['Laden', 'Orders', 'false', 'Add to cart', 'OK'];
    for (const [name, path, ...answer] of [
      ['a whole page may be cached', 'de/cart', 200, CACHED, 'Laden', 'Korb'],
      ['no catalog at all', 'de?fail=de&fail=en', 503, 'no-store', 'title'],
      ['the same, with transfer', 'de?fail=de&fail=en&transfer', 503, 'no-store', 'title'],
      ['the same, opted out', 'de?fail=de&fail=en&lenient', 200, 'no-store', 'title'],
      ['a fallback fills the page', 'de?fail=de', 200, 'no-store', 'Shop'],
      ['the same, for an absent file', 'de?fail=de&status=404', 200, 'no-store', 'Shop'],
      ['the fallback lacks a key', 'de/german?fail=de', 503, 'no-store', 'Shop', 'onlyGerman'],
      ['a needed fallback fails', 'de/english?fail=en', 503, 'no-store', 'Laden', 'onlyEnglish'],
      ['a spare fallback fails', 'de?fail=en', 200, 'no-store', 'Laden'],
      [
        'a scope fails',
        'de/cart?fail=cart/de&fail=cart/en',
        503,
        'no-store',
        'Laden',
        'cart.title',
      ],
      ['a scope is untranslated', 'de/cart?fail=cart/de&status=404', 200, CACHED, 'Laden', 'Cart'],
      ['a second root fails', 'de/second?fail=admin/de', 503, 'no-store', 'Laden', 'title'],
      ['the only language fails', 'x?negotiate&alone&fail=en', 503, 'no-store', 'title'],
      ['instant gives a key', 'de/code?fail=en', 503, 'no-store', 'Laden', 'onlyEnglish'],
      ['texts from the code, a fallback down', 'de/complete?fail=en', 200, 'no-store', ...COMPLETE],
      ['the same, a fallback absent', 'de/complete?fail=en&status=404', 200, CACHED, ...COMPLETE],
      [
        'a sentence is not filled in',
        'de/unfilled?fail=en',
        503,
        'no-store',
        'Laden',
        'Add {{n}} more',
      ],
      [
        'a language that is no segment fails',
        'english?unprefixed&fail=de',
        200,
        'no-store',
        'Shop',
        'Imprint',
      ],
      ['a key is merely missing', 'en/german', 200, CACHED, 'Shop', 'onlyGerman'],
    ]) {
      test(`${name}: ${answer[0]}`, async () => assert.deepEqual((await get(path)).answer, answer));
    }

    test('a failed load reaches the ErrorHandler once', async () => {
      const start = server.log().length;
      await get('en/cart?fail=cart/en');
      await get('en');
      assert.deepEqual(matches(server.log().slice(start), /Handled: (.*)/g), [
        'Could not load language "en" of scope "cart": Down.',
      ]);
    });

    test('headers name the language, and what decided it', async () => {
      const headers = async (...request) => {
        const { header } = await get(...request);
        return [header('Content-Language'), header('Vary')];
      };
      const german = { 'Accept-Language': 'de' };
      const cookie = { Cookie: 'phrasebook-lang=de' };
      assert.deepEqual(await headers('de', german), ['de', null]);
      assert.deepEqual(await headers('de?fail=de'), ['en', null]);
      assert.deepEqual(await headers('x?negotiate', cookie), ['de', 'Cookie']);
      assert.deepEqual(await headers('x?negotiate', german), ['de', 'Cookie, Accept-Language']);
      assert.deepEqual(await headers('?negotiate', german), ['de', 'Accept-Language, Cookie']);
      for (const path of ['', '?fail=de&fail=en']) {
        const redirect = await get(path, german);
        assert.equal(redirect.answer[0], 302);
        assert.match(redirect.header('Vary'), /Accept-Language, Cookie/);
      }
    });

    test('a page hints at its catalogs, or carries them', async () => {
      const hinted = await get('de/cart');
      const files = ['cart/de', 'cart/en', 'de', 'en'].map((name) => `i18n/${name}.json`);
      assert.deepEqual(hinted.hints, files);
      assert.doesNotMatch(hinted.html, /Unbenutzt/);
      const carried = await get('de/cart?transfer');
      assert.deepEqual(carried.hints, []);
      assert.equal(carried.html.split('Unbenutzt').length, 2);
    });

    test('a page holds only the entries of a group that it shows', async () => {
      const { html } = await get('de/card');
      assert.match(html, /"name":"Karte"/);
      assert.doesNotMatch(html, /PIN 4711/);
    });

    test('the page stays while its catalogs fail in the browser, and then works', async (t) => {
      const page = await browser.newPage();
      t.after(() => page.close());
      await page.route('**/i18n/**/de.json', (route) => route.abort());
      await page.goto(`${server.url}de/cart`);
      await page.waitForSelector('body.stable');
      assert.deepEqual(await page.locator('h1, p').allTextContents(), ['Laden', 'Korb']);
      await page.unrouteAll();
      await page.route('**/cart/de.json', (route) => route.fulfill({ json: { title: 'Neu' } }));
      await page.getByText('Neu').waitFor();
      assert.equal(page.url(), `${server.url}de/cart`);
    });

    test('hydration uses the preloads, and neither a text nor a scope flashes', async (t) => {
      assert.deepEqual(await hydrate(t, 'de/cart'), {
        states: ['Laden,Korb'],
        fetched: ['cart/de', 'cart/en', 'de', 'en'].map((name) => `${name}.json by link`),
      });
    });

    test("the browser starts in the server's language", async (t) => {
      assert.deepEqual((await hydrate(t, 'x?negotiate', 'de')).states, ['Laden']);
    });

    for (const [path, state] of [
      ['second', 'Laden,Verwaltung'],
      ['own', 'Laden,Admin'],
      ['isolated', 'Laden,Links'],
    ]) {
      test(`the app and the root of /${path} each get their own catalog`, async (t) => {
        assert.deepEqual(await hydrate(t, `de/${path}?transfer`), { states: [state], fetched: [] });
      });
    }

    test("a second root's language is not handed to the app", async () => {
      assert.match((await get('de/own?transfer')).html, /"phrasebook:lang":"de"/);
    });

    test('two scopes of one name keep their own texts', async (t) => {
      const { states } = await hydrate(t, 'de/twins?transfer');
      assert.deepEqual([states[0], states.at(-1)], ['Laden,Korb,Links', 'Laden,Korb,Links']);
      assert.deepEqual(
        states.filter((state) => /Korb,Korb|Links,Links|Links,Korb/.test(state)),
        [],
      );
    });

    test('a broken catalog fails the prerender, by name', () => {
      assert.match(app.read('dist/shop/browser/de/static/index.html'), /Laden/);
      app.write({ 'public/i18n/de.json': '{ "title": "Laden", }' });
      assert.throws(build, /prerendering route '\/de\/static'[^]*Could not load language "de"/);
    });
  });
}

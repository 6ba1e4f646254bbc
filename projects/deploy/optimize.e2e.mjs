import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { serveStatic } from '../../scripts/lib/static-server.mjs';
import { LANGS, newOptimizedApp } from './optimize-app.mjs';

const SEED = Number(process.env.SEED ?? 1);
const WHOLE = /\/phrasebook\/(\w+)\.\w+\/all\.json$/;
const PART = /\/phrasebook\/(\w+)\.\w+\/(\d+)\.json$/;

/** Runs in the page, and records every key or blank that it ever shows. */
function watchTexts(storage) {
  const { document, localStorage, MutationObserver } = globalThis;
  Object.assign(localStorage, storage);
  globalThis.wrong = new Set();
  new MutationObserver(() => {
    if (document.readyState === 'loading') return;
    for (const { textContent } of document.querySelectorAll('[data-checked]'))
      if (!/^\[\w\w\] [^.{]+$/.test(textContent)) globalThis.wrong.add(textContent);
    if (document.title.includes('.')) globalThis.wrong.add(document.title);
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** Runs in the page. */
async function readTexts() {
  const { document, shop, wrong } = globalThis;
  await shop.app.whenStable();
  const texts = [...document.querySelectorAll('p')].map(({ textContent }) => textContent);
  return { title: document.title, texts, guards: [...shop.notes], wrong: [...wrong] };
}

for (const [kind, ssr] of [
  ['with a server, prerendering and a base href', true],
  ['with the HTTP loader and a service worker', false],
]) {
  describe(`an optimized app ${kind} (seed ${SEED})`, () => {
    let app, browser, split, plain;
    const base = ssr ? 'shop/' : '';
    const pathOf = (lang, path) => (ssr ? `${lang}/${path}` : path);
    const release = (name) =>
      app.edit(`${app.dir}/de.json`, (text) => text.replace(/(?<="release": "\[de\] )\w+/, name));
    const serve = (output) =>
      ssr ? app.start(output) : serveStatic(join(app.cwd, output, 'browser'), { spa: true });

    before(async () => {
      app = await newOptimizedApp({ seed: SEED + Number(ssr), ssr });
      app.exec(app.scripts.build);
      release('second');
      app.ng('build', '--output-path', 'dist/plain');
      split = await serve('dist/shop');
      plain = await serve('dist/plain');
      browser = await launchBrowser();
    });
    after(() => Promise.all([browser, split, plain].map((each) => each?.close())));

    /** Unless it `completes`, the tab gets no whole language, and so has to do with its parts. */
    async function open(t, server, lang, { storage, completes } = {}) {
      const page = await browser.newPage();
      t.after(() => page.close());
      if (!completes) await page.route(WHOLE, () => undefined);
      page.setDefaultTimeout(20_000);
      const errors = [];
      const requests = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (line) => /^ERROR|NG0/.test(line.text()) && errors.push(line.text()));
      page.on('request', (request) => requests.push(new URL(request.url()).pathname));
      await page.addInitScript(watchTexts, { lang, ...storage });
      const settled = async (path) => {
        await page.waitForFunction(() => globalThis.shop?.router.navigated);
        if (path)
          await page.waitForSelector(`app-${path.split('/').at(-1)}`, { state: 'attached' });
      };
      return {
        page,
        requests,
        async load(path) {
          await page.goto(server.url + base + pathOf(lang, path).replace(/\/$/, ''));
          await settled(path);
        },
        async go(path) {
          await page.evaluate(
            (url) => globalThis.shop.router.navigateByUrl(url),
            `/${pathOf(lang, path)}`,
          );
          await settled(path);
        },
        async complete() {
          await page.evaluate(
            (ids) =>
              Promise.all(
                ids.map(
                  (id) => new Promise((done) => globalThis.shop.i18n.load(id).subscribe(done)),
                ),
              ),
            [lang, 'en'],
          );
        },
        async use(next) {
          lang = next;
          await page.evaluate((id) => void globalThis.shop.i18n.use(id), next);
          await page.waitForSelector(`html[lang=${next}]`);
        },
        async read() {
          const { wrong, ...seen } = await page.evaluate(readTexts);
          assert.deepEqual({ wrong, errors }, { wrong: [], errors: [] }, page.url());
          return seen;
        },
      };
    }

    /** Makes the same visit to both builds. `visit` gives what it saw. */
    async function assertEqual(t, lang, visit) {
      const [actual, expected] = await Promise.all(
        [split, plain].map(async (server) => visit(await open(t, server, lang))),
      );
      assert.deepEqual(actual, expected);
      return actual;
    }

    for (const lang of LANGS)
      it(`shows the same ${lang} texts by deep link, with dialogs and deferred blocks`, async (t) => {
        await assertEqual(t, lang, async (tab) => {
          const seen = [];
          for (const { path } of app.pages) {
            await tab.load(path);
            await tab.read();
            await tab.page.locator('button').last().dispatchEvent('click');
            await tab.page.locator('aside').nth(1).waitFor();
            seen.push(await tab.read());
            assert.equal(await tab.page.locator('.count').last().textContent(), '[en] 0 items');
          }
          return seen;
        });
      });

    it('shows the same texts by navigation, and after a switch on every route', async (t) => {
      await assertEqual(t, 'de', async (tab) => {
        const seen = [];
        await tab.load('');
        for (const { path } of app.pages.toReversed()) {
          await tab.go(path);
          seen.push(await tab.read());
          for (const lang of ['fr', 'en', 'de']) {
            await tab.use(lang);
            seen.push(await tab.read());
          }
        }
        return seen;
      });
    });

    it('shows a key that no code names', async (t) => {
      const { texts } = await assertEqual(t, 'de', async (tab) => {
        await tab.load('');
        await tab.page.evaluate(() => globalThis.shop.ask('unnamed.k3'));
        await tab.page.locator('p').nth(3).waitFor();
        return tab.read();
      });
      assert.equal(texts.length, 4);
    });

    it("waits for a page's share of one language", async (t) => {
      const tab = await open(t, split, 'de');
      await tab.load('page3');
      await tab.read();
      const files = tab.requests.filter((path) => PART.test(path));
      assert.deepEqual([...new Set(files.map((path) => PART.exec(path)?.[1]))], ['de']);
      assert.equal(new Set(files).size, files.length);
      const size = (path) => app.read(`dist/shop/browser/${path.slice(base.length + 1)}`).length;
      const loaded = files.reduce((sum, path) => sum + size(path), 0);
      assert.ok(loaded < size(`/${base}phrasebook/de.json`) / 2, `${loaded} bytes`);
    });

    it("asks for a route's part beside its chunk, and shows the route only with it", async (t) => {
      const tab = await open(t, split, 'de');
      await tab.load('');
      const held = [];
      // The whole language may be asked for only now, and must stay held, as it would show the route.
      const urls = [PART, /\.js$/];
      for (const url of urls) await tab.page.route(url, (route) => void held.push(route));
      const asked = urls.map((url) => tab.page.waitForRequest(url));
      const arrival = tab.go('page3');
      await Promise.all(asked);
      await tab.page.route(/\.js$/, (route) => route.continue());
      const isPart = (route) => PART.test(route.request().url());
      const chunk = tab.page.waitForEvent('requestfinished');
      await Promise.all(held.filter((route) => !isPart(route)).map((route) => route.continue()));
      await chunk;
      assert.equal(await tab.page.locator('app-page3').count(), 0);
      await tab.page.route(PART, (route) => route.continue());
      await Promise.all(held.filter(isPart).map((route) => route.continue()));
      await arrival;
      await tab.read();
    });

    it('answers get at once for a key that is there, and waits for a slow language', async (t) => {
      const tab = await open(t, split, 'de');
      await tab.load('page3');
      const answers = await tab.page.evaluate(async () => {
        const answers = [];
        const { i18n } = globalThis.shop;
        i18n.get('shell.release', {}, 'fr').subscribe((text) => answers.push(text));
        i18n.get('shell.release').subscribe((text) => answers.push(text));
        const atOnce = [...answers];
        await new Promise((resolve) => setTimeout(resolve, 100));
        return [atOnce, answers];
      });
      assert.deepEqual(answers, [['[de] first'], ['[de] first']]);
    });

    it('changes nothing when a switch gets 503, and switches the next time', async (t) => {
      const tab = await open(t, split, 'de', { completes: true });
      await tab.load('page3');
      const before = await tab.read();
      await tab.page.route(/phrasebook\/fr/, (route) => route.fulfill({ status: 503 }));
      const outcome = await tab.page.evaluate(
        () =>
          new Promise((next) =>
            globalThis.shop.i18n.use('fr').subscribe({ next, error: ({ lang }) => next(lang) }),
          ),
      );
      assert.deepEqual([outcome, await tab.read()], ['fr', before]);
      await tab.page.unrouteAll();
      await tab.use('fr');
      assert.equal(await tab.page.textContent('h1'), '[fr] first');
    });

    for (const [fault, answer] of [
      ['fails', (route) => route.fulfill({ status: 503 })],
      ['never answers', () => undefined],
    ]) {
      it(`takes the whole language when every part ${fault}`, async (t) => {
        const tabs = [await open(t, split, 'de', { completes: true }), await open(t, plain, 'de')];
        await tabs[0].page.route(PART, answer);
        for (const tab of tabs) {
          await tab.load('page3');
          await tab.use('fr');
          await tab.go('page0/page1');
        }
        assert.deepEqual(await tabs[0].read(), await tabs[1].read());
      });
    }

    it('completes its languages unasked and unnoticed, and then fetches no more', async (t) => {
      const tab = await open(t, split, 'de', { completes: true });
      const wholes = ['de', 'en'].map((lang) =>
        tab.page.waitForResponse((response) => WHOLE.exec(response.url())?.[1] === lang),
      );
      await tab.load('');
      await Promise.all(wholes);
      await tab.complete();
      await tab.page.route(/\.json/, (route) => route.abort());
      tab.requests.length = 0;
      await tab.go('page0/page1/page2');
      await tab.read();
      assert.deepEqual(
        tab.requests.filter((path) => path.endsWith('.json')),
        [],
      );
      const catalog = await tab.page.evaluate(() => globalThis.shop.i18n.translations.de);
      const file = JSON.parse(app.read(`${app.dir}/de.json`).replace('[de] second', '[de] first'));
      assert.deepEqual(catalog, file);
    });

    it("gives a bare ng build the catalogs' texts, not those last built", async (t) => {
      for (const [server, text] of [
        [split, '[de] first'],
        [plain, '[de] second'],
      ]) {
        const tab = await open(t, server, 'de');
        await tab.load('');
        await tab.read();
        assert.equal(await tab.page.textContent('h1'), text);
      }
    });

    if (ssr) {
      it('goes back to the first language with Back', async (t) => {
        const tab = await open(t, split, 'en');
        await tab.load('');
        await tab.use('de');
        await tab.page.waitForURL(/\/de$/);
        await tab.go('page3');
        await tab.page.goBack();
        await tab.page.waitForURL(/\/de$/);
        await tab.page.goBack();
        await tab.page.waitForSelector('html[lang=en]');
        await tab.read();
        assert.match(tab.page.url(), /\/en$/);
        assert.equal(await tab.page.textContent('h1'), '[en] first');
      });

      it('serves and prerenders the same texts, with hints and without a catalog', async () => {
        const paragraphs = (html) =>
          [...html.matchAll(/<(?:p|title)\b[^>]*>([^<]*)/g)].map((match) => match[1]);
        for (const lang of LANGS)
          for (const { path } of app.pages) {
            const [actual, expected] = await Promise.all(
              [split, plain].map(async ({ url }) =>
                (await fetch(`${url}shop/${lang}/${path}`)).text(),
              ),
            );
            assert.ok(paragraphs(actual).length > 100);
            assert.deepEqual(paragraphs(actual), paragraphs(expected));
            const hints = actual.match(
              new RegExp(`<link[^>]*phrasebook/${lang}\\.\\w+/\\d+\\.json`, 'g'),
            );
            assert.ok(hints?.length > 1, `${lang}/${path} has hints for the shell and its parts`);
            assert.doesNotMatch(actual, /unnamed/);
          }
        assert.match(app.read('dist/shop/browser/de/page0/page1/index.html'), /\[de\] first/);
      });

      it('hints at exactly the parts that a page then loads', async (t) => {
        for (const path of ['page0/page1', 'page0/page1/page2']) {
          const tab = await open(t, split, 'de');
          await tab.load(path);
          await tab.read();
          const hints = await tab.page.$$eval('link[as=fetch]', (links) =>
            links.map(({ href }) => new URL(href).pathname),
          );
          assert.deepEqual(hints.sort(), tab.requests.filter((url) => PART.test(url)).sort());
        }
      });

      it('lets caches keep a part, and not the file that every build names alike', async () => {
        const html = app.read('dist/shop/browser/de/page0/page1/index.html');
        const caching = async (path) =>
          (await fetch(`${split.url}shop/${path}`)).headers.get('cache-control');
        assert.match(await caching(/phrasebook\/de\.\w+\/0\.json/.exec(html)[0]), /max-age=31/);
        assert.equal(await caching('phrasebook/de.json'), 'no-cache');
      });
    } else {
      it("shows a page offline from the service worker's cache", async (t) => {
        const { hashTable } = JSON.parse(app.read('dist/shop/browser/ngsw.json'));
        const ours = Object.keys(hashTable).filter((path) => path.startsWith('/phrasebook/'));
        assert.deepEqual(
          ours.filter((path) => !PART.test(path) && !WHOLE.test(path)),
          [],
        );

        const server = await serve('dist/shop');
        const tab = await open(t, server, 'de', { storage: { worker: 'on' }, completes: true });
        let online;
        try {
          await tab.load('page3');
          await tab.page.waitForFunction(() => globalThis.navigator.serviceWorker.controller);
          await tab.load('page3');
          await tab.complete();
          online = await tab.read();
        } finally {
          await server.close();
        }
        await tab.load('page3');
        assert.deepEqual(await tab.read(), online);
      });
    }

    it('recovers in a tab that has outlived its deployment', async (t) => {
      const tabs = [await open(t, split, 'en', { completes: true }), await open(t, plain, 'en')];
      for (const tab of tabs) await tab.load('');
      await tabs[0].complete();
      // Of the next deployment, the old tab asks for nothing but the catalogs.
      app.exec('phrasebook build');
      const served = join(app.cwd, 'dist/shop/browser/phrasebook');
      rmSync(served, { recursive: true });
      cpSync(join(app.cwd, 'phrasebook-build/public'), served, { recursive: true });

      for (const tab of tabs) await tab.go('page0/page1/page2');
      for (const tab of tabs) await tab.use('de');
      await tabs[0].complete();
      assert.deepEqual(await tabs[0].read(), await tabs[1].read());
      assert.ok(tabs[0].requests.includes(`/${base}phrasebook/de.json`));
    });

    it('fails the build for a broken catalog, and names it', () => {
      app.edit(`${app.dir}/fr.json`, (text) => text.slice(0, -20));
      assert.throws(() => app.exec(app.scripts.build), /fr\.json[^]*Failed: .*main\.js build/);
    });
  });
}

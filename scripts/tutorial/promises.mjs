// What the tutorial promises at each `<!-- check: name -->`.
import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { startServer } from '../lib/start-server.mjs';
import { serveStatic } from '../lib/static-server.mjs';
import { scratchFolder } from '../lib/workspace.mjs';
import { until } from '../package/live-page.mjs';
import { Visitor } from './visitor.mjs';

const ORIGIN = 'https://shop.example';

const EN = {
  lang: 'en',
  dir: 'ltr',
  home: { path: '/', title: 'Bookshop', heading: 'Good to see you, Ada!' },
  about: { path: '/about', title: 'About us', heading: 'We sell books' },
  carts: ['You have 1 book in your cart.', 'You have 2 books in your cart.'],
  add: 'Add a book',
  link: 'Our story',
  delivery: 'We deliver everywhere.',
};
const DE = {
  lang: 'de',
  dir: 'ltr',
  home: { path: '/de', title: 'Buchladen', heading: 'Schön, Sie zu sehen, Ada!' },
  about: { path: '/de/ueber-uns', title: 'Über uns', heading: 'Wir verkaufen Bücher' },
  carts: ['Sie haben ein Buch im Warenkorb.', 'Sie haben 2 Bücher im Warenkorb.'],
  add: 'Buch hinzufügen',
  link: 'Unsere Geschichte',
  delivery: 'Wir liefern überallhin.',
};
const AR = {
  lang: 'ar',
  dir: 'rtl',
  home: { path: '/ar', title: 'متجر الكتب', heading: 'سعداء برؤيتك يا Ada!' },
  about: { path: '/ar/about', title: 'نبذة عنا', heading: 'نبيع الكتب' },
  carts: ['في سلتك كتاب واحد.', 'في سلتك كتابان.'],
  add: 'أضف كتابًا',
  link: 'قصتنا',
  delivery: 'نوصل إلى كل مكان.',
};
const SHOPS = [EN, DE, AR];
const PAGES = ['home', 'about'];

/** What a host's proxy adds to each request. */
const FORWARDED = { 'x-forwarded-for': '127.0.0.1', 'x-forwarded-proto': 'https' };

async function get(server, path, headers) {
  return (await fetch(new URL(path, server.url), { headers })).text();
}

const parse = (text, options) => new JSDOM(text, options).window.document;

/** The development server takes a while to build an edit. */
function untilServed(server, path, text) {
  return until(async () => (await get(server, path)).includes(text), server.log);
}

async function visit(browser, options, use) {
  const visitor = await Visitor.create(browser, options);
  await use(visitor);
  await visitor.leave();
}

/** Takes the switcher to each language, and uses both pages in it. */
function tour(browser, server) {
  return visit(browser, {}, async (visitor) => {
    for (const shop of SHOPS) {
      await visitor.open(server, shop === DE ? AR.home.path : DE.home.path);
      await visitor.choose(shop.lang);
      await visitor.isAt(shop.home.path, shop, shop.home.title);
      await visitor.sees(shop.home.heading, shop.carts[0]);
      await visitor.click(shop.add);
      await visitor.sees(shop.carts[1]);
      await visitor.click(shop.link);
      await visitor.isAt(shop.about.path, shop, shop.about.title);
      await visitor.sees(shop.about.heading, shop.delivery);
    }
  });
}

/** `/` leads to the browser's language, until the visitor chooses another. */
function checkDetection(browser, server) {
  return visit(browser, { locale: 'de-DE' }, async (visitor) => {
    await visitor.open(server, '/');
    await visitor.isAt(DE.home.path, DE, DE.home.title);
    await visitor.choose(AR.lang);
    await visitor.isAt(AR.home.path, AR, AR.home.title);
    await visitor.page.waitForFunction(() => /=ar\b/.test(globalThis.document.cookie));
    await visitor.open(server, '/');
    await visitor.isAt(AR.home.path, AR, AR.home.title);
  });
}

/** What a search engine reads, without running a script. */
async function checkSources(server, headers) {
  for (const name of PAGES) {
    for (const shop of SHOPS) {
      const { path, title, heading } = shop[name];
      const page = parse(await get(server, path, headers));
      const { lang, dir } = page.documentElement;
      assert.deepEqual(
        [lang, dir, page.title, page.querySelector('h1').textContent],
        [shop.lang, shop.dir, title, heading],
      );
      assert.deepEqual(
        [...page.querySelectorAll('link[hreflang]')].map((link) => [link.hreflang, link.href]),
        [
          ...SHOPS.map((each) => [each.lang, ORIGIN + each[name].path]),
          ['x-default', ORIGIN + EN[name].path],
        ],
      );
    }
  }
  const sitemap = parse(await get(server, '/sitemap.xml'), { contentType: 'text/xml' });
  assert.deepEqual(
    [...sitemap.querySelectorAll('loc')].map((each) => each.textContent),
    PAGES.flatMap((name) => SHOPS.map((shop) => ORIGIN + shop[name].path)),
  );
}

async function checkSite(browser, server) {
  await checkSources(server);
  await checkDetection(browser, server);
  await tour(browser, server);
}

async function withServer(server, use) {
  try {
    await use(server);
  } finally {
    await server.close();
  }
}

/** The checks by name. Each takes the `Reader`. */
export function promises(browser) {
  /** The tab that stays open while a text is edited. */
  let author;
  return {
    async english({ server }) {
      author = await Visitor.create(browser);
      await author.open(server, '/en');
      await author.sees('Welcome, Ada!', EN.carts[0]);
      await author.click(EN.add);
      await author.sees(EN.carts[1]);
    },

    async live() {
      await author.sees(EN.home.heading, EN.carts[1]);
      await author.click(EN.link);
      await author.sees(EN.about.heading);
    },

    misspelt: ({ server }) =>
      until(() => server.log().includes(`Did you mean '"about.delivery"'?`), server.log),

    async corrected() {
      await author.sees(EN.delivery);
      await author.leave();
    },

    async untranslated({ server }) {
      await untilServed(server, EN.about.path, 'hreflang="ar"');
      await visit(browser, {}, async (visitor) => {
        await visitor.open(server, EN.about.path);
        await visitor.choose(AR.lang);
        await visitor.isAt(AR.about.path, AR, EN.about.title);
        await visitor.sees(EN.about.heading, EN.delivery);
      });
    },

    async translated({ server }) {
      for (const shop of SHOPS) await untilServed(server, shop.about.path, shop.delivery);
      await tour(browser, server);
    },

    served: ({ server }) => checkSite(browser, server),

    async copied({ cwd }) {
      const host = scratchFolder('host', tmpdir());
      cpSync(join(cwd, 'dist/shop'), host, { recursive: true });
      const variables = { NG_TRUST_PROXY_HEADERS: Object.keys(FORWARDED).join() };
      const server = await startServer(host, '.', process.execPath, variables);
      await withServer(server, () => checkSources(server, FORWARDED));
    },

    async static({ cwd }) {
      const folder = join(cwd, 'dist/shop/browser');
      for (const name of ['index.csr.html', ...SHOPS.map(({ lang }) => `phrasebook/${lang}.json`)])
        assert.ok(existsSync(join(folder, name)), name);
      await withServer(await serveStatic(folder), (server) => checkSite(browser, server));
    },
  };
}

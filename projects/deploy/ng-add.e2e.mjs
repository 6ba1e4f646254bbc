import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { globSync } from 'tinyglobby';
import { findBrowser, launchBrowser } from '../../scripts/lib/browser.mjs';
import { run } from '../../scripts/lib/commands.mjs';
import { ROOT } from '../../scripts/lib/workspace.mjs';
import { PASSWORD, hydrated, largeCatalog, newShop, startProxy } from './ng-add-app.mjs';

const KARMA = `module.exports = (config) => config.set({
  frameworks: ['jasmine'],
  plugins: [require('karma-jasmine'), require('karma-chrome-launcher')],
  reporters: ['dots'],
  listenAddress: '127.0.0.1',
  browsers: ['Headless'],
  customLaunchers: { Headless: { base: 'ChromeHeadless', flags: ['--no-sandbox'] } },
});`;

/** The Karma builder of Angular 20's apps: the newer one wants karma-coverage installed. */
async function useKarmaBuilder(app) {
  process.env.CHROME_BIN = await findBrowser();
  const workspace = JSON.parse(app.read('angular.json'));
  workspace.projects.shop.architect.test = {
    builder: '@angular/build:karma',
    options: {
      karmaConfig: 'karma.conf.cjs',
      tsConfig: 'tsconfig.spec.json',
      polyfills: ['zone.js', 'zone.js/testing'],
    },
  };
  app.write({ 'angular.json': workspace, 'karma.conf.cjs': KARMA });
}

/** Runs in the page, and records each text that the heading has. */
function watchHeading() {
  globalThis.seen = new Set();
  new globalThis.MutationObserver(() => {
    const heading = globalThis.document.querySelector('h2');
    if (heading || globalThis.seen.size) globalThis.seen.add(heading?.textContent);
  }).observe(globalThis.document, { subtree: true, childList: true, characterData: true });
}

for (const [kind, zoneless, testRunner] of [
  ['without zone.js', true, 'vitest'],
  ['with zone.js', false, 'karma'],
]) {
  describe(`what ng add sets up, ${kind}`, () => {
    let app, server, proxy, browser;
    const newPage = () => browser.newPage({ httpCredentials: PASSWORD });

    before(async () => {
      app = await newShop({ zoneless, testRunner });
      app.ng('build');
      server = await app.start();
      proxy = await startProxy(() => server.url);
      browser = await launchBrowser();
    });
    after(() => Promise.all([browser?.close(), proxy?.close(), server?.close()]));

    it('keeps a page under 30 kB, prerendered or not', async (t) => {
      for (const path of ['', 'live']) {
        const html = await proxy.html(path);
        assert.match(html, /<h2>Hallo</);
        assert.ok(html.length < 30_000, `${html.length} bytes`);
        t.diagnostic(`/${path}: ${html.length} bytes`);
      }
    });

    it('renders behind a password, with no request to itself', async () => {
      proxy.paths.length = 0;
      assert.match(await proxy.html('cart'), /<h2>Hallo<[^]*<p>Korb</);
      assert.deepEqual(proxy.paths, ['/cart']);
    });

    it("keeps one request's edits from the next", async () => {
      assert.match(await proxy.html('edit'), /<h2>Edited</);
      assert.match(await proxy.html('live'), /<h2>Hallo</);
    });

    it('has a preload hint for the catalog, which the browser fetches once', async () => {
      for (const path of ['', 'live']) {
        const hints = (await proxy.html(path)).match(/<link[^>]*as="fetch"[^>]*>/g) ?? [];
        const [file] = /media\/de-\w+\.json/.exec(hints.join()) ?? assert.fail('There is no hint.');
        const page = await newPage();
        proxy.paths.length = 0;
        await page.goto(proxy.url + path);
        await hydrated(page);
        assert.equal(proxy.paths.filter((each) => each === `/${file}`).length, 1);
      }
    });

    it('hydrates with no flash, and answers a click made before the catalog came', async () => {
      const page = await newPage();
      await page.addInitScript(watchHeading);
      let release;
      const clicked = new Promise((resolve) => (release = resolve));
      await page.route('**/*.json', (route) => clicked.then(() => route.continue()));
      await page.goto(`${proxy.url}cart`, { waitUntil: 'domcontentloaded' });
      await page.click('#ask');
      release();
      await page.getByText('de 199.49 text').waitFor();
      assert.equal(await page.textContent('p'), 'Korb');
      assert.deepEqual(await page.evaluate(() => [...globalThis.seen]), ['Hallo']);
    });

    for (const [what, pattern] of [
      ['import()', '**/chunk-*.js*'],
      ['fetch', '**/fr-*.json'],
    ]) {
      it(`tries again after a failed ${what}`, async () => {
        const page = await newPage();
        await page.goto(`${proxy.url}live`);
        await hydrated(page);
        let failures = 0;
        await page.route(pattern, (route) => (failures++ < 2 ? route.abort() : route.continue()));
        await page.click('#french');
        await page.getByText('Bonjour').waitFor();
        assert.equal(failures, 3);
      });
    }

    it('ships no text in a script, which a service worker would prefetch', () => {
      const scripts = globSync('dist/shop/browser/*.js', { cwd: app.cwd });
      assert.ok(scripts.length);
      assert.deepEqual(
        scripts.filter((file) => /Hallo|Bonjour|Korb/.test(app.read(file))),
        [],
      );
    });

    it('lets the command find the catalogs', () => {
      const cli = join(ROOT, 'dist/ngx-phrasebook-cli/main.js');
      app.write({ 'src/app/more.ts': `import { _ } from 'ngx-phrasebook';\n_('more');` });
      run(process.execPath, [cli, 'extract'], { cwd: app.cwd, quiet: true });
      assert.ok('more' in JSON.parse(app.read('src/i18n/en.json')));
    });

    it('shows a returning visitor a changed text', async () => {
      const page = await newPage();
      await page.goto(`${proxy.url}live`);
      await hydrated(page);
      await server.close();
      app.write({ 'src/i18n/de.json': largeCatalog('neu', 'Servus') });
      app.ng('build');
      server = await app.start();
      await page.goto('about:blank');
      await page.goto(`${proxy.url}live`);
      await page.click('#ask');
      await page.getByText('neu 199.49 text').waitFor();
      assert.equal(await page.textContent('h2'), 'Servus');
    });

    it(`passes ng test on ${testRunner}`, async () => {
      if (testRunner === 'karma') await useKarmaBuilder(app);
      assert.match(app.ng('test', '--no-watch'), /2 passed|2 of 2.*SUCCESS/);
    });

    it('fails the build on a stray comma, and names the file', () => {
      app.write({ 'src/i18n/de.json': '{ "hello": "Hallo", }' });
      assert.throws(() => app.ng('build'), /trailing commas[^]*src\/i18n\/de\.json:1/);
    });
  });
}

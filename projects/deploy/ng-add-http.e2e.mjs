import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { PASSWORD, hydrated, largeCatalog, newShop, startProxy } from './ng-add-app.mjs';

for (const zoneless of [true, false]) {
  test(`ng add --loader http is safe to deploy, ${zoneless ? 'without' : 'with'} zone.js`, async (t) => {
    const app = await newShop({ zoneless }, 'http');
    app.ng('build');
    let server = await app.start();
    const proxy = await startProxy(() => server.url);
    const browser = await launchBrowser();
    t.after(() => Promise.all([browser.close(), proxy.close(), server.close()]));

    const html = await proxy.html('cart');
    assert.match(html, /<h2>Hallo<[^]*<p>Korb</);
    assert.match(html, /<link[^>]*i18n\/de\.json/);
    assert.ok(html.length < 30_000, `${html.length} bytes`);
    assert.deepEqual(proxy.paths, ['/cart']);

    const page = await browser.newPage({ httpCredentials: PASSWORD });
    await page.goto(`${proxy.url}live`);
    await hydrated(page);
    await server.close();
    app.write({ 'dist/shop/browser/i18n/de.json': largeCatalog('neu', 'Servus') });
    server = await app.start();
    await page.goto('about:blank');
    await page.goto(`${proxy.url}live`);
    await page.click('#ask');
    await page.getByText('neu 199.49 text').waitFor();
  });
}

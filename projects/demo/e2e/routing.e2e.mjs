import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText, readCatalog, switchTo, useDemo } from './support.mjs';

const visit = useDemo();
const [en, de] = ['en', 'de'].map(readCatalog);
const bag = Object.fromEntries(
  ['en', 'de', 'ar'].map((lang) => [lang, readCatalog(`bag/${lang}`)]),
);

test("/ goes to the browser's language, and later to the one chosen", async (t) => {
  const { page } = await visit(t, undefined, { locale: 'de-AT', path: '?a=1#top' });
  await page.waitForURL('**/de?a=1#top');
  await switchTo(page, 'ar');
  await page.goto(new URL('/', page.url()).href);
  await page.waitForURL('**/ar');
});

test('a lazy route loads its scope on the first visit, and Back undoes a switch', async (t) => {
  const { page, requests, problems } = await visit(t, undefined, { path: '' });
  const scoped = () => requests.map((url) => url.pathname).filter((path) => path.includes('/bag/'));
  await page.getByRole('button', { name: en.shelf.add }).first().click();
  assert.deepEqual(scoped(), []);

  await page.click('a.bag');
  await expectText(page, 'h1', bag.en.title);
  await switchTo(page, 'de');
  await page.waitForURL('**/de/tasche');
  await expectText(page, '.name', de.books.sea.title);
  assert.equal(await page.title(), bag.de.title);

  await page.goBack();
  await expectText(page, 'h1', bag.en.title);
  assert.deepEqual(scoped(), ['/i18n/bag/en.json', '/i18n/bag/de.json']);
  assert.deepEqual(problems, []);
});

test('the gift card keeps a language of its own', async (t) => {
  const { page } = await visit(t, undefined, { path: 'bag' });
  await page.selectOption('select', 'ar');
  await switchTo(page, 'de');
  await expectText(page, 'h1', bag.de.title);
  await expectText(page, 'app-gift-card', bag.ar.gift.text);
});

for (const fault of ['drop', 'cut', 'hang', '404', '500', 'html']) {
  test(`a first catalog with the fault "${fault}" gives the page in the fallback`, async (t) => {
    const { page } = await visit(t, undefined, { path: 'de', faults: { '/i18n/de.json': fault } });
    await expectText(page, 'h1', en.welcome.title);
    await expectText(page, '[role=alert] p', 'Deutsch could not be loaded.');
    await page.waitForURL((url) => url.pathname === '/');
  });
}

for (const fault of ['slow', 'cut', '500']) {
  test(`the fault "${fault}", once, only delays the page`, async (t) => {
    const { page } = await visit(t, undefined, {
      path: 'de',
      faults: { '/i18n/de.json': [fault] },
    });
    await expectText(page, 'h1', de.welcome.title);
    assert.equal(await page.getByRole('alert').count(), 0);
  });
}

test("a scope's missing file leaves the language, and its keys fall back", async (t) => {
  const faults = { '/i18n/bag/de.json': '404' };
  const { page, requests } = await visit(t, undefined, { path: 'de/tasche', faults });
  await expectText(page, 'h1', bag.en.title);
  await expectText(page, '.brand', de.shop.name);
  assert.equal(requests.filter((url) => url.pathname in faults).length, 1);
});

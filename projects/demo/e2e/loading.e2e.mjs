import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText, readCatalog, switchTo, useDemo } from './support.mjs';

const visit = useDemo();
const en = readCatalog('en');
const de = readCatalog('de');

function fail(page, lang) {
  return page.route(`**/i18n/${lang}.json`, (route) => route.fulfill({ status: 500 }));
}

/** Holds back a catalog, and gives the function that delivers it. */
async function hold(page, lang) {
  let deliver;
  const catalog = new Promise((resolve) => (deliver = resolve));
  await page.route(`**/i18n/${lang}.json`, async (route) => route.fulfill({ json: await catalog }));
  return deliver;
}

test('a slow catalog shows a notice and keeps the old text meanwhile', async (t) => {
  const { page } = await visit(t);
  await expectText(page, 'h1', en.welcome.title);
  const deliver = await hold(page, 'de');
  await page.click('button[lang=de]');
  await expectText(page, '[role=status]', en.status.loading);
  await expectText(page, 'h1', en.welcome.title);

  deliver(de);
  await expectText(page, 'h1', de.welcome.title);
  await expectText(page, '[role=status]', '');
});

test('a failing catalog is reported, keeps the language and can be tried again', async (t) => {
  const { page, problems } = await visit(t, (page) => fail(page, 'de'));
  await page.click('button[lang=de]');
  await expectText(page, '[role=alert] p', 'Deutsch could not be loaded.');
  await expectText(page, 'h1', en.welcome.title);
  assert.equal(await page.getAttribute('html', 'lang'), 'en');

  await page.unrouteAll();
  await page.getByRole('button', { name: en.status.retry }).click();
  await expectText(page, 'h1', de.welcome.title);
  assert.equal(await page.getByRole('alert').count(), 0);
  // The browser itself logs each failed request.
  assert.deepEqual(
    problems.filter((text) => !text.includes('status of 500')),
    [],
  );
});

test('when the first catalog fails, the page says so and shows no keys', async (t) => {
  const { page } = await visit(t, (page) => fail(page, 'en'));
  await expectText(page, '[role=alert] p', 'The shop could not be loaded.');
  assert.doesNotMatch(await page.innerText('body'), /\w\.\w/);

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectText(page, 'h1', en.welcome.title);
});

test('a second visit shows the saved catalog, then the fresh one', async (t) => {
  const { page } = await visit(t);
  await expectText(page, 'h1', en.welcome.title);
  const deliver = await hold(page, 'en');
  await page.reload();
  await expectText(page, 'h1', en.welcome.title);

  deliver({ ...en, welcome: { ...en.welcome, title: 'Hot off the press' } });
  await expectText(page, 'h1', 'Hot off the press');
});

test('the saved catalog stands in when the server fails', async (t) => {
  const { page } = await visit(t);
  await switchTo(page, 'de');
  await fail(page, 'de');
  await Promise.all([page.waitForResponse('**/i18n/de.json'), page.reload()]);

  await expectText(page, 'h1', de.welcome.title);
  assert.equal(await page.getByRole('alert').count(), 0);
});

test('a damaged saved catalog is ignored', async (t) => {
  const { page, problems } = await visit(t, (page) =>
    page.addInitScript(`localStorage.setItem('catalog:en', '"not a catalog"')`),
  );
  await expectText(page, 'h1', en.welcome.title);
  assert.deepEqual(problems, []);
});

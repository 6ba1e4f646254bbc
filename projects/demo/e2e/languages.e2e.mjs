import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText, readCatalog, switchTo, useDemo } from './support.mjs';

const visit = useDemo();

for (const [lang, dir, bag] of [
  ['en', 'ltr', ['Your bag is empty', '1 book in your bag', '2 books in your bag']],
  ['de', 'ltr', ['Ihre Tasche ist leer', '1 Buch in Ihrer Tasche', '2 Bücher in Ihrer Tasche']],
  ['ar', 'rtl', ['حقيبتك فارغة', 'كتاب واحد في حقيبتك', 'كتابان في حقيبتك', '٣ كتب في حقيبتك']],
]) {
  test(`every form shows its text in ${lang}, with a clean console`, async (t) => {
    const { shop, welcome, shelf, books, visit: info } = readCatalog(lang);
    const { page, problems } = await visit(t);
    // By way of another language, so that English too is the result of a switch.
    await switchTo(page, lang === 'de' ? 'ar' : 'de');
    await switchTo(page, lang);

    await t.test('the pipe, with params from an input', async () => {
      await expectText(page, '.lead', welcome.lead);
      await expectText(page, '.plate', welcome.plate.replace('{{name}}', welcome.guest));
      await page.getByLabel(welcome.nameLabel).fill('<b>Ada</b>');
      await expectText(page, '.plate', welcome.plate.replace('{{name}}', '<b>Ada</b>'));
    });

    await t.test('the directive, keyed and by content', async () => {
      await expectText(page, '.eyebrow', welcome.eyebrow);
      await expectText(page, 'h1', welcome.title);
    });

    await t.test('translatePure, on marked keys', async () => {
      for (const [id, book] of Object.entries(books)) {
        await expectText(page, `.${id} h3`, book.title);
        await expectText(page, `.${id} .author`, shelf.by.replace('{{author}}', book.author));
        await expectText(page, `.${id} + .blurb`, book.blurb);
      }
    });

    await t.test('the block', async () => {
      await expectText(page, 'app-visit h2', info.title);
      const day = { en: '4 March 2027', de: '4. März 2027', ar: '٤ مارس ٢٠٢٧' }[lang];
      await expectText(page, 'app-visit li:last-child p', info.club.text.replace('{{day}}', day));
    });

    await t.test('the signal', async () => {
      for (const text of bag) {
        await expectText(page, '.bag', text);
        await page.getByRole('button', { name: shelf.add }).first().click();
      }
    });

    await t.test('the document', async () => {
      assert.equal(await page.title(), shop.title);
      assert.equal(await page.getAttribute('html', 'dir'), dir);
      await expectText(page, '[aria-pressed=true]', await page.innerText(`button[lang=${lang}]`));
    });

    await t.test('the layout fits a small phone', async () => {
      await page.setViewportSize({ width: 320, height: 640 });
      assert.equal(
        await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth),
        0,
      );
    });

    assert.deepEqual(problems, []);
  });
}

test('switching keeps the page and its state, and fetches each catalog once', async (t) => {
  const { page, requests } = await visit(t);
  await page.fill('#name', 'Ada');
  await switchTo(page, 'ar');
  await switchTo(page, 'en');
  await switchTo(page, 'de');

  await expectText(page, '.plate', 'Aus der Bibliothek von Ada');
  const paths = requests.map((url) => url.pathname);
  assert.deepEqual(
    paths.filter((path) => path === '/' || path.endsWith('.json')),
    ['/', '/i18n/en.json', '/i18n/ar.json', '/i18n/de.json'],
  );
  assert.deepEqual(
    requests.filter((url) => url.origin !== requests[0].origin),
    [],
  );
});

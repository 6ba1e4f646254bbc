import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expectText, readCatalog, switchTo, useDemo } from './support.mjs';

const visit = useDemo({ ssr: true });

/** Runs in the page: notes each state of the text once the server's HTML is parsed. */
function watchText() {
  const { document, MutationObserver } = globalThis;
  const texts = (globalThis.texts = new Set());
  const note = () => texts.add(document.querySelector('app-shell').textContent);
  document.addEventListener('readystatechange', () => {
    if (document.readyState !== 'interactive') return;
    note();
    globalThis.heading = document.querySelector('h1');
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
}

for (const [path, heading] of [
  ['de', (lang) => readCatalog(lang).welcome.title],
  ['de/tasche', (lang) => readCatalog(`bag/${lang}`).title],
  ['de/agb', (lang) => readCatalog(lang).terms.title],
]) {
  test(`/${path} hydrates with no flash, fetch or doubled text, and then switches`, async (t) => {
    const watch = (page) => page.addInitScript(watchText);
    const { page, requests, problems } = await visit(t, watch, { path });
    await page.waitForLoadState('networkidle');
    await expectText(page, 'h1', heading('de'));
    const seen = await page.evaluate(() => [globalThis.texts.size, globalThis.heading.isConnected]);
    assert.deepEqual(seen, [1, true]);
    assert.deepEqual(
      requests.filter((url) => url.pathname.endsWith('.json')),
      [],
    );

    await switchTo(page, 'ar');
    await expectText(page, 'h1', heading('ar'));
    assert.deepEqual(problems, []);
  });
}

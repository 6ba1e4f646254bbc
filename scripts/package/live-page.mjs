// A page under `ng serve` with a form that is filled in, so that a reload cannot go unseen.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser } from '../lib/browser.mjs';

const TYPED = 'half a sentence';

export async function until(condition, describe) {
  for (const end = Date.now() + 60_000; !(await condition()); await setTimeout(20))
    if (Date.now() > end) assert.fail(`Gave up waiting for ${condition}\n${describe?.() ?? ''}`);
}

/** `messages` are the errors and warnings of the page's console. */
export async function openForm(url) {
  const browser = await launchBrowser();
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const messages = [];
  page.on('pageerror', (error) => messages.push(error.message));
  page.on('console', (each) => /error|warning/.test(each.type()) && messages.push(each.text()));
  try {
    await page.goto(url, { waitUntil: 'domcontentloaded' });
    await page.waitForFunction('globalThis.ng && !document.querySelector("app-root[ngh]")');
    await page.fill('input', TYPED);
  } catch (cause) {
    await browser.close();
    throw new Error(`The form did not open.\n${messages.join('\n')}`, { cause });
  }
  return {
    page,
    messages,
    /** Waits for a text, and requires that the form is still filled in. */
    async shows(text) {
      await page.getByText(text, { exact: true }).waitFor();
      assert.equal(await page.inputValue('input'), TYPED);
    },
    close: () => browser.close(),
  };
}

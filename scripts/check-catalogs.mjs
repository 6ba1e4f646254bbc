// Serves a folder of catalogs, shows every message through the pipe, and compares with the files.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expectedText, paramsFor, readMessages } from './catalogs/expected.mjs';
import { findSets } from './catalogs/find-sets.mjs';
import { launchBrowser } from './lib/browser.mjs';
import { Failure, main } from './lib/commands.mjs';
import { buildScratchApp } from './lib/scratch-app.mjs';
import { serveStatic } from './lib/static-server.mjs';

/** Gives the number of wrong texts. One page shows the keys of all languages, one after another. */
async function checkSet(page, appUrl, filesUrl, folder, { id, prefix, suffix, langs }) {
  const files = new Map(
    langs.map((lang) => [lang, readMessages(join(folder, prefix + lang + suffix))]),
  );
  const fallbackLang = langs.find((lang) => lang.startsWith('en')) ?? langs[0];
  const keys = [...new Set([...files.values()].flatMap((messages) => [...messages.keys()]))];
  const rows = keys.map((key) => ({
    key,
    params: paramsFor([...files.values()].map((messages) => messages.get(key) ?? '')),
  }));
  const job = { prefix: filesUrl + prefix, suffix, fallbackLang, rows };
  await page.addInitScript((json) => (globalThis.job = JSON.parse(json)), JSON.stringify(job));
  await page.goto(appUrl);
  await page.waitForFunction(() => globalThis.switchTo);

  let wrong = 0;
  for (const lang of langs) {
    await page.evaluate((next) => globalThis.switchTo(next), lang);
    const shown = await page.locator('p').allTextContents();
    const base = files.get(lang.split(/[-_]/)[0]);
    const faults = keys.flatMap((key, index) => {
      const message =
        files.get(lang).get(key) ?? base?.get(key) ?? files.get(fallbackLang).get(key);
      const expected = message === undefined ? key : expectedText(message);
      return shown[index] === expected ? [] : [{ key, expected, shown: shown[index] }];
    });
    const own = files.get(lang).size;
    console.log(
      `${id} ${lang}: ${own} messages, ${keys.length} keys shown, ${faults.length} wrong`,
    );
    for (const fault of faults.slice(0, 10)) console.log(`  ${JSON.stringify(fault)}`);
    wrong += faults.length;
  }
  return wrong;
}

await main(async () => {
  if (!process.argv[2]) throw new Failure('Usage: npm run check:catalogs -- <folder>');
  const folder = resolve(process.env.INIT_CWD ?? '', process.argv[2]);
  const sets = findSets(folder);
  if (!sets.length) throw new Failure(`There is no catalog, such as en.json, below ${folder}.`);

  const source = readFileSync(new URL('catalogs/app/main.ts', import.meta.url), 'utf8');
  const app = await serveStatic(buildScratchApp('catalogs', { 'main.ts': source }));
  const files = await serveStatic(folder, { cors: true });
  let browser;
  let wrong = 0;
  try {
    browser = await launchBrowser();
    for (const set of sets) {
      wrong += await checkSet(await browser.newPage(), app.url, files.url, folder, set);
    }
  } finally {
    await Promise.all([browser?.close(), app.close(), files.close()]);
  }
  if (wrong) throw new Failure(`${wrong} texts differ from the files.`);
});

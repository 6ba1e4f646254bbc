import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser } from '../../../scripts/lib/browser.mjs';
import { serveDemo } from './serve.mjs';

const TIMEOUT = 10_000;

/**
 * Serves the demo for a test file, and gives a function that opens it as a new visitor. Without
 * `ssr`, every page is rendered in the browser.
 */
export function useDemo({ ssr = false } = {}) {
  let server;
  let browser;

  before(async () => {
    server = await serveDemo({ ssr });
    browser = await launchBrowser();
  });
  after(async () => {
    await browser?.close();
    await server?.close();
  });

  return async function visit(t, prepare, { path = '', faults = {}, ...context } = {}) {
    const page = await browser.newPage({ locale: 'en-US', ...context });
    t.after(() => page.close());
    server.faults = faults;
    page.setDefaultTimeout(TIMEOUT);

    const problems = [];
    const requests = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    page.on('request', (request) => requests.push(new URL(request.url())));

    await prepare?.(page);
    await page.goto(server.url + path);
    return { page, problems, requests };
  };
}

export const BAG = { en: 'bag', de: 'de/tasche', ar: 'ar/bag' };

export function readCatalog(lang) {
  return JSON.parse(readFileSync(new URL(`../public/i18n/${lang}.json`, import.meta.url), 'utf8'));
}

/** Reads a page as the server sends it, without a browser. */
export async function fetchPage(url, headers) {
  const response = await fetch(url, { headers });
  const html = await response.text();
  const [lang, heading] = [/<html lang="(\w+)"/, /<h1[^>]*>([^<]*)/].map(
    (part) => part.exec(html)?.[1],
  );
  const page = { path: new URL(response.url).pathname, lang, heading };
  return { html, headers: response.headers, page };
}

/** Asks for 200 pages at once, in three languages, and checks that each has its own. */
export async function expectBurst(url) {
  const langs = Array.from({ length: 200 }, (_, index) => ['en', 'de', 'ar'][index % 3]);
  const pages = await Promise.all(
    langs.map(async (lang) => (await fetchPage(url + BAG[lang])).page),
  );
  const expected = (lang) => ({
    path: `/${BAG[lang]}`,
    lang,
    heading: readCatalog(`bag/${lang}`).title,
  });
  assert.deepEqual(pages, langs.map(expected));
}

export async function switchTo(page, lang) {
  await page.click(`button[lang=${lang}]`);
  await page.waitForSelector(`html[lang=${lang}]`);
}

/** Waits for the first match to show exactly this text; playwright-core has no `expect`. */
export async function expectText(page, selector, expected) {
  const read = async () => (await page.locator(selector).first().textContent()).trim();
  const deadline = Date.now() + TIMEOUT;
  while ((await read()) !== expected && Date.now() < deadline) await setTimeout(25);
  assert.equal(await read(), expected);
}

// One first visit over slow 4G with a switch of language, and the server that it goes to.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { globSync } from 'tinyglobby';
import { Failure } from '../../../scripts/lib/commands.mjs';

const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 200e3, uploadThroughput: 90e3 };
const PATIENCE = 30_000;
/** The network is idle after so many milliseconds without a request. */
const QUIET = 1000;
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

/** Compresses every file beforehand, so that no visit waits for it. */
export async function serveGzipped(folder) {
  const files = new Map(
    globSync('**', { cwd: folder }).map((path) => [
      `/${path}`,
      gzipSync(readFileSync(join(folder, path))),
    ]),
  );
  const server = createServer((request, response) => {
    const [asked] = request.url.split('?');
    const path = extname(asked) ? asked : '/index.html';
    const body = files.get(path);
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
      'Content-Encoding': 'gzip',
      'Content-Length': body.length,
    });
    return response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/**
 * Runs in the page. `firstText`, and `switched` after a click, give the time at which every
 * paragraph was right, or a fault. `clickedAt` is on the same clock.
 */
function watchTexts({ texts, patience }) {
  const { document, MutationObserver } = globalThis;
  const plain = (text) => text.replace(/\s+/g, ' ').trim();
  const faultIn = (expected) => {
    const shown = document.querySelectorAll('p');
    if (shown.length !== expected.length) return `${shown.length} of ${expected.length} texts show`;
    const at = expected.findIndex((text, n) => text !== plain(shown[n].textContent));
    return at < 0 ? undefined : `"${shown[at].textContent}" shows for "${expected[at]}"`;
  };
  const whenShown = (expected) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const at = performance.now();
        if (faultIn(expected)) return;
        observer.disconnect();
        resolve({ at });
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true });
      setTimeout(() => resolve({ fault: faultIn(expected) ?? 'No text has changed' }), patience);
    });
  globalThis.firstText = whenShown(texts.first.map(plain));
  const switched = texts.switched?.map(plain);
  const onClick = ({ timeStamp }) => {
    globalThis.clickedAt = timeStamp;
    globalThis.switched = whenShown(switched);
  };
  // Captured, so that the watch begins before an app that switches at once has done so.
  globalThis.addEventListener('click', onClick, { capture: true });
}

/** Runs in the page. */
function listRequests() {
  return ['navigation', 'resource']
    .flatMap((type) => performance.getEntriesByType(type))
    .map((entry) => ({
      path: new URL(entry.name).pathname,
      start: entry.startTime,
      end: entry.responseEnd,
      kB: entry.transferSize / 1000,
    }));
}

/**
 * Gives a function that waits until the network is idle. Playwright's `networkidle` happens once
 * for a page, so it would miss what an app requests after a pause or a click.
 */
function watchNetwork(page) {
  const pending = new Set();
  let lastEnd = 0;
  const onEnd = (request) => {
    pending.delete(request);
    lastEnd = performance.now();
  };
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', onEnd);
  page.on('requestfailed', onEnd);
  return async () => {
    const start = performance.now();
    while (pending.size || performance.now() - Math.max(start, lastEnd) < QUIET) {
      if (performance.now() - start > PATIENCE)
        throw new Failure(`${page.url()}: the network is still busy after ${PATIENCE} ms.`);
      await sleep(50);
    }
  };
}

const kBOf = (requests) => requests.reduce((sum, { kB }) => sum + kB, 0);

/**
 * Opens `url` with empty caches and waits for `texts.first`. With `texts.switched`, it then clicks
 * the button on an idle network and waits for those. `kBToText` counts the responses that were
 * complete at the first text, `kBInAll` all before the click, and `switchKB` those after it.
 */
export async function visit(browser, url, texts) {
  const context = await browser.newContext({ locale: 'de' });
  try {
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const networkIdle = watchNetwork(page);
    const settle = async (watch) => {
      const { at, fault } = await page.evaluate((name) => globalThis[name], watch);
      await networkIdle();
      if (fault) errors.push(`${watch}: ${fault}`);
      if (errors.length) throw new Failure(`${url}: ${errors.join('\n')}`);
      return { at, requests: await page.evaluate(listRequests) };
    };
    const devTools = await context.newCDPSession(page);
    await devTools.send('Network.enable');
    await devTools.send('Network.emulateNetworkConditions', SLOW_4G);
    await page.addInitScript(watchTexts, { texts, patience: PATIENCE });
    await page.goto(url, { waitUntil: 'commit' });

    const first = await settle('firstText');
    const opened = {
      ms: first.at,
      kBToText: kBOf(first.requests.filter(({ end }) => end <= first.at)),
      kBInAll: kBOf(first.requests),
    };
    if (!texts.switched) return { ...opened, requests: first.requests };

    await page.click('button');
    const { at, requests } = await settle('switched');
    const clickedAt = await page.evaluate(() => globalThis.clickedAt);
    const switchKB = kBOf(requests) - opened.kBInAll;
    return { ...opened, requests, clickedAt, switchMs: at - clickedAt, switchKB };
  } finally {
    await context.close();
  }
}

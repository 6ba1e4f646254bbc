// One first visit over slow 4G, and the server that it goes to.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { globSync } from 'tinyglobby';
import { Failure } from '../../../scripts/lib/commands.mjs';

const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 200e3, uploadThroughput: 90e3 };
const PATIENCE = 30_000;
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

/** Runs in the page. `firstText` gives the time at which every paragraph was right, or a fault. */
function watchTexts({ texts, patience }) {
  const { document, MutationObserver } = globalThis;
  const plain = (text) => text?.replace(/\s+/g, ' ').trim();
  const expected = texts.map(plain);
  const fault = () => {
    const shown = document.querySelectorAll('p');
    if (shown.length !== expected.length) return `${shown.length} of ${expected.length} texts show`;
    const at = expected.findIndex((text, n) => text !== plain(shown[n].textContent));
    return at < 0 ? undefined : `"${shown[at].textContent}" shows for "${expected[at]}"`;
  };
  globalThis.firstText = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const ms = performance.now();
      if (!fault()) resolve({ ms });
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true });
    setTimeout(() => resolve({ fault: fault() }), patience);
  });
}

/** Runs in the page. */
function listRequests() {
  return ['navigation', 'resource']
    .flatMap((type) => performance.getEntriesByType(type))
    .map((entry) => ({
      path: new URL(entry.name).pathname,
      start: Math.round(entry.startTime),
      end: Math.round(entry.responseEnd),
      kB: entry.transferSize / 1000,
    }));
}

/** Opens `url` with empty caches. `kB` includes what is still on its way when the texts show. */
export async function visit(browser, url, texts) {
  const context = await browser.newContext({ locale: 'de' });
  try {
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const devTools = await context.newCDPSession(page);
    await devTools.send('Network.enable');
    await devTools.send('Network.emulateNetworkConditions', SLOW_4G);
    await page.addInitScript(watchTexts, { texts, patience: PATIENCE });
    await page.goto(url, { waitUntil: 'commit' });
    const { ms, fault } = await page.evaluate(() => globalThis.firstText);
    await page.waitForLoadState('networkidle');
    if (fault) errors.push(fault);
    if (errors.length) throw new Failure(`${url}: ${errors.join('\n')}`);
    const requests = await page.evaluate(listRequests);
    return { ms, kB: requests.reduce((sum, { kB }) => sum + kB, 0), requests };
  } finally {
    await context.close();
  }
}

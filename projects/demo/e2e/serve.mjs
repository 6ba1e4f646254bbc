import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildDemo } from './build.mjs';

const HTML = { 'Content-Type': 'text/html' };

/** So that every test also shows that nothing needs `unsafe-eval`. Angular inlines a handler. */
const POLICY = { 'Content-Security-Policy': `script-src 'self' 'unsafe-inline'` };

const FAULTS = {
  slow: (_, serve) => setTimeout(serve, 800),
  drop: (response) => response.destroy(),
  cut: (response) =>
    response.writeHead(200, { 'Content-Length': 99 }).write('{"a', () => response.destroy()),
  hang: () => undefined,
  404: (response) => response.writeHead(404).end(),
  500: (response) => response.writeHead(500).end(),
  html: (response) => response.writeHead(200, HTML).end('<!doctype html><title>Shop</title>'),
};

/**
 * Runs the demo's own server on a free port. `faults` maps a path to one of `FAULTS`, or to a list
 * of them that is used up request by request. They reach a render only with `catalogs: 'http'`.
 * That option cannot change within a process.
 */
export async function serveDemo({ ssr, catalogs = '' }) {
  const site = await buildDemo();
  process.env.DEMO_CATALOGS = catalogs;
  const { reqHandler } = await import(pathToFileURL(join(site, 'server/server.mjs')));
  const shell = readFileSync(join(site, 'browser/index.csr.html'));
  const demo = { faults: {}, catalogRequests: 0 };

  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    if (path.startsWith('/i18n/')) demo.catalogRequests++;
    const serve = () =>
      ssr || extname(path)
        ? reqHandler(request, response, (error) => response.writeHead(error ? 500 : 404).end())
        : response.writeHead(200, { ...HTML, ...POLICY }).end(shell);
    const planned = demo.faults[path];
    const fault = Array.isArray(planned) ? planned.shift() : planned;
    if (fault) FAULTS[fault](response, serve);
    else serve();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(demo, {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  });
}

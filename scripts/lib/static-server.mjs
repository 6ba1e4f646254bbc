import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/**
 * Serves a folder on a free port of 127.0.0.1. `url` ends in a slash. With `spa`, an unknown path
 * without a file extension gets index.html. With `cors`, a page from another port may read the files.
 */
export async function serveStatic(dir, { spa = false, cors = false } = {}) {
  const files = sirv(dir, { dev: true, single: spa });
  const server = createServer((request, response) => {
    if (cors) response.setHeader('Access-Control-Allow-Origin', '*');
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

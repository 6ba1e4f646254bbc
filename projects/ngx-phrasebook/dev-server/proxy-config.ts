import type { IncomingMessage, ServerResponse } from 'node:http';

/** Angular takes entries by their path, or a list of entries with a `context` each. */
export type ProxyConfig = Record<string, unknown> | unknown[];

export type Handler = (path: string, response: ServerResponse) => void;

/** An entry that forwards nothing. Vite waits for `bypass`, and after `false` only ends the response. */
function answering(handle: Handler): object {
  const bypass = (request: IncomingMessage, response: ServerResponse): Promise<false> =>
    new Promise((resolve) => {
      response.once('close', () => resolve(false));
      if (request.method === 'GET' || request.method === 'HEAD')
        handle((request.url ?? '').split('?')[0], response);
      else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    });
  return { bypass };
}

/** Puts the handlers, by their pattern, before the app's entries, one of which may take every path. */
export function withHandlers(own: ProxyConfig, handlers: Record<string, Handler>): ProxyConfig {
  const entries = Object.entries(handlers).map(([path, each]) => [path, answering(each)] as const);
  return Array.isArray(own)
    ? [...entries.map(([path, entry]) => ({ context: [path], ...entry })), ...own]
    : { ...Object.fromEntries(entries), ...own };
}

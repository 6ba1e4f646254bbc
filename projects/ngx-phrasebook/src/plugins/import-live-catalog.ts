import {
  LIVE_CATALOGS_URL,
  LIVE_READER,
  type LiveAnswer,
  type LiveReader,
} from '../catalog/live-protocol';

async function ask(file: string): Promise<LiveAnswer> {
  const read = (globalThis as { [LIVE_READER]?: LiveReader })[LIVE_READER];
  if (read) return read(file);
  const response = await fetch(LIVE_CATALOGS_URL + encodeURIComponent(file));
  if (response.headers.get('Content-Type')?.includes('html')) {
    const body = 'Live texts need "ng serve" with the proxyConfig of its configuration "live".';
    return { status: 404, body };
  }
  return { status: response.status, body: await response.text() };
}

/**
 * Stands in for the `import()` of a catalog under `ng serve`, and asks the dev server for the file.
 * `ng generate ngx-phrasebook:live` writes its use.
 *
 * ```ts
 * export { importLiveCatalog as importCatalog } from 'ngx-phrasebook';
 * ```
 */
export async function importLiveCatalog(name: string): Promise<object> {
  const { status, body } = await ask(`${name}.json`);
  // `retry` goes by the status.
  if (status !== 200) throw Object.assign(new Error(body), { status });
  return { default: JSON.parse(body) as object };
}

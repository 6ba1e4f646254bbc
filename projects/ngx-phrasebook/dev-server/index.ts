import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIVE_CATALOGS_URL, LIVE_EVENTS_URL, LIVE_READER } from '@phrasebook/syntax';
import { CatalogFiles } from './catalog-files';
import { warnOfEnvironments } from './environments';
import { EventStream } from './event-stream';
import { FolderWatcher } from './folder-watcher';
import { type Handler, type ProxyConfig, withHandlers } from './proxy-config';
import { TypesFile } from './types-file';
import { readConfigFile } from './workspace-files';

/** The options of `liveTexts`. Paths start at the folder of the module that calls it. */
interface LiveTextsOptions {
  /** The folder of the catalogs. */
  catalogs: string;
  /** Where an HTTP loader asks for that folder, such as `/i18n/`. */
  url?: string;
  /** The file that `phrasebook types` writes. If it exists, it follows the catalogs. */
  types?: string;
  /** The language whose catalogs have all the keys. Default: `en`. */
  sourceLang?: string;
  /** The app's own proxy config, or the path of a JSON file with it. */
  proxy?: ProxyConfig | string;
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function serveFiles(files: CatalogFiles, url: string): Handler {
  return (path, response) => {
    const { status, body } = files.answer(decode(path.slice(url.length)));
    const type = status === 200 ? 'application/json' : 'text/plain';
    response.writeHead(status, {
      'Content-Type': `${type}; charset=utf-8`,
      'Cache-Control': 'no-store',
    });
    response.end(body);
  };
}

function jsonFilesAt(url: string): string {
  return `^${url.replace(/[^\w/@-]/g, '\\$&')}[^?]+\\.json(\\?|$)`;
}

function followTypes(types: TypesFile | undefined, files: CatalogFiles): void {
  try {
    types?.follow(files);
  } catch (error) {
    // A file that cannot be written is no reason to end the dev server.
    console.error(`Live texts could not update the types: ${(error as Error).message}`);
  }
}

function watchCatalogs(folder: string, events: EventStream, types?: TypesFile): CatalogFiles {
  const files = new CatalogFiles(folder);
  const watcher = new FolderWatcher(folder, (names) => {
    const event = files.update(names);
    event.problems.forEach((problem) => console.error(problem));
    events.send(event);
    // With many keys the types take a while, and the page's request should not wait for them.
    setTimeout(followTypes, 150, types, files).unref();
  });
  files.update(watcher.scan()).problems.forEach((problem) => console.error(problem));
  followTypes(types, files);
  return files;
}

/**
 * Builds a `proxyConfig` for `ng serve` that serves the catalogs and tells pages of each save.
 *
 * ```js
 * export default liveTexts(import.meta.url, { catalogs: 'src/i18n' });
 * ```
 */
export function liveTexts(moduleUrl: string, options: LiveTextsOptions): ProxyConfig {
  const { catalogs, types, sourceLang = 'en', proxy = {} } = options;
  const module = fileURLToPath(moduleUrl);
  const locate = (path: string): string => resolve(dirname(module), path);
  if (!catalogs || !existsSync(locate(catalogs)))
    throw new Error(`${module}: "catalogs" must name the catalogs' folder, and is "${catalogs}".`);
  warnOfEnvironments(module);

  const url = (options.url ?? LIVE_CATALOGS_URL).replace(/^\/?/, '/').replace(/\/?$/, '/');
  const sourceRoot = locate(existsSync(locate('src')) ? 'src' : '.');
  const typesFile = types ? new TypesFile(locate(types), sourceRoot, sourceLang) : undefined;
  const events = new EventStream();
  const files = watchCatalogs(locate(catalogs), events, typesFile);
  Object.assign(globalThis, { [LIVE_READER]: (name: string) => files.answer(name) });
  const own = typeof proxy === 'string' ? (readConfigFile(locate(proxy)) as ProxyConfig) : proxy;
  return withHandlers(own, {
    [LIVE_EVENTS_URL]: (_, response) => events.add(response, files.problems()),
    [jsonFilesAt(url)]: serveFiles(files, url),
  });
}

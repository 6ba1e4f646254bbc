import {
  InjectionToken,
  PLATFORM_ID,
  type Provider,
  TransferState,
  inject,
  makeStateKey,
} from '@angular/core';
import { type Observable, defer } from 'rxjs';
import { retryImport } from './retry-import';
import { TranslateLoader, type TranslateLoaderContext } from './translate-loader';

/** Imports the catalog with a name such as `de`, or `cart/de` for a scope: its content or its URL. */
export type TranslateImport = (name: string) => PromiseLike<{ default: object | string }>;

const SERVER_IMPORT = /* @__PURE__ */ new InjectionToken<TranslateImport>('TranslateServerImport');

/** What esbuild and webpack say of a name that matches no file. */
const NOT_BUNDLED = /^(Module not found in bundle|Cannot find module '\.)/;

/** `retry` goes by the status. */
function failure(message: string, status: number, cause?: unknown): Error {
  return Object.assign(new Error(message, { cause }), { status });
}

async function importDefault(load: TranslateImport, name: string): Promise<object | string> {
  try {
    return (await load(name)).default;
  } catch (error) {
    if (error instanceof Error && NOT_BUNDLED.test(error.message))
      throw failure(`The build has no catalog "${name}".`, 404, error);
    return (await retryImport<{ default: object | string }>(error)).default;
  }
}

async function fetchCatalog(url: string): Promise<object> {
  const response = await fetch(url);
  if (!response.ok) throw failure(`${url} answered ${response.status}.`, response.status);
  const text = await response.text();
  try {
    return JSON.parse(text) as object;
  } catch (cause) {
    throw failure(`${url} is not JSON.`, response.status, cause);
  }
}

class TranslateImportLoader implements TranslateLoader {
  readonly #load: TranslateImport;
  readonly #isServer = inject(PLATFORM_ID) === 'server';
  // `self`, as a child's own loader must not be given the root's catalogs.
  readonly #onServer = inject(SERVER_IMPORT, { optional: true, self: true });
  readonly #state = inject(TransferState);
  readonly #isRoot = !inject(TranslateLoader, { optional: true, skipSelf: true });

  constructor(load: TranslateImport) {
    this.#load = load;
  }

  getTranslation(lang: string, context?: TranslateLoaderContext): Observable<object> {
    return defer(() => this.#read(context?.scope ? `${context.scope}/${lang}` : lang, context));
  }

  async #read(name: string, context?: TranslateLoaderContext): Promise<object> {
    // With the URL in the page, hydration need not wait for the module that holds it.
    const key = makeStateKey<string | null>(`phrasebook:url:${name}`);
    const known = this.#isRoot && this.#state.get(key, null);
    const found = known || (await importDefault(this.#load, name));
    if (typeof found !== 'string') return found;
    if (!this.#isServer) return fetchCatalog(found);
    if (!this.#onServer)
      throw failure(`To read "${name}" on a server, add provideTranslateServerImport().`, 400);
    this.#state.set(key, found);
    context?.preload?.(found);
    return (await importDefault(this.#onServer, name)) as object;
  }
}

/**
 * Builds the `loader` of a configuration from a folder that the bundler ships. Return the
 * `import()` as it is. If it gives a URL, the browser fetches that.
 *
 * ```ts
 * provideTranslateImportLoader((name) => import(`../i18n/${name}.json`));
 * ```
 */
export function provideTranslateImportLoader(load: TranslateImport): Provider {
  return { provide: TranslateLoader, useFactory: () => new TranslateImportLoader(load) };
}

/**
 * Gives a server the content of the catalogs that `provideTranslateImportLoader` imports as URLs.
 * It goes into the server's providers.
 *
 * ```ts
 * provideTranslateServerImport((name) => import(`../i18n/${name}.json`));
 * ```
 */
export function provideTranslateServerImport(load: TranslateImport): Provider {
  return { provide: SERVER_IMPORT, useValue: load };
}

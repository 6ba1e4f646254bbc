import { InjectionToken, PLATFORM_ID, TransferState, inject, makeStateKey } from '@angular/core';
import { type Observable, defer } from 'rxjs';
import { retryImport } from './retry-import';
import { TranslateLoader, type TranslateLoaderContext } from './translate-loader';
import { unwrapModule } from './unwrap-module';

/**
 * Imports the catalog with a name such as `de`, or `cart/de` for a scope. The module's default
 * export is the catalog, or its URL.
 */
export type TranslateImport = (name: string) => PromiseLike<object>;

/** How a server imports the content of the catalogs that the browser imports as URLs. */
export const SERVER_IMPORT = /* @__PURE__ */ new InjectionToken<TranslateImport>(
  'TranslateServerImport',
);

/** What esbuild and webpack say of a name that matches no file. */
const NOT_BUNDLED = /^(Module not found in bundle|Cannot find module '\.)/;

/** `retry` goes by the status. */
function failure(message: string, status: number, cause?: unknown): Error {
  return Object.assign(new Error(message, { cause }), { status });
}

/** A test may write a module by hand, as `{ default: catalog }`. */
function contentOf(loaded: object): object | string {
  const isByHand = Object.keys(Object(loaded)).join() === 'default';
  return isByHand ? (loaded as { default: object | string }).default : unwrapModule(loaded);
}

async function importDefault(load: TranslateImport, name: string): Promise<object | string> {
  try {
    return contentOf(await load(name));
  } catch (error) {
    if (error instanceof Error && NOT_BUNDLED.test(error.message))
      throw failure(`The build has no catalog "${name}".`, 404, error);
    return contentOf(await retryImport<object>(error));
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

/** Loads the catalogs of a folder that the bundler ships. Create it in an injection context. */
export class TranslateImportLoader implements TranslateLoader {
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
      throw failure(
        `To read "${name}" on a server, add provideTranslateServerImport() from ngx-phrasebook/ssr.`,
        400,
      );
    this.#state.set(key, found);
    context?.addPreloadHint?.(found);
    return (await importDefault(this.#onServer, name)) as object;
  }
}

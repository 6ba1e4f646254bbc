import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Provider, REQUEST, inject, isDevMode } from '@angular/core';
import { TRANSLATE_FILE_READER, type TranslateFileReader } from 'ngx-phrasebook/http';
import { CatalogFolder } from './catalog-folder';

/** The options of `provideTranslateFiles`. */
export interface TranslateFilesOptions {
  /** What is served at the base href: absolute, or from the server bundle. Default: `../browser`. */
  folder?: string;
  /** Paths below the base href that are requested all the same, such as `api/i18n/`. */
  except?: readonly string[];
}

function bundleFolder(): string {
  const { url } = import.meta;
  return url?.startsWith('file:') ? dirname(fileURLToPath(url)) : process.cwd();
}

/**
 * Makes the app's HTTP loaders read their files from the server's disk, each once per process.
 * Where the folder does not exist, as under `ng serve` and in prerendering, they make requests.
 *
 * ```ts
 * // app.config.server.ts
 * const serverConfig: ApplicationConfig = { providers: [provideTranslateFiles()] };
 * ```
 */
export function provideTranslateFiles(options: TranslateFilesOptions = {}): Provider {
  const path = resolve(bundleFolder(), options.folder ?? '../browser');
  const folder = CatalogFolder.open(path);
  const except = (options.except ?? []).map((start) => start.replace(/^\.?\//, ''));
  const read: TranslateFileReader = (file, fresh) =>
    except.some((start) => file.startsWith(start)) ? undefined : folder?.read(file, fresh);
  let warned = false;

  return {
    provide: TRANSLATE_FILE_READER,
    useFactory: () => {
      // Prerendering has no request.
      if (!folder && !warned && !isDevMode() && inject(REQUEST, { optional: true })) {
        warned = true;
        console.warn(
          `provideTranslateFiles: ${path} is not a folder, so catalogs are requested over HTTP. Set "folder" to the build's browser files.`,
        );
      }
      return read;
    },
  };
}

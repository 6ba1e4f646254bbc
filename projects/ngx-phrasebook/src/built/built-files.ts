import { mergeCatalogs } from '../catalog/merge';
import type { TranslationObject } from '../catalog/types';
import { remember } from '../state/remember';
import { type BuiltCatalogs, type BuiltFile, SHELL } from './built-catalogs';

async function fetchFile(url: string, init?: RequestInit): Promise<BuiltFile> {
  const response = await fetch(url, init);
  // A static host answers a missing file with its page.
  const file = response.ok && ((await response.json().catch(() => null)) as BuiltFile | null);
  if (file && file.texts) return file;
  const { status, headers } = response;
  const reason = response.ok ? 'is not a catalog' : `answered ${status}`;
  // A body that was cut off may arrive whole the next time.
  const isPage = headers.get('Content-Type')?.includes('html');
  throw Object.assign(new Error(`${url} ${reason}.`), {
    status: response.ok && !isPage ? 0 : status,
    headers,
  });
}

/** The files of one app's built catalogs. */
export class BuiltFiles {
  readonly #built: BuiltCatalogs;
  readonly #wanted = new Set([SHELL]);
  readonly #files = new Map<string, Promise<BuiltFile>>();
  /** The languages whose parts are on their way. */
  readonly #reading = new Set<string>();
  /** A deployment has removed this build's parts. */
  #isOutdated = false;

  constructor(built: BuiltCatalogs) {
    this.#built = built;
  }

  /** Grows when more parts are wanted. */
  get size(): number {
    return this.#wanted.size;
  }

  want(parts: readonly number[]): void {
    for (const part of parts) this.#wanted.add(part);
    // A read in flight would ask for them a round trip later. It also reports a failure.
    for (const lang of this.#reading) this.#parts(lang).catch(() => undefined);
  }

  urls(lang: string): string[] {
    const { url, langs } = this.#built;
    const folder = encodeURIComponent(langs[lang].folder);
    return Array.from(this.#wanted, (part) => `${url}${folder}/${part}.json`);
  }

  /** The parts that are wanted, also those that are asked for in the meantime. */
  async read(lang: string): Promise<BuiltFile[]> {
    const { server } = this.#built;
    if (server) {
      const file = (await server(lang)) as BuiltFile & { default?: BuiltFile };
      return [file.default ?? file];
    }
    if (this.#isOutdated) return [await this.#whole(lang)];
    try {
      this.#reading.add(lang);
      const files = await this.#parts(lang).finally(() => this.#reading.delete(lang));
      return files.length === this.size ? files : await this.read(lang);
    } catch (error) {
      const { status } = error as { status?: number };
      if (!status || ![200, 403, 404, 410].includes(status)) throw error;
      this.#isOutdated = true;
      return this.read(lang);
    }
  }

  #parts(lang: string): Promise<BuiltFile[]> {
    return Promise.all(this.urls(lang).map((url) => this.#fetch(url)));
  }

  /** Its name is the same in every build, so no cache may answer unasked. */
  #whole(lang: string): Promise<BuiltFile> {
    const { url, langs } = this.#built;
    const [name, since] = [lang, langs[lang].folder].map(encodeURIComponent);
    return this.#fetch(`${url}${name}.json?after=${since}`, { cache: 'no-cache' });
  }

  #fetch(url: string, init?: RequestInit): Promise<BuiltFile> {
    return remember(this.#files, url, () =>
      fetchFile(url, init).catch((error: unknown) => {
        this.#files.delete(url);
        throw error;
      }),
    );
  }
}

/** One language's texts in these files. */
export function textsOf(files: readonly BuiltFile[], lang: string): TranslationObject {
  const catalogs = files.map(({ texts }) => texts[lang]).filter((each) => !!each);
  return catalogs.length === 1 ? catalogs[0] : mergeCatalogs(...catalogs);
}

import { PendingTasks, inject } from '@angular/core';
import { type Observable, defer, finalize } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslateLoaderContext } from '../plugins/translate-loader';
import type { BuiltLoader } from '../state/source';
import type { BuiltCatalogs, BuiltFile } from './built-catalogs';
import { fetchFile, isGone } from './fetch-file';

/** Knows where the built files are, and loads a whole language as any loader would. Create it in an injection context. */
export class BuiltFiles implements BuiltLoader {
  readonly #built: BuiltCatalogs;
  readonly #usesStarts: boolean;
  readonly #tasks = inject(PendingTasks);
  /** On a server: for each language, the function that puts a preload hint into the page. */
  readonly #hints = new Map<string, TranslateLoaderContext['addPreloadHint']>();

  /** @param usesStarts `false` where an interceptor has to be given whole catalogs. */
  constructor(built: BuiltCatalogs, usesStarts: boolean) {
    this.#built = built;
    this.#usesStarts = usesStarts;
  }

  has(lang: string): boolean {
    return Object.hasOwn(this.#built.langs, lang);
  }

  offersStart(lang: string): boolean {
    // A server has its catalogs at hand, so a first step would gain nothing there.
    return this.#usesStarts && !this.#built.server && this.has(lang);
  }

  /** The languages whose texts the parts of this one hold. */
  chainOf(lang: string): readonly string[] {
    return this.has(lang) ? this.#built.langs[lang].chain : [];
  }

  /** Whether a language's parts hold texts of its own, and not only what fills its gaps. */
  isSplit(): boolean {
    return this.#built.isSplit;
  }

  urlOf(lang: string, part: number | 'all'): string {
    const { url, langs } = this.#built;
    return `${url}${encodeURIComponent(langs[lang].folder)}/${part}.json`;
  }

  getTranslation(lang: string, context?: TranslateLoaderContext): Observable<TranslationObject> {
    this.#hints.set(lang, context?.addPreloadHint);
    const whole = defer(async () => (await this.#readWhole(lang)).texts[lang] ?? {});
    if (!this.#built.server) return whole;
    // A server's render waited for the app's `HttpClient`, and must now wait for the `import()`.
    return defer(() => whole.pipe(finalize(this.#tasks.add())));
  }

  /** On a server: names the files that the browser will fetch first for a page with these parts. */
  hint(lang: string, parts: readonly number[]): void {
    const addPreloadHint = this.#hints.get(lang);
    if (!addPreloadHint) return;
    const hasOwnStart = this.#usesStarts && this.isSplit();
    const fillsGaps = this.#usesStarts && this.chainOf(lang).length > 1;
    if (!hasOwnStart) addPreloadHint(this.urlOf(lang, 'all'));
    if (hasOwnStart || fillsGaps) for (const part of parts) addPreloadHint(this.urlOf(lang, part));
  }

  async #readWhole(lang: string): Promise<BuiltFile> {
    const { server, url, langs } = this.#built;
    if (server) {
      const module = (await server(lang)) as BuiltFile & { default?: BuiltFile };
      return module.default ?? module;
    }
    try {
      return await fetchFile(this.urlOf(lang, 'all'));
    } catch (error) {
      if (!isGone(error)) throw error;
      // A deployment has removed this build's folder. This copy has the same name in every build,
      // so no cache may answer for it unasked.
      const [name, since] = [lang, langs[lang].folder].map(encodeURIComponent);
      return fetchFile(`${url}${name}.json?after=${since}`, { cache: 'no-cache' });
    }
  }
}

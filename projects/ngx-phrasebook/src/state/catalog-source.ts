import { Subscription } from 'rxjs';
import { assertGroup } from '../catalog/shape';
import type { TranslationObject } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import { TranslationLoadError } from '../plugins/translation-load-error';
import { Catalog } from './catalog';
import type { LanguageState } from './language-state';
import { requestCatalog } from './request-catalog';

/** The catalogs that one loader supplies, by language. */
export class CatalogSource {
  readonly catalogs = new Map<string, Catalog>();
  /** How many live children hold this source. */
  holders = 0;

  readonly #state: LanguageState;

  /** @param prefix What a scope's keys begin with, dot included. */
  constructor(
    state: LanguageState,
    public loader: TranslateLoader,
    readonly compiler: TranslateCompiler,
    readonly scope?: string,
    readonly prefix = '',
  ) {
    this.#state = state;
  }

  catalog(lang: string): Catalog {
    let catalog = this.catalogs.get(lang);
    if (!catalog) this.catalogs.set(lang, (catalog = new Catalog()));
    return catalog;
  }

  /** Call within `state.write`. Does nothing for a language that is there or on its way. */
  load(lang: string, force?: boolean): void {
    const state = this.#state;
    const catalog = this.catalog(lang);
    if (!state.live.has(this) || (!force && (catalog.loaded || catalog.loading))) return;
    const { scope } = this;
    catalog.cancel();
    // Earlier edits become part of the old texts, which the new file replaces.
    if (force && catalog.loaded) catalog.replace(catalog.content);
    catalog.error = undefined;
    catalog.loading = catalog.tried = true;
    state.report({ type: 'loadStarted', lang, scope });
    requestCatalog(
      (catalog.request = new Subscription()),
      () => {
        if (!lang) throw new TypeError('The language is empty or undefined.');
        return scope
          ? this.loader.getTranslation(lang, { scope })
          : this.loader.getTranslation(lang);
      },
      state.config,
      (value) => {
        assertGroup(value);
        const compiled = this.compiler.compileTranslations(value, lang) as TranslationObject;
        state.write(() => {
          if (catalog.loaded) state.reportEdit(this, lang);
          if (catalog.loading) state.report({ type: 'loadSucceeded', lang, scope });
          catalog.setBase(compiled);
          catalog.loading = false;
          if (this === state.root) state.addLangs([lang]);
          state.invalidate();
        });
      },
      (cause) =>
        state.write(() => {
          const error =
            cause instanceof TranslationLoadError
              ? cause
              : new TranslationLoadError(lang, scope, cause);
          catalog.error = error;
          catalog.loading = false;
          state.report({ type: 'loadFailed', lang, scope, error });
        }),
    );
  }

  /** Ends the loads in flight, so that they start anew when next needed. */
  cancel(): void {
    for (const catalog of this.catalogs.values()) {
      if (catalog.loading) catalog.tried = catalog.loaded;
      catalog.cancel();
    }
  }
}

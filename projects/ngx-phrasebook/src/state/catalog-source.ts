import { type Observable, Subscription } from 'rxjs';
import type { TranslationObject } from '../catalog/types';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader, TranslateLoaderContext } from '../plugins/translate-loader';
import { TranslationLoadError } from '../plugins/translation-load-error';
import { Catalog, PATIENCE } from './catalog';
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
    readonly id?: string,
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

  /**
   * Call within `state.write`. Unless `mode` is `again`, it does nothing for a language that is
   * there or on its way. Nobody is shown a load `ahead` of need, until it is asked for.
   */
  load(lang: string, mode?: 'again' | 'ahead'): void {
    const state = this.#state;
    const catalog = this.catalog(lang);
    if (!state.live.has(this)) return;
    catalog.tried ||= mode !== 'ahead';
    if (mode !== 'again' && (catalog.loaded || catalog.loading)) return;
    catalog.cancel();
    // Earlier edits become part of the old texts, which the new file replaces.
    if (catalog.loaded) catalog.replace(catalog.content);
    catalog.error = undefined;
    catalog.overdue = false;
    catalog.loading = true;
    state.report({ type: 'loadStarted', lang, scope: this.scope });
    this.#receive(catalog, lang);
  }

  /** Ends the loads in flight, so that they start anew when next needed. */
  cancel(): void {
    for (const catalog of this.catalogs.values()) {
      if (catalog.loading) catalog.tried = catalog.loaded;
      catalog.cancel();
    }
  }

  #request(lang: string): Observable<object> {
    const { scope, id } = this;
    const { config, hooks } = this.#state;
    const next = (more?: TranslateLoaderContext): Observable<object> =>
      requestCatalog(() => {
        if (!lang) throw new TypeError('The language is empty or undefined.');
        return scope || more
          ? this.loader.getTranslation(lang, { scope, ...more })
          : this.loader.getTranslation(lang);
      }, config);
    return hooks.intercept?.({ lang, scope, id }, next) ?? next();
  }

  #receive(catalog: Catalog, lang: string): void {
    const state = this.#state;
    const { scope } = this;
    const request = (catalog.request = new Subscription());
    const clock = new Subscription();
    request.add(clock);
    const fail = (cause: unknown): void =>
      state.write(() => {
        if (request.closed) return;
        const error =
          cause instanceof TranslationLoadError
            ? cause
            : new TranslationLoadError(lang, scope, cause);
        catalog.cancel();
        catalog.error = error;
        if (catalog.tried) state.loadError.set(error);
        state.report({ type: 'loadFailed', lang, scope, error });
      });
    const accept = (value: object): void => {
      const compiled = this.compiler.compileTranslations(value as TranslationObject, lang);
      clock.unsubscribe();
      state.write(() => {
        if (catalog.loaded) state.reportEdit(this, lang);
        if (catalog.loading) state.report({ type: 'loadSucceeded', lang, scope });
        catalog.setBase(compiled as TranslationObject);
        catalog.loading = false;
        if (this === state.root) state.addLangs([lang]);
        state.invalidate();
      });
    };
    const guard = (run: () => void): void => {
      try {
        if (!request.closed) run();
      } catch (cause) {
        fail(cause);
      }
    };
    guard(() =>
      request.add(
        this.#request(lang).subscribe({
          next: (value) => guard(() => accept(value)),
          error: fail,
          complete: () => clock.closed || fail(new Error('The load ended without a catalog.')),
        }),
      ),
    );
    if (clock.closed) return;
    clock.add(
      state.hooks.later(PATIENCE, () =>
        state.write(() => {
          catalog.overdue = true;
          state.touch();
        }),
      ),
    );
  }
}

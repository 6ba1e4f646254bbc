import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import { CatalogSource } from './catalog-source';
import type { LanguageState } from './language-state';
import { isFinal } from './request-catalog';
import type { Translator } from './translator';

/** The name of a scope, which is also the prefix of its keys unless it has an alias. */
export type TranslateScope = string | { readonly name: string; readonly alias?: string };

/** A scope is mounted once and stays, so that a second visit costs no request. */
export function mountScope(
  { state, sources, plugins }: Translator,
  scope: TranslateScope,
  loader?: TranslateLoader,
  compiler: TranslateCompiler = plugins.compiler,
): CatalogSource {
  const { name, alias = name } = typeof scope === 'string' ? { name: scope } : scope;
  const prefix = `${alias}.`;
  const known = [...state.shared].find((each) => each.scope === name && each.prefix === prefix);
  if (known) {
    // It was named before the library that brings its catalogs had loaded.
    if (loader && known.loader === state.root.loader && loader !== known.loader) {
      known.cancel();
      known.loader = loader;
      for (const catalog of known.catalogs.values()) catalog.tried = catalog.loaded;
    }
    return known;
  }
  const source = new CatalogSource(
    state,
    loader ?? sources[0].loader,
    compiler,
    name,
    name,
    prefix,
  );
  state.shared.add(source);
  // Keys that were missing, or that only a fallback had, may now be found.
  state.write(() => state.invalidate());
  return source;
}

/** Call within `state.write`. Once nothing holds a source, a switch no longer waits for it. */
export function release(state: LanguageState, source: CatalogSource): void {
  if (--source.holders) return;
  source.cancel();
  state.live.delete(source);
  // The next visit may find the server well again.
  for (const catalog of source.catalogs.values()) {
    if (catalog.error && !isFinal(catalog.error)) catalog.tried = catalog.loaded;
  }
  // A cached text would keep a scope that is still read from waking again.
  if (source.scope || state.shared.delete(source)) state.invalidate();
  state.touch();
}

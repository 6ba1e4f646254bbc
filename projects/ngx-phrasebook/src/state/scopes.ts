import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import { ScopeSource, scopesIn } from './scope-source';
import type { Source, Supplier } from './source';
import type { Translator } from './translator';

/** The name of a scope, which is also the prefix of its keys unless it has an alias. */
export type TranslateScope = string | { readonly name: string; readonly alias?: string };

/** A loader that a child brings for its scope. */
export interface OwnLoader {
  readonly loader: TranslateLoader;
  /** The same for each instance of a component, though their loaders are different objects. */
  readonly declaration: object;
}

export interface MountedScope {
  readonly source: ScopeSource;
  /** Call it when the child that mounted the scope is gone. */
  readonly withdraw?: () => void;
}

/** Mounts a scope unless it is there. */
export function mountScope(
  { engine, path }: Translator,
  scope: TranslateScope,
  { compiler, intercept }: { compiler: TranslateCompiler } & Pick<Supplier, 'intercept'>,
  own?: OwnLoader,
): MountedScope {
  const { name, alias = name } = typeof scope === 'string' ? { name: scope } : scope;
  const prefix = `${alias}.`;
  const all = engine.sources();
  // A child without a loader means the scope that a library or an ancestor has brought, if any.
  const brought = scopesIn(path.shared(all), name, prefix).find((each) => each.hasOwnLoader);
  if (brought && !own) return { source: brought };

  const origin = own?.declaration ?? path.own[0];
  const { loader } = own ?? path.own[0].supplier();
  const mounted = scopesIn(all, name, prefix);
  let source = mounted.find(
    (each) => each.origin === origin || (own && each.supplier().loader === loader),
  );
  if (!source) {
    const options = { id: name, scope: name, prefix, loader, compiler, shared: true };
    source = new ScopeSource(engine, options, origin, !!own);
    // When the app named the scope before the library that brings it had loaded, the library's
    // catalogs must still be searched first.
    const named: Source[] = own ? mounted.filter((each) => !each.hasOwnLoader) : [];
    engine.setSources([...all.filter((each) => !named.includes(each)), source, ...named]);
  }
  return { source, withdraw: source.offer({ loader, intercept }) };
}

/** Keeps a scope live for a part of a template. Gives the function that lets go. */
export function holdScope(translator: Translator, scope: TranslateScope): () => void {
  const { engine, path, plugins } = translator;
  translator.firstLoads.begin();
  // A name alone also finds a scope that was mounted under an alias.
  const [known] = typeof scope === 'string' ? scopesIn(path.shared(engine.sources()), scope) : [];
  const { source, withdraw }: MountedScope = known
    ? { source: known }
    : mountScope(translator, scope, plugins);
  const release = source.hold();
  return () => {
    release();
    withdraw?.();
  };
}

/** The order in which a child looks in shared sources: its own scopes hide their namesakes. */
export function preferring(scopes: readonly ScopeSource[], shared: readonly Source[]): Source[] {
  const hidden = scopes.filter((each) => each.hasOwnLoader).map((each) => each.prefix);
  return [...new Set([...scopes, ...shared.filter((each) => !hidden.includes(each.prefix))])];
}

import { type Observable, catchError, throwError } from 'rxjs';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import { type ChildSource, createChildSource } from './child-source';
import type { Engine } from './engine';
import { load } from './load';
import type { Source, SourceOptions, Supplier } from './source';
import type { Translator } from './translator';

/** The name of a scope, which is also the prefix of its keys unless it has an alias. */
export type TranslateScope = string | { readonly name: string; readonly alias?: string };

/** A loader that a child brings for its scope. */
export interface OwnLoader {
  readonly loader: TranslateLoader;
  /** The same for each instance of a component, though their loaders are different objects. */
  readonly declaration: object;
}

/** A loader may outlive its injector. Where it cannot, the root's steps in. */
function outliving(loader: TranslateLoader, root: Source): TranslateLoader {
  return {
    getTranslation: (...args): Observable<object> =>
      load(() => loader.getTranslation(...args)).pipe(
        catchError((error?: Error) =>
          /NG0205/.test(`${error?.message}`)
            ? root.options().loader.getTranslation(...args)
            : throwError(() => error),
        ),
      ),
  };
}

/** A scope stays mounted when its children are gone, so that a second visit costs no request. */
export interface Scope extends ChildSource {
  /** The declaration of its own loader, or the source whose loader it inherits. */
  readonly origin: object;
  readonly hasOwnLoader: boolean;
  /** Whether a child that is alive supplies it. */
  isSupplied(): boolean;
  /** Gives the function that withdraws the offer. */
  offer(supplier: Supplier): () => void;
}

function scopesIn(sources: readonly Source[], scope?: string, prefix?: string): Scope[] {
  return sources.filter((each): each is Scope => {
    const options = each.options();
    return options.scope === scope && (!prefix || options.prefix === prefix);
  });
}

function createScope(
  engine: Engine,
  options: SourceOptions,
  origin: object,
  hasOwnLoader: boolean,
): Scope {
  const source = createChildSource(engine, options);
  const offers = new Set<Supplier>();

  const choose = (otherwise: Supplier): void => {
    const [supplier = otherwise] = offers;
    source.supply(supplier);
    // What is left of other children with this name must not shadow one that is alive.
    const namesakes = scopesIn(engine.sources(), options.scope, options.prefix);
    if (namesakes.some((each) => each.isSupplied() && each.hasOwnLoader)) {
      for (const each of namesakes) if (!each.isSupplied()) each.unmount();
    }
  };

  return {
    ...source,
    origin,
    hasOwnLoader,
    isSupplied: () => offers.size > 0,
    offer(supplier) {
      offers.add(supplier);
      choose(supplier);
      return () => {
        const { root } = engine;
        offers.delete(supplier);
        choose({ loader: outliving(supplier.loader, root), intercept: root.options().intercept });
      };
    },
  };
}

/** Mounts a scope unless it is there. Gives it, and the function to call when its child is gone. */
export function mountScope(
  { engine, path }: Translator,
  scope: TranslateScope,
  plugins: { compiler: TranslateCompiler } & Pick<Supplier, 'intercept'>,
  own?: OwnLoader,
): [scope: Scope, withdraw?: () => void] {
  const { name, alias = name } = typeof scope === 'string' ? { name: scope } : scope;
  const prefix = `${alias}.`;
  const all = engine.sources();
  // Without a loader, it means the scope that a library or an ancestor has brought.
  const brought = scopesIn(path.shared(all), name, prefix).find((each) => each.hasOwnLoader);
  if (brought && !own) return [brought];

  const origin = own?.declaration ?? path.own[0];
  const { compiler, intercept } = plugins;
  const { loader } = own ?? path.own[0].options();
  const mounted = scopesIn(all, name, prefix);
  let source = mounted.find(
    (each) => each.origin === origin || (own && each.options().loader === loader),
  );
  if (!source) {
    const options = { id: name, scope: name, prefix, loader, compiler, shared: true };
    source = createScope(engine, options, origin, !!own);
    // The app may have named it before the library that brings its catalogs had loaded.
    const named: Source[] = own ? mounted.filter((each) => !each.hasOwnLoader) : [];
    engine.arrange([...all.filter((each) => !named.includes(each)), source, ...named]);
  }
  return [source, source.offer({ loader, intercept })];
}

/** Keeps a scope live for a part of a template. Gives the function that lets go. */
export function holdScope(translator: Translator, scope: TranslateScope): () => void {
  const { engine, path, plugins, start } = translator;
  start.now();
  // A name alone also finds a scope that was mounted under an alias.
  const [known] = typeof scope === 'string' ? scopesIn(path.shared(engine.sources()), scope) : [];
  const [source, withdraw] = known ? [known] : mountScope(translator, scope, plugins);
  const release = source.hold();
  return () => {
    release();
    withdraw?.();
  };
}

/** The order in which a child looks in shared sources: its own scopes hide their namesakes. */
export function preferring(scopes: readonly Scope[], shared: readonly Source[]): Source[] {
  const hidden = scopes.filter((each) => each.hasOwnLoader).map((each) => each.options().prefix);
  return [
    ...new Set([...scopes, ...shared.filter(({ options }) => !hidden.includes(options().prefix))]),
  ];
}

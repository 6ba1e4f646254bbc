import { type Observable, catchError, throwError } from 'rxjs';
import type { TranslateCompiler } from '../plugins/translate-compiler';
import type { TranslateLoader } from '../plugins/translate-loader';
import { ChildSource } from './child-source';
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
            ? root.options.loader.getTranslation(...args)
            : throwError(() => error),
        ),
      ),
  };
}

/** A scope stays mounted when its children are gone, so that a second visit costs no request. */
export class Scope extends ChildSource {
  /** The suppliers of the children that are alive. */
  readonly #offers = new Set<Supplier>();

  /** @param origin The declaration of its own loader, or the source whose loader it inherits. */
  constructor(
    engine: Engine,
    options: SourceOptions,
    readonly origin: object,
    readonly hasOwnLoader: boolean,
  ) {
    super(engine, options);
  }

  /** Gives the function that withdraws the offer. */
  offer(supplier: Supplier): () => void {
    this.#offers.add(supplier);
    this.#choose(supplier);
    return () => {
      const { root } = this.engine;
      this.#offers.delete(supplier);
      this.#choose({ loader: outliving(supplier.loader, root), intercept: root.options.intercept });
    };
  }

  #choose(otherwise: Supplier): void {
    const [supplier = otherwise] = this.#offers;
    this.supply(supplier);
    // What is left of other children with this name must not shadow one that is alive.
    const namesakes = scopesIn(this.engine.sources, this.options);
    if (namesakes.some((each) => each.#offers.size && each.hasOwnLoader)) {
      for (const each of namesakes) if (!each.#offers.size) each.unmount();
    }
  }
}

function scopesIn(sources: readonly Source[], like: Partial<SourceOptions>): Scope[] {
  return sources.filter(
    (each): each is Scope =>
      each instanceof Scope &&
      each.options.scope === like.scope &&
      each.options.prefix === (like.prefix ?? each.options.prefix),
  );
}

/** Mounts a scope unless it is there. Gives it, and the function to call when its child is gone. */
export function mountScope(
  { engine, path }: Translator,
  scope: TranslateScope,
  plugins: { compiler: TranslateCompiler } & Pick<Supplier, 'intercept'>,
  own?: OwnLoader,
): [scope: Scope, withdraw?: () => void] {
  const { name, alias = name } = typeof scope === 'string' ? { name: scope } : scope;
  const names = { id: name, scope: name, prefix: `${alias}.` };
  // Without a loader, it means the scope that a library or an ancestor has brought.
  const brought = scopesIn(path.shared(engine.sources), names).find((each) => each.hasOwnLoader);
  if (brought && !own) return [brought];

  const origin = own?.declaration ?? path.own[0];
  const { compiler, intercept } = plugins;
  const { loader } = own ?? path.own[0].options;
  const mounted = scopesIn(engine.sources, names);
  let source = mounted.find(
    (each) => each.origin === origin || (own && each.options.loader === loader),
  );
  if (!source) {
    source = new Scope(engine, { ...names, loader, compiler, shared: true }, origin, !!own);
    // The app may have named it before the library that brings its catalogs had loaded.
    const named: Source[] = own ? mounted.filter((each) => !each.hasOwnLoader) : [];
    engine.arrange([...engine.sources.filter((each) => !named.includes(each)), source, ...named]);
  }
  return [source, source.offer({ loader, intercept })];
}

/** Keeps a scope live for a part of a template. Gives the function that lets go. */
export function holdScope(translator: Translator, scope: TranslateScope): () => void {
  const { engine, path, plugins } = translator;
  // A name alone also finds a scope that was mounted under an alias.
  const [known] = typeof scope === 'string' ? scopesIn(path.shared(engine.sources), { scope }) : [];
  const [source, withdraw] = known ? [known] : mountScope(translator, scope, plugins);
  const release = source.hold();
  return () => {
    release();
    withdraw?.();
  };
}

/** The order in which a child looks in shared sources: its own scopes hide their namesakes. */
export function preferring(scopes: readonly Scope[], shared: readonly Source[]): Source[] {
  const hidden = scopes.filter((each) => each.hasOwnLoader).map((each) => each.options.prefix);
  return [
    ...new Set([...scopes, ...shared.filter(({ options }) => !hidden.includes(options.prefix))]),
  ];
}

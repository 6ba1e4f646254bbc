import { type Observable, catchError, throwError } from 'rxjs';
import type { TranslateLoader } from '../plugins/translate-loader';
import { ChildSource } from './child-source';
import type { Engine } from './engine';
import { load } from './load';
import type { Source, SourceOptions, Supplier } from './source';

/** The code of NG0205, Angular's error for an injector that is used after it was destroyed. */
const INJECTOR_DESTROYED = 205;

function needsItsInjector(error: unknown): boolean {
  const { code, cause } = (error ?? {}) as { code?: number; cause?: { code?: number } };
  // Angular negates a code that has a page in its guide. Our HTTP loader wraps what it catches.
  return [code, cause?.code].some((each) => Math.abs(each ?? 0) === INJECTOR_DESTROYED);
}

/**
 * A scope is still loaded after its last child is gone, and most loaders go on working then. One
 * that needs its destroyed injector, as an `HttpClient` provided beside it does, gives way to the root's.
 */
function afterItsInjector(loader: TranslateLoader, root: Source): TranslateLoader {
  return {
    getTranslation: (...args): Observable<object> =>
      load(() => loader.getTranslation(...args)).pipe(
        catchError((error: unknown) =>
          needsItsInjector(error)
            ? root.supplier().loader.getTranslation(...args)
            : throwError(() => error),
        ),
      ),
  };
}

/** The scopes with a name and, if one is given, a prefix. */
export function scopesIn(
  sources: readonly Source[],
  name?: string,
  prefix?: string,
): ScopeSource[] {
  return sources
    .filter((each) => each instanceof ScopeSource)
    .filter((each) => each.scope === name && (!prefix || each.prefix === prefix));
}

/**
 * A scope's catalogs. It stays mounted when its children are gone, so that a second visit costs no
 * request. Each living child offers a loader, and the oldest offer is used.
 */
export class ScopeSource extends ChildSource {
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
    this.#chooseSupplier(supplier);
    return () => {
      const { root } = this.engine;
      this.#offers.delete(supplier);
      const loader = afterItsInjector(supplier.loader, root);
      this.#chooseSupplier({ loader, intercept: root.supplier().intercept });
    };
  }

  #chooseSupplier(withoutOffers: Supplier): void {
    const [oldest = withoutOffers] = this.#offers;
    this.setSupplier(oldest);
    // What is left of other children with this name must not shadow one that is alive.
    const namesakes = scopesIn(this.engine.sources(), this.scope, this.prefix);
    if (namesakes.some((each) => each.#offers.size && each.hasOwnLoader)) {
      for (const each of namesakes) if (!each.#offers.size) each.unmount();
    }
  }
}

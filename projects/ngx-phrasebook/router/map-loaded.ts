import {
  type Injector,
  NgModuleFactory,
  type NgModuleRef,
  type Type,
  createNgModule,
} from '@angular/core';
import { type DefaultExport, ROUTES, type Route, type Routes } from '@angular/router';
import { type Observable, firstValueFrom, isObservable } from 'rxjs';
import { MATCH_LISTENER } from './match-listener';

type Load = NonNullable<Route['loadChildren']>;
type Loaded = Exclude<Awaited<ReturnType<Load>>, Observable<unknown> | DefaultExport<unknown>>;
type Change = (routes: Routes) => Routes;

/** The routes or the NgModule that a call of `loadChildren` comes to. */
export async function unwrapLoaded(result: ReturnType<Load>): Promise<Loaded> {
  const loaded = await (isObservable(result) ? firstValueFrom(result) : result);
  return 'default' in loaded ? loaded.default : loaded;
}

/** An NgModule's routes exist only once the router has created it, which it does through this. */
class ChangingFactory extends NgModuleFactory<unknown> {
  readonly #source: Exclude<Loaded, Routes>;
  readonly #change: Change;

  constructor(source: Exclude<Loaded, Routes>, change: Change) {
    super();
    this.#source = source;
    this.#change = change;
  }

  get moduleType(): Type<unknown> {
    return typeof this.#source === 'function' ? this.#source : this.#source.moduleType;
  }

  create(parent: Injector | null): NgModuleRef<unknown> {
    const source = this.#source;
    const module =
      typeof source === 'function'
        ? createNgModule(source, parent ?? undefined)
        : source.create(parent);
    // The outer list belongs to this injector alone, and the router reads the same one next.
    const lists = module.injector.get(ROUTES, [], { self: true, optional: true });
    lists.splice(0, lists.length, this.#change(lists.flat()));
    // The router has told of the end of this load already, when the routes were not there yet.
    module.injector.get(MATCH_LISTENER, null)?.onLoad();
    return module;
  }
}

/** A loader whose routes pass through `change`. */
export function mapLoaded(load: Load, change: Change): Route['loadChildren'] {
  const mapped: Load = async () => {
    const loaded = await unwrapLoaded(load());
    return Array.isArray(loaded) ? change(loaded) : new ChangingFactory(loaded, change);
  };
  // Angular keeps a server's preload hints on the function.
  return Object.assign(mapped, load);
}

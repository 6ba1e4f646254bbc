import type TS from 'typescript';
import { ts } from '@phrasebook/tooling/sources';
import type { AppCode } from '../optimize/app-code';
import { lazyRoutes } from './lazy-routes';
import { itemsOf, stringOf } from './syntax';

const GUARDS = ['canActivate', 'canActivateChild', 'canMatch', 'canLoad'];

/** What the code tells of the app's routes. A route is named by its full path, as in `products/:id`. */
export interface Pages {
  /** The routes that show a page to anyone. */
  open: string[];
  /** The routes behind a guard, which may need a sign-in. */
  guarded: string[];
  /** The routes with children that cannot be read from the code. */
  unread: string[];
}

export function isWithin(route: string, parent: string): boolean {
  return route === parent || route.startsWith(`${parent}/`);
}

/** Walks the routes as `languageServerRoutes` does during the build. */
class PageFinder {
  /** The first route with a path decides what it is, as in the router. */
  readonly isPage = new Map<string, boolean>();
  readonly guarded = new Set<string>();
  readonly unread = new Set<string>();
  readonly #above = new Set<TS.Node>();

  constructor(private readonly code: AppCode) {}

  visit(lists: TS.Node[], parent: string, isGuarded: boolean): void {
    for (const node of lists.flatMap((list) => itemsOf(this.code, list))) {
      // A folder's route may have itself as a child.
      if (this.#above.has(node)) {
        this.unread.add(parent);
        continue;
      }
      this.#above.add(node);
      this.#visitRoute(node, parent, isGuarded);
      this.#above.delete(node);
    }
  }

  #visitRoute(node: TS.Node, parent: string, isParentGuarded: boolean): void {
    const route = this.code.properties(node);
    if (route?.has('matcher') || route?.has('outlet')) return;
    const path = stringOf(this.code, route?.get('path'));
    if (!route || path === undefined) return void this.unread.add(parent);
    if (path.includes('**')) return;

    const name = [parent, path].filter(Boolean).join('/');
    const isGuarded = isParentGuarded || this.#hasGuard(route);
    const isRedirect = route.has('redirectTo');
    const hasComponent = route.has('component') || route.has('loadComponent');
    // A guarded layout has the name of its parent, whose other children may be open.
    if (isGuarded && path && !isRedirect) return void this.guarded.add(name);
    const children = this.#childrenOf(route);
    this.visit(children, name, isGuarded);
    if (this.isPage.has(name) || !(isRedirect || hasComponent)) return;
    this.isPage.set(name, !isRedirect);
    if (isGuarded && !isRedirect) this.guarded.add(name);
  }

  #childrenOf(route: Map<string, TS.Node>): TS.Node[] {
    const loader = route.get('loadChildren');
    const children = route.get('children');
    if (loader) return lazyRoutes(this.code, loader);
    return children ? [children] : [];
  }

  #hasGuard(route: Map<string, TS.Node>): boolean {
    return GUARDS.flatMap((name) => itemsOf(this.code, route.get(name))).some(
      (guard) => !ts.isImportSpecifier(guard) || this.code.apiName(guard) !== 'translationsGuard',
    );
  }
}

export function findPages(code: AppCode, lists: TS.Node[]): Pages {
  const finder = new PageFinder(code);
  finder.visit(lists, '', false);
  const guarded = [...finder.guarded];
  const unread = [...finder.unread];
  const closed = [...guarded, ...unread.filter(Boolean)];
  const open = [...finder.isPage]
    .filter(([name, isPage]) => isPage && !closed.some((parent) => isWithin(name, parent)))
    .map(([name]) => name);
  return { open, guarded, unread };
}

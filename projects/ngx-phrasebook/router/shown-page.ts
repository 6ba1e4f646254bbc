import { DestroyRef, Injectable, inject, signal } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  NavigationEnd,
  Router,
  UrlTree,
  createUrlTreeFromSnapshot,
} from '@angular/router';
import { LanguageSite } from './language-site';
import { pathIn } from './page-alternates';
import { mainPath, renamed, treeOf } from './url-tree';

/** A page that the router has shown. */
export class Page {
  /** Made of what the router has matched, as `router.url` would have to be read back. */
  readonly url: UrlTree;
  /** Absent outside the language routes. */
  readonly lang?: string;

  constructor(
    readonly root: ActivatedRouteSnapshot,
    known: readonly string[],
  ) {
    this.url = createUrlTreeFromSnapshot(root, [], root.queryParams, root.fragment);
    const [first] = mainPath(this.url);
    this.lang = known.includes(first) ? first : undefined;
  }

  /** Whether a URL with a language, whichever that is, has this page's path. */
  hasPathOf(url: UrlTree): boolean {
    return !!this.lang && isSamePath(mainPath(url).slice(1), mainPath(this.url).slice(1));
  }

  /** Whether this is the other page, in another language. */
  isTranslationOf(other: Page): boolean {
    const { lang } = this;
    const path = lang && other.lang && lang !== other.lang && pathIn(other.root, lang);
    return !!path && isSamePath(path, mainPath(this.url).slice(1));
  }

  /**
   * Where a switch leads: this page in that language, or that language's home page if it has none.
   * @param url A URL of this page, whose query and fragment are kept.
   */
  urlIn(lang: string, url = this.url): UrlTree {
    const path = pathIn(this.root, lang);
    if (!path) return treeOf([lang]);
    return new UrlTree(renamed(url.root, [lang, ...path]), url.queryParams, url.fragment);
  }
}

function isSamePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((segment, at) => segment === b[at]);
}

/** The page that is shown now. */
@Injectable({ providedIn: 'root' })
export class ShownPage {
  readonly #router = inject(Router);
  readonly #site = inject(LanguageSite);
  readonly #navigations = signal(0);
  #page?: Page;

  constructor() {
    const subscription = this.#router.events.subscribe((event) => {
      if (event instanceof NavigationEnd) this.#navigations.update((count) => count + 1);
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** Tracked. It is the same object until the router shows another. */
  get(): Page {
    this.#navigations();
    const { root } = this.#router.routerState.snapshot;
    if (this.#page?.root !== root) this.#page = new Page(root, this.#site.now().langs);
    return this.#page;
  }
}

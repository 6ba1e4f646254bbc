import { Injectable, InjectionToken, Injector, inject } from '@angular/core';
import { PRIMARY_OUTLET, type RouterStateSnapshot, TitleStrategy } from '@angular/router';
import { type TranslateFeature, dynamicKey } from 'ngx-phrasebook';
import { RouteDescription } from './route-description';
import { RouteVisits } from './route-visits';
import { TranslateTitle } from './translate-title';

/** The options of `withTranslatedTitles`. */
export interface TranslatedTitlesOptions {
  /** Reads `description` in a route's `data` as the key of its `<meta name="description">`. */
  descriptions?: boolean;
}

const DESCRIBES = new InjectionToken<boolean>('TranslateDescriptions');

@Injectable()
class TranslatedTitleStrategy extends TitleStrategy {
  /** The router builds this strategy, and a plug-in of the service may inject the router. */
  readonly #injector = inject(Injector);
  readonly #describes = inject(DESCRIBES);

  override updateTitle(snapshot: RouterStateSnapshot): void {
    this.#injector.get(RouteVisits);
    const key = this.buildTitle(snapshot);
    const fromUrl = {};
    const data = {};
    let description: unknown;
    let route: typeof snapshot.root | undefined = snapshot.root;
    for (; route; route = route.children.find(({ outlet }) => outlet === PRIMARY_OUTLET)) {
      Object.assign(fromUrl, route.params);
      Object.assign(data, route.data);
      // Not from `params`, which the URL fills.
      if ('description' in route.data) description = route.data['description'];
    }
    // Anyone can add a matrix param to a link, so data wins, as in Angular's input binding.
    const params = { ...fromUrl, ...data };
    if (key !== undefined) this.#injector.get(TranslateTitle).set(dynamicKey(key), params);
    if (!this.#describes) return;
    const tag = this.#injector.get(RouteDescription);
    if (description && typeof description === 'string') tag.set(description, params);
    else tag.clear();
  }
}

/**
 * Reads each route's `title` as a key. The route's data and params fill its placeholders.
 *
 * ```ts
 * provideTranslateService(config, withTranslatedTitles());
 * ```
 */
export function withTranslatedTitles({
  descriptions = false,
}: TranslatedTitlesOptions = {}): TranslateFeature {
  return {
    providers: [
      { provide: TitleStrategy, useClass: TranslatedTitleStrategy },
      { provide: DESCRIBES, useValue: descriptions },
    ],
  };
}

import { Injectable, Injector, inject } from '@angular/core';
import { PRIMARY_OUTLET, type RouterStateSnapshot, TitleStrategy } from '@angular/router';
import { type TranslateFeature, dynamicKey } from 'ngx-phrasebook';
import { TranslateTitle } from './translate-title';

@Injectable()
class TranslatedTitleStrategy extends TitleStrategy {
  /** The router builds this strategy, and a plug-in of the service may inject the router. */
  readonly #injector = inject(Injector);

  override updateTitle(snapshot: RouterStateSnapshot): void {
    const key = this.buildTitle(snapshot);
    if (key === undefined) return;
    const params = {};
    let route: typeof snapshot.root | undefined = snapshot.root;
    for (; route; route = route.children.find(({ outlet }) => outlet === PRIMARY_OUTLET)) {
      Object.assign(params, route.data, route.params);
    }
    this.#injector.get(TranslateTitle).set(dynamicKey(key), params);
  }
}

/**
 * Reads each route's `title` as a key. The route's data and params fill its placeholders.
 *
 * ```ts
 * provideTranslateService(config, withTranslatedTitles());
 * ```
 */
export function withTranslatedTitles(): TranslateFeature {
  return { providers: [{ provide: TitleStrategy, useClass: TranslatedTitleStrategy }] };
}

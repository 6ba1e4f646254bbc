import { InjectionToken, type Provider, type Type } from '@angular/core';

export const LOADING_COMPONENT = new InjectionToken<Type<unknown>>('TranslateLoadingComponent');

/** What every `*translateBlock` without a `loading` template shows until its catalogs are there. */
export function provideTranslateLoadingComponent(component: Type<unknown>): Provider {
  return { provide: LOADING_COMPONENT, useValue: component };
}

import '@angular/compiler';
import { Injector, createEnvironmentInjector } from '@angular/core';

/** Runs providers in Node, without a page. */
export function createInjector(providers) {
  return createEnvironmentInjector(providers, Injector.NULL);
}

import {
  ENVIRONMENT_INITIALIZER,
  EnvironmentInjector,
  Injector,
  type Provider,
  inject,
  runInInjectionContext,
} from '@angular/core';

/** Like `provideEnvironmentInitializer`, whose result is refused in a component's providers. */
export function provideInitializer(run: () => void): Provider {
  return { provide: ENVIRONMENT_INITIALIZER, multi: true, useValue: run };
}

export function isInComponent(): boolean {
  return inject(Injector) !== inject(EnvironmentInjector);
}

/** Angular runs no initializer in a component's providers. Gives the function that does. */
export function injectComponentInitializers(): () => void {
  const injector = inject(Injector);
  const initializers = isInComponent()
    ? inject(ENVIRONMENT_INITIALIZER, { self: true, optional: true })
    : null;
  return () => initializers?.forEach((run) => runInInjectionContext(injector, run));
}

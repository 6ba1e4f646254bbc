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

/** Angular runs no initializer in a component's providers. Gives the function that does. */
export function injectComponentInitializers(): () => void {
  const injector = inject(Injector);
  const initializers =
    injector === inject(EnvironmentInjector)
      ? null
      : inject(ENVIRONMENT_INITIALIZER, { self: true, optional: true });
  return () => initializers?.forEach((run) => runInInjectionContext(injector, run));
}

import { ENVIRONMENT_INITIALIZER, type Provider } from '@angular/core';

/** Unlike `provideEnvironmentInitializer`, this is legal in a component, where it does nothing. */
export function provideInitializer(useValue: () => unknown): Provider {
  return { provide: ENVIRONMENT_INITIALIZER, multi: true, useValue };
}

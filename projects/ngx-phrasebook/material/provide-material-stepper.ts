import type { Provider } from '@angular/core';
import { MatStepperIntl } from '@angular/material/stepper';
import { bindLabels, provideIntl } from './provide-intl';

/**
 * Makes the stepper's labels follow the language. Their keys begin with `material.stepper.`.
 *
 * ```ts
 * providers: [provideMaterialStepper()]
 * ```
 */
export function provideMaterialStepper(): Provider[] {
  return provideIntl(MatStepperIntl, (intl, reader) =>
    bindLabels(intl, 'stepper', (key) => reader.text(key)),
  );
}

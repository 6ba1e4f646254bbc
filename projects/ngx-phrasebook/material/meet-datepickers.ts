import {
  DestroyRef,
  InjectionToken,
  assertInInjectionContext,
  inject,
  untracked,
} from '@angular/core';
import type { DateAdapter } from '@angular/material/core';
import { MatDatepickerIntl } from '@angular/material/datepicker';
import { claim } from './claim';

/** Gives labels to a `MatDatepickerIntl` that the providers did not make. */
export const ADOPT_INTL = /* @__PURE__ */ new InjectionToken<(intl: MatDatepickerIntl) => void>(
  'MaterialAdoptIntl',
);

/** The labels of the directive that is being constructed, if any is. */
function meet(): MatDatepickerIntl | undefined {
  try {
    assertInInjectionContext(meet);
  } catch {
    return undefined;
  }
  return untracked(() => {
    const intl = inject(MatDatepickerIntl);
    inject(ADOPT_INTL, { optional: true })?.(intl);
    return intl;
  });
}

/**
 * `MatDatepickerModule` provides a `MatDatepickerIntl` of its own, which hides the app's from each
 * standalone component that imports it. The adapter is what they still share: a date input reads
 * `localeChanges`, and a calendar's view calls `today`, while it is constructed, so there `inject`
 * finds the labels that it really uses.
 */
export function meetDatepickers(adapter: DateAdapter<unknown>): void {
  if (!claim(adapter, 'datepickers')) return;
  const { localeChanges } = adapter;
  Object.defineProperty(adapter, 'localeChanges', {
    get: () => {
      meet();
      return localeChanges;
    },
  });

  const today = adapter.today.bind(adapter);
  adapter.today = () => {
    const intl = meet();
    if (intl) {
      // A calendar's header redraws its month for new labels, but not for a new locale.
      const subscription = localeChanges.subscribe(() => intl.changes.next());
      inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    }
    return today();
  };
}

import { Injector, type Provider, inject } from '@angular/core';
import { DateAdapter } from '@angular/material/core';
import { MatDatepickerIntl, yearsPerPage } from '@angular/material/datepicker';
import { LabelReader } from './label-reader';
import { ADOPT_INTL, meetDatepickers } from './meet-datepickers';
import { provideInitializer } from './provide-initializer';
import { announceChanges, bindLabels, provideIntl } from './provide-intl';

function bind(intl: MatDatepickerIntl, reader: LabelReader): void {
  bindLabels(intl, 'datepicker', (key) => reader.text(key, { years: reader.number(yearsPerPage) }));
  intl.formatYearRange = (start, end) =>
    reader.text('material.datepicker.formatYearRange', { start, end });
  intl.formatYearRangeLabel = (start, end) =>
    reader.text('material.datepicker.formatYearRangeLabel', { start, end });
}

/** Neither bound yet, nor the app's own subclass or wording. */
function isUntouched(intl: MatDatepickerIntl): boolean {
  return (
    intl.constructor === MatDatepickerIntl &&
    Object.entries(new MatDatepickerIntl()).every(
      ([name, label]) =>
        typeof label !== 'string' || Object.getOwnPropertyDescriptor(intl, name)?.value === label,
    )
  );
}

function createAdopter(): (intl: MatDatepickerIntl) => void {
  const injector = inject(Injector);
  const reader = inject(LabelReader);
  return (intl) => {
    if (!isUntouched(intl)) return;
    bind(intl, reader);
    announceChanges(intl, reader, injector);
    intl.changes.next();
  };
}

/**
 * Makes the datepicker's labels follow the language. Their keys begin with `material.datepicker.`.
 * The names of months and days come from `provideMaterialDates`.
 *
 * ```ts
 * providers: [provideNativeDateAdapter(), provideMaterialDates(), provideMaterialDatepicker()]
 * ```
 */
export function provideMaterialDatepicker(): Provider[] {
  return [
    provideIntl(MatDatepickerIntl, bind),
    { provide: ADOPT_INTL, useFactory: createAdopter },
    provideInitializer(() => {
      const adapter = inject<DateAdapter<unknown>>(DateAdapter, { optional: true });
      if (adapter) meetDatepickers(adapter);
    }),
  ];
}

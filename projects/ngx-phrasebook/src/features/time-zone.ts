import { InjectionToken } from '@angular/core';
import type { MomentOf } from '../catalog/read-date';

export interface TimeZone {
  /** A name that `Intl` knows. */
  readonly id: string;
  readonly momentOf: MomentOf;
}

/** Set by `withTimeZone`. The function is tracked, and gives nothing for the platform's zone. */
export const TIME_ZONE = new InjectionToken<() => TimeZone | undefined>('TranslateTimeZone');

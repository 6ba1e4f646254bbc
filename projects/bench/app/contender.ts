import {
  ChangeDetectorRef,
  Directive,
  InjectionToken,
  type Injector,
  type Provider,
  type EnvironmentProviders,
  type Type,
  inject,
} from '@angular/core';

export interface Row {
  readonly key: string;
  readonly params?: object;
}

/** What the script that drives the page hands in. */
export interface Job {
  readonly rows: readonly Row[];
  readonly catalogs: Record<string, object>;
  /** The right text of each row, by language. */
  readonly texts: Record<string, string[]>;
}

export const JOB = new InjectionToken<Job>('Job');

export interface Driver {
  use(lang: string): void;
  instant?(key: string, params?: object): string;
}

export interface Contender {
  readonly view: Type<View>;
  providers(job: Job): (Provider | EnvironmentProviders)[];
  /** The providers of further injectors, each within the one before. */
  readonly children?: Provider[][];
  driver(injector: Injector): Driver;
}

@Directive()
export abstract class View {
  readonly rows = inject(JOB).rows;
  readonly changes = inject(ChangeDetectorRef);
}

import { Injector, type Provider, type Type, effect, inject, untracked } from '@angular/core';
import type { Subject } from 'rxjs';
import { ENGLISH_LABELS } from './english-labels';
import { LabelReader } from './label-reader';
import type { LabelKey } from './label-types';
import { provideInitializer } from './provide-initializer';

interface MaterialIntl {
  readonly changes: Subject<void>;
}

/** Makes each plain label that this version of Material has read its key. */
export function bindLabels(
  intl: MaterialIntl,
  component: string,
  read: (key: LabelKey) => string,
): void {
  for (const [name, label] of Object.entries(intl)) {
    const key = `material.${component}.${name}`;
    if (typeof label !== 'string' || !Object.hasOwn(ENGLISH_LABELS, key)) continue;
    Object.defineProperty(intl, name, {
      get: () => read(key as LabelKey),
      // Material lets an app assign a label.
      set: (value: string) => Object.defineProperty(intl, name, { value, writable: true }),
    });
  }
}

/** Tells Material's components when to read their labels again, for as long as `injector` lives. */
export function announceChanges(intl: MaterialIntl, reader: LabelReader, injector: Injector): void {
  const announce = (): void => {
    reader.revision();
    untracked(() => intl.changes.next());
  };
  effect(announce, { injector });
}

/** Provides one of Material's `…Intl` classes with labels that follow the language. */
export function provideIntl<T extends MaterialIntl>(
  type: Type<T>,
  bind: (intl: T, reader: LabelReader) => void,
): Provider[] {
  const useFactory = (): T => {
    const reader = inject(LabelReader);
    const intl = new type();
    bind(intl, reader);
    announceChanges(intl, reader, inject(Injector));
    return intl;
  };
  return [
    { provide: type, useFactory },
    { provide: LabelReader, useFactory: () => new LabelReader() },
    // The labels load beside the app's catalog, not when the first component asks for them.
    provideInitializer(() => inject(LabelReader).start()),
  ];
}

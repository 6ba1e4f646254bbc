import { type Direction, Directionality } from '@angular/cdk/bidi';
import { DOCUMENT } from '@angular/common';
import {
  DestroyRef,
  InjectionToken,
  type Provider,
  effect,
  inject,
  linkedSignal,
  untracked,
} from '@angular/core';
import { TranslateService, direction } from 'ngx-phrasebook';
import { claim } from './claim';
import { provideInitializer } from './provide-initializer';

const MIRRORED: Readonly<Record<string, string>> = {
  'flex-start': 'flex-end',
  'flex-end': 'flex-start',
};

/** Changes the object, as `value` is a field in CDK 19 and a getter over `valueSignal` later. */
function follow(directionality: Directionality): void {
  if (!claim(directionality, 'direction')) return;
  let announced = untracked(() => directionality.value);
  const current = linkedSignal(direction());
  Object.defineProperties(directionality, {
    value: { get: () => current() },
    valueSignal: { value: current },
  });
  effect(() => {
    if (current() === announced) return;
    announced = current();
    untracked(() => directionality.change.emit(announced));
  });
}

/** A dialog, sheet or snack bar copies the direction when it opens, and never looks again. */
function turnOpenOverlays(directionality: Directionality): void {
  const document = inject(DOCUMENT);
  const ownDirection = new WeakSet<Element>();
  const subscription = directionality.change.subscribe((dir: Direction) => {
    const hosts = document.querySelectorAll<HTMLElement>('.cdk-global-overlay-wrapper[dir]');
    for (const host of Array.from(hosts)) {
      // It went against the app's direction until now, so it was given one.
      if (host.getAttribute('dir') === dir) ownDirection.add(host);
      if (ownDirection.has(host)) continue;
      host.setAttribute('dir', dir);
      // It stays where it is on the screen.
      const { style } = host;
      style.justifyContent = MIRRORED[style.justifyContent] ?? style.justifyContent;
    }
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

/** `MatDialog` and its like ask the root injector, even when a lazy route opens them. */
const ROOT_FOLLOWS = /* @__PURE__ */ new InjectionToken<boolean>('MaterialRootDirection', {
  factory: () => {
    if (!inject(TranslateService, { optional: true })) return false;
    const directionality = inject(Directionality);
    follow(directionality);
    turnOpenOverlays(directionality);
    return true;
  },
});

/**
 * Makes the CDK's `Directionality` follow the language, for dialogs, snack bars, menus and sheets
 * too. `withDocumentLanguage()` turns the page itself.
 *
 * ```ts
 * providers: [provideTranslateService(config, withDocumentLanguage()), provideMaterialDirection()]
 * ```
 */
export function provideMaterialDirection(): Provider[] {
  const useFactory = (): Directionality => {
    const directionality = new Directionality();
    follow(directionality);
    return directionality;
  };
  return [{ provide: Directionality, useFactory }, provideInitializer(() => inject(ROOT_FOLLOWS))];
}

import { ViewportScroller } from '@angular/common';
import { DestroyRef, inject } from '@angular/core';
import { NavigationEnd, Router, Scroll } from '@angular/router';
import { ShownPage } from './shown-page';

/**
 * To the router a switch is a navigation, after which it scrolls to the top or to the fragment. The
 * visitor is still reading the same page, so this puts it back before the browser paints.
 */
export function keepScrollOnSwitch(): void {
  const shown = inject(ShownPage);
  const scroller = inject(ViewportScroller);
  let page = shown.get();
  let switchId: number | undefined;

  const subscription = inject(Router).events.subscribe((event) => {
    if (event instanceof NavigationEnd) {
      const before = page;
      page = shown.get();
      const isSwitch = page.isTranslationOf(before) && page.url.fragment === before.url.fragment;
      switchId = isSwitch ? event.id : undefined;
    }
    // With a position, the visitor has gone Back or Forward. The router scrolls after this listener.
    if (event instanceof Scroll && event.routerEvent.id === switchId && !event.position) {
      const position = scroller.getScrollPosition();
      queueMicrotask(() => scroller.scrollToPosition(position));
    }
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

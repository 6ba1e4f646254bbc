import { PlatformLocation } from '@angular/common';
import { ApplicationRef, DestroyRef, RESPONSE_INIT, inject } from '@angular/core';

/**
 * On a server, serves a page that sets its own status at the URL that was asked for. @angular/ssr
 * would send the redirect to its language with that status, and no body.
 */
export function keepErrorPage(): void {
  const response = inject(RESPONSE_INIT, { optional: true });
  if (!response) return;
  const location = inject(PlatformLocation);
  const asked = location.pathname + location.search + location.hash;
  const subscription = inject(ApplicationRef).isStable.subscribe((isStable) => {
    if (isStable && (response.status ?? 0) >= 400) location.replaceState(null, '', asked);
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

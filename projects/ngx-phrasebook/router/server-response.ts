import { PlatformLocation } from '@angular/common';
import { ApplicationRef, DestroyRef, RESPONSE_INIT, VERSION, inject } from '@angular/core';
import { DefaultUrlSerializer } from '@angular/router';

function addressOf({ pathname, search, hash }: PlatformLocation): string {
  return pathname + search + hash;
}

/** The router respells `?a=b+c` and drops a last slash, and neither is worth a redirect. */
function normalized(address: string): string {
  const serializer = new DefaultUrlSerializer();
  try {
    return serializer.serialize(serializer.parse(address.replace(/\/(?=$|[?#])/, '')));
  } catch {
    return address;
  }
}

/** From 20 on, `@angular/ssr` does this itself. 19 sends the page under the URL that was asked for. */
function redirect(response: ResponseInit, address: string): void {
  const headers =
    response.headers instanceof Headers ? response.headers : new Headers(response.headers);
  // Two slashes would name another host.
  headers.set('Location', address.replace(/^[/\\]+/, '/'));
  response.headers = headers;
  if ((response.status ?? 0) < 300) response.status = 302;
}

/** On a server, decides what to answer when the router has ended at another URL than was asked for. */
export function settleResponse(): void {
  const response = inject(RESPONSE_INIT, { optional: true });
  if (!response) return;
  const location = inject(PlatformLocation);
  const asked = addressOf(location);
  const subscription = inject(ApplicationRef).isStable.subscribe((isStable) => {
    if (!isStable) return;
    const reached = addressOf(location);
    // Angular would send the redirect with the page's own status, and no body.
    if ((response.status ?? 0) >= 400) location.replaceState(null, '', asked);
    else if (VERSION.major === '19' && normalized(reached) !== normalized(asked)) {
      redirect(response, reached);
    }
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

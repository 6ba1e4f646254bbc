import { REQUEST, RESPONSE_INIT, inject } from '@angular/core';

/** Reads a header of the request being rendered, and tells caches that the page depends on it. */
export function injectRequestHeader(name: string): string {
  const response = inject(RESPONSE_INIT, { optional: true });
  if (response) {
    // @angular/ssr keeps a reference to its own `Headers`, so those are changed in place.
    const headers =
      response.headers instanceof Headers ? response.headers : new Headers(response.headers);
    const named = (headers.get('Vary') ?? '').toLowerCase().split(/\s*,\s*/);
    if (!named.includes(name.toLowerCase()) && !named.includes('*')) headers.append('Vary', name);
    response.headers = headers;
  }
  return inject(REQUEST, { optional: true })?.headers.get(name) ?? '';
}

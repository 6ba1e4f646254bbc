/** A CDN obeys its own header rather than `Cache-Control`. */
const LIFETIME = /(cache|surrogate|edge)-control$/;
/** Such as nginx's `X-Accel-Expires`, which also comes before `Cache-Control`. */
const EXPIRY = /expires$/;

/** Overrides every header of a server's response by which a cache might keep it. */
export function forbidCaching(response: ResponseInit): void {
  // Angular keeps hold of the `Headers` that it made.
  const headers =
    response.headers instanceof Headers ? response.headers : new Headers(response.headers);
  response.headers = headers;
  const names = ['cache-control'];
  headers.forEach((_, name) => names.push(name));
  for (const name of names) {
    if (LIFETIME.test(name)) headers.set(name, 'no-store');
    else if (EXPIRY.test(name)) headers.set(name, '0');
  }
}

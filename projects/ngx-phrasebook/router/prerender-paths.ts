import { VERSION } from '@angular/core';

/** Once decoded, these would mean something else in a URL or in a route's path. */
const RESERVED = /%(2F|5C|3F|23|3B|25|28|29|7F|[01][\dA-F])|\*|\/:/i;

/**
 * The spellings under which a path that needs encoding is both written and found. A static host
 * looks for the decoded file name, but before 22.3 Angular's server looks for the encoded one, and
 * answers 404 if that is absent.
 */
function spellings(path: string, staticHost: boolean): string[] {
  const [major, minor] = [Number(VERSION.major), Number(VERSION.minor)];
  const serverDecodes = major > 22 || (major === 22 && minor >= 3);
  const decoded = decodeURIComponent(path);
  if (staticHost || serverDecodes) return [decoded];
  // Angular 21 decodes once to name the file. In the others, the server renders the page.
  return major === 21 ? [decoded, path.replace(/%/g, '%25')] : [];
}

/** Of these encoded paths, those that can be prerendered, as values of a `**` param. */
export function prerenderPaths(paths: readonly string[], staticHost: boolean): string[] {
  return (
    paths
      // A server redirects `/` by the visitor's language.
      .filter((path) => (staticHost || path !== '/') && !RESERVED.test(path))
      .flatMap((path) => (path.includes('%') ? spellings(path, staticHost) : path))
      .map((path) => path.slice(1))
  );
}

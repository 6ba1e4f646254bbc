/** An id may come from a URL or a cookie, so it must not be able to leave the folder. */
function segment(id: string): string {
  if (/[/\\]|^\.*$/.test(id)) throw new Error(`"${id}" cannot be part of a file name.`);
  return encodeURIComponent(id);
}

export function catalogUrl(prefix: string, suffix: string, lang: string, scope?: string): string {
  const folder = scope ? `${scope.split('/').map(segment).join('/')}/` : '';
  return prefix + folder + segment(lang) + suffix;
}

export function withQuery(url: string, name: string, value: string | number): string {
  return `${url}${url.includes('?') ? '&' : '?'}${name}=${encodeURIComponent(value)}`;
}

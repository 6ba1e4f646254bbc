/** For comparing only: files keep the app's own spelling. */
export function normalize(lang: string): string {
  return lang.replace(/_/g, '-').toLowerCase();
}

/** The known languages that `lang` refines, nearest first: `de` for `de-CH`. */
export function baseLangs(lang: string, known: readonly string[]): string[] {
  return known
    .filter((base) => normalize(lang).startsWith(normalize(base) + '-'))
    .sort((a, b) => b.length - a.length);
}

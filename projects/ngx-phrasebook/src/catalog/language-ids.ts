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

/** The id with its likely script and region: `zh-TW` gives `zh-Hant-TW`, and `no` `nb-Latn-NO`. */
function likely(lang: string): string[] {
  try {
    const tag = normalize(lang)
      .replace(/^no\b/, 'nb')
      .replace(/(-.*)?@latin/, '-latn')
      .replace(/[.@].*/, '');
    return new Intl.Locale(tag).maximize().baseName.split('-');
  } catch {
    return normalize(lang).split('-', 1);
  }
}

/**
 * The known language nearest to `lang`. Every app bundles this for `onlyKnownLangs`, so it does
 * without the tables of `matchLang`: past its own region, a language takes the regional parent.
 */
export function nearestLang(lang: string, known: readonly string[]): string | undefined {
  // Each preference decides only among those that the earlier ones have left.
  return [
    (id: string) => normalize(id) === normalize(lang),
    (id: string) => likely(id)[1] === likely(lang)[1],
    (id: string) => likely(id)[2] === likely(lang)[2],
    (id: string) => /GB|PT|419/.test(likely(id)[2]),
  ].reduce(
    (left, prefers) => (left.some(prefers) ? left.filter(prefers) : left),
    known.filter((id) => likely(id)[0] === likely(lang)[0]).sort((a, b) => a.length - b.length),
  )[0];
}

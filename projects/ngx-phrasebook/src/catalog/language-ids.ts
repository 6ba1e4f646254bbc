/** For comparing only: files keep the app's own spelling. */
function normalize(lang: string): string {
  return lang.replace(/_/g, '-').toLowerCase();
}

/** The known languages that `lang` refines, nearest first: `de` for `de-CH`. */
export function baseLangs(lang: string, known: readonly string[]): string[] {
  return known
    .filter((base) => normalize(lang).startsWith(normalize(base) + '-'))
    .sort((a, b) => b.length - a.length);
}

/** The id with its likely script and region: `zh-TW` gives `zh-Hant-TW`. */
function likely(lang: string): string[] {
  try {
    return new Intl.Locale(normalize(lang)).maximize().baseName.split('-');
  } catch {
    return normalize(lang).split('-', 1);
  }
}

/** The known language nearest to `lang`, whatever the case or separator, and by script. */
export function matchLang(lang: string, known: readonly string[]): string | undefined {
  const [language, script, region] = likely(lang);
  const bases = baseLangs(lang, known);
  let best: string | undefined;
  let bestScore = 0;
  for (const candidate of known) {
    if (normalize(candidate) === normalize(lang)) return candidate;
    const other = likely(candidate);
    const score =
      other[0] === language
        ? 1 +
          8 * +(other[1] === script) +
          4 * +(other[2] === region) +
          2 * +bases.includes(candidate)
        : 0;
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

import { distance } from 'fastest-levenshtein';

/** Each search reads every name. With more misses than this, they are no typing mistakes. */
const MAX_SEARCHES = 300;

/** Gives a function that finds the name that was probably meant. */
export function nearMisses(names: Iterable<string>): (wrong: string) => string | undefined {
  let lowered: [string, string][] | undefined;
  let searches = 0;
  return (wrong) => {
    if (++searches > MAX_SEARCHES) return undefined;
    const lower = wrong.toLowerCase();
    let best: string | undefined;
    let limit = Math.min(2, Math.ceil(wrong.length / 3));
    for (const [name, candidate] of (lowered ??= Array.from(names, (each) => [
      each,
      each.toLowerCase(),
    ]))) {
      if (name === wrong || Math.abs(candidate.length - lower.length) > limit) continue;
      const edits = distance(lower, candidate);
      if (edits <= limit) [best, limit] = [name, edits - 1];
    }
    return best;
  };
}

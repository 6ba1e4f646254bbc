/** How many letters must be changed, added, dropped or swapped; any number over `most` if more. */
function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1] : Infinity;
      row.push(
        Math.min(a[i] === b[j] ? last[j] : last[j] + 1, row[j] + 1, last[j + 1] + 1, swapped + 1),
      );
    }
    if (Math.min(...row) > most) return Infinity;
    [older, last] = [last, row];
  }
  return last[b.length];
}

/** The key that was probably meant: one that differs in case, or by a slip or two. */
export function nearMiss(key: string, known: Iterable<string>): string | undefined {
  const wanted = key.toLowerCase();
  let most = Math.min(2, Math.floor(key.length / 3));
  let best: string | undefined;
  for (const candidate of known) {
    const found = distance(wanted, candidate.toLowerCase(), most);
    if (found <= most && candidate !== key) [best, most] = [candidate, found - 1];
  }
  return best;
}

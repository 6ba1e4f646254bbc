const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from zero to nine, and some runs touch. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** In lower case and ASCII digits, without bidi marks. */
export function normalize(text: string, locale: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, digitValue)
    .toLocaleLowerCase(locale)
    .trim();
}

export function numbersOf(text: string): string[] {
  return text.match(/\d+/g) ?? [];
}

/** The letters alone, so that `p. m.` and `pm` are one word. */
export function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{M}]/gu, '');
}

/** Whether the letters are nothing but some of the words, in any order. */
export function consistsOf(letters: string, words: Iterable<string>): boolean {
  const reached = new Set([0]);
  for (const at of reached) {
    for (const word of words) if (letters.startsWith(word, at)) reached.add(at + word.length);
  }
  return reached.has(letters.length);
}

/** Whether the letters hold `name`, and around it only the words. */
export function names(letters: string, name: string, words: Iterable<string>): boolean {
  for (let at = letters.indexOf(name); name && at >= 0; at = letters.indexOf(name, at + 1)) {
    const around = [letters.slice(0, at), letters.slice(at + name.length)];
    if (around.every((rest) => consistsOf(rest, words))) return true;
  }
  return false;
}

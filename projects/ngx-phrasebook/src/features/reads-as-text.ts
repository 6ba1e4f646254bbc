/** Such as `home.title`, or a scope's `cart.Pay now`. */
const PATH = /^[a-z_][\w-]*\.\w/i;

// Functions, as a bundler turns a constant with `\p` into a call that it cannot shake out.

/** Such as `page_title` and `pageTitle`. */
function isIdentifier(key: string): boolean {
  return /_|\p{Ll}\p{Lu}/u.test(key);
}

/** Such as `Save` and `Loading…`, or a word in a script that has no capitals. */
function isWordOfText(key: string): boolean {
  return /^(\p{Lu}\p{Ll}|\p{Lo})/u.test(key);
}

export function isSentence(key: string): boolean {
  return /\S\s+\S/.test(key) && !PATH.test(key);
}

/**
 * Whether a key that no catalog has is a text in itself, as in an app whose keys are its source
 * language. A word such as `OK` or `title` could be either, and goes by the page's other keys.
 */
export function readsAsText(key: string, amongSentences: boolean): boolean {
  if (isSentence(key)) return true;
  if (PATH.test(key) || isIdentifier(key)) return false;
  return amongSentences || isWordOfText(key);
}

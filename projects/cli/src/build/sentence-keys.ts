import type { Loaded } from '../project/load';

/** With this share of sentences among its keys, an app's single words are texts too. */
const SENTENCE_SHARE = 0.25;

/** Several words, no letters, one capitalised word, or one in another script. */
const TEXT = /\s|^\P{L}*$|^\p{Lu}\p{Ll}+[.:!?…]*$|^[^\w.]+$/u;

/** Tells the keys that are their own text, so that a user who sees the key misses nothing. */
export function findSentences({ usage }: Loaded): (key: string) => boolean {
  const keys = [...usage.keys.keys()];
  const usesSentences = keys.filter((key) => /\s/.test(key)).length > keys.length * SENTENCE_SHARE;
  return (key) => TEXT.test(key) || (usesSentences && !/\w[._][\w*]/.test(key));
}

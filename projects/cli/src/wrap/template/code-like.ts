import { refuse } from './parts';

/** `content_copy`, `MAX_SIZE`, `alwaysOpen`, `GitHub` or `cart.empty-hint`. */
const IDENTIFIER =
  /^(?:[a-zA-Z]\w*_\w+|[a-zA-Z][a-z\d]+[A-Z][a-zA-Z\d]*|[a-z][\w-]+(?:\.[a-z][\w-]+)+)$/;
/** `col-form-label`, but also `read-only`. */
const HYPHENATED = /^[a-z]{2,}(?:-[a-z\d]+)+$/;
/** What English has in a compound, and a CSS class seldom does. */
const COMPOUND = /^(?:non|re|self)-|-(?:and|by|in|of|off|on|only|out|to|up|\w{2,}ed)(?:-|$)/;
/** `PDF` or `RTL`, which no one could read as a word. */
const ABBREVIATION = /^[B-DF-HJ-NP-TV-XZ]{2,}$/;
/** Only the common ones, as `ALL`, `TOP` and `TRY` are currencies too. */
const CURRENCY = /^(?:AUD|CAD|CNY|EUR|ILS|INR|JPY|NOK|SEK|USD)$/;
/** Technical terms that are the same in every language, and that have a vowel. */
const TERM = /^(?:ASCII|HEX|HSLA|JSON|RGBA|UTC|UUID|YAML|localhost)$/;
/** `(width - 2) * 1.5` */
const FORMULA = /^(?=.* [*/] \d)[\d\s.()*/+-]*[a-z]\w*[\d\s.()*/+-]+$/;
const PEM_BLOCK = /^-----BEGIN /;
/** `ADMIN`, which is as often a label in capitals as a constant. */
const CAPITALS = /^[A-Z]{2,}$/;

const REASON =
  'it looks like a name or a code; if it is one, add it to hardCoded.ignore, and else translate it by hand';

/** @param value The `value` of the element that shows the text. */
function looksLikeCode(text: string, value?: string): boolean {
  if (HYPHENATED.test(text)) return !COMPOUND.test(text);
  if (CAPITALS.test(text) && text === value) return true;
  return [IDENTIFIER, ABBREVIATION, CURRENCY, TERM, FORMULA, PEM_BLOCK].some((each) =>
    each.test(text),
  );
}

/** Throws if all the texts that a place may show are likely the same in every language. */
export function assertNotCode(texts: readonly string[], value?: string): void {
  if (texts.length && texts.every((text) => looksLikeCode(text, value))) refuse(REASON);
}

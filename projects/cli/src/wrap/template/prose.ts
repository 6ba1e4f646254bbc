import { oneLine } from './parts';

/** A URL, address, path, file name, colour, CSS class, handle, a number with its unit, or `px`. */
const TECHNICAL =
  /^(?:[a-z()]+:\/\/|px$|(?:mailto|tel|data):\S|www\.|\.{0,2}\/\w|[\w.+-]+@[\w-]+\.\w|#[\da-f]{3,8}$|[.@][a-z][\w.-]*$|v?\d[\d.,:]*[a-z]{0,3}\W*$|[\w-]{2,}(?:[./][\w-]+)*\.[a-z]\w+(?:\/\S*)?$)/;
/** Two letters, or one in a script where that is a word. */
const WORD = /\p{L}[\p{M}'’.&/]*\p{L}|\p{Lo}/u;

export function hasWords(text: string): boolean {
  return text.split(/\s+/).some((word) => WORD.test(word) && !TECHNICAL.test(word));
}

/** Gives the test for a text that the config lists. */
export function ignoring(patterns: readonly string[] = []): (text: string) => boolean {
  const tests = patterns.map((pattern) => {
    const pieces = oneLine(pattern).split('*');
    return new RegExp(
      `^${pieces.map((each) => each.replace(/[\\^$.+?()[\]{}|]/g, '\\$&')).join('.*')}$`,
    );
  });
  return (text) => tests.some((test) => test.test(oneLine(text)));
}

/** What Angular collapses. A no-break space is not among them. */
const SPACE =
  '[ \\f\\n\\r\\t\\v\\u1680\\u180e\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff]';
const RUN = new RegExp(`${SPACE}{2,}`, 'g');
const BLANK = new RegExp(`^${SPACE}*$`);

export function isBlank(text: string): boolean {
  return BLANK.test(text);
}

/** U+E500 is how the parser hands over `&ngsp;`. */
export function shownText(text: string, preserve: boolean): string {
  const plain = text.replace(/\r\n?/g, '\n').replaceAll('\uE500', ' ');
  return preserve ? plain : plain.replace(RUN, ' ').replace(/[\n\t]/g, ' ');
}

import { shownPath, shownPlace } from '@phrasebook/tooling';
import type { Left } from '../outcomes';

const EXAMPLES = 3;
const LONGEST_EXAMPLE = 30;

function example(text = ''): string {
  return JSON.stringify(
    text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE)}…` : text,
  );
}

/** A line for each file, as one menu or table may hold hundreds of texts. */
export function dataLines(left: readonly Left[]): string[] {
  const files = new Map<string, Left[]>();
  for (const each of left)
    files.set(each.place.file, [...(files.get(each.place.file) ?? []), each]);
  const lines = Array.from(files, ([file, texts]) => {
    if (texts.length === 1)
      return `${shownPlace(texts[0].place)}: 1 text in code was left: ${example(texts[0].text)}`;
    const examples = [...new Set(texts.map(({ text }) => example(text)))];
    const more = examples.length > EXAMPLES ? ', …' : '';
    return `${shownPath(file)}: ${texts.length} texts in code were left: ${examples.slice(0, EXAMPLES).join(', ')}${more}`;
  });
  const advice =
    'A text in code is left where it may also be compared, sent or stored. Translate it, or put "// phrasebook-ignore" above it or its list. --json has each place.';
  return lines.length ? [...lines, advice] : [];
}

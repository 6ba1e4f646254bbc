import { Failure, shownPath } from '@phrasebook/tooling';

const MAX_UNITS = 300_000;

/** A limit in bytes does not bound memory, as a message can be a few bytes long. */
export function assertUnitCount(path: string, count: number): void {
  if (count > MAX_UNITS)
    throw new Failure(`${shownPath(path)} has over 300,000 messages. Split it into smaller files.`);
}

/** Whether a text is so long, or has so many placeholders and tags, that it could exhaust memory. */
export function isOvergrown(text: string): boolean {
  if (text.length > 12_000_000) return true;
  const marks = /[{<#]/g;
  let count = 0;
  while (count <= 10_000 && marks.test(text)) count++;
  return count > 10_000;
}

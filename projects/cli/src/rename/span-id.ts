import type { Span } from '@phrasebook/tooling/sources';

/** A file may be parsed twice, so a string is known by where it starts. */
export function idOf({ file, start }: Span): string {
  return `${file}:${start}`;
}

import { applySplices } from '@phrasebook/tooling';
import type { TemplateText } from '../literal';

/** A template as it reads with a pipe at each offset, so that a sentence takes the pipe into its params. */
export function withPipes(
  template: TemplateText,
  offsets: readonly number[],
  pipe: string,
): TemplateText {
  const sorted = [...offsets].sort((a, b) => a - b);
  const before = (index: number): number =>
    sorted.reduce(
      (moved, offset) => (moved > offset ? Math.max(offset, moved - pipe.length) : moved),
      index,
    );
  const splices = sorted.map((offset) => ({ start: offset, end: offset, text: pipe }));
  return {
    text: applySplices(template.text, splices),
    offsetOf: (index) => template.offsetOf(before(index)),
    toFile: ({ start, end, text }) =>
      template.toFile({ start: before(start), end: before(end), text }),
  };
}

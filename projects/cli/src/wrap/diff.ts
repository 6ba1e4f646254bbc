import { existsSync } from 'node:fs';
import { type StructuredPatchHunk, structuredPatch } from 'diff';
import { type TextFile, readText, shownPath } from '@phrasebook/tooling';

/** The lines of a unified diff from the file on the disk to this text. */
export function diffOf({ path, text, encoding, bom }: TextFile): string[] {
  const name = shownPath(path);
  const mark = bom ? '\uFEFF' : '';
  const old = existsSync(path) ? mark + readText(path, encoding).text : undefined;
  const fresh = mark + text;
  // A search for the shortest diff of a catalog that gains thousands of lines takes minutes.
  const patch = structuredPatch(name, name, old ?? '', fresh, '', '', {
    context: 3,
    maxEditLength: 2000,
  });
  const hunks = patch?.hunks ?? [whole(old ?? '', fresh)];
  const range = (start: number, lines: number): string => `${lines ? start : start - 1},${lines}`;
  return [
    `--- ${old === undefined ? '/dev/null' : `a/${name}`}`,
    `+++ b/${name}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]),
  ];
}

function whole(old: string, fresh: string): StructuredPatchHunk {
  const [before, after] = [old, fresh].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? []);
  const signed = (sign: string, lines: string[]): string[] =>
    lines.flatMap((line) =>
      line.endsWith('\n')
        ? sign + line.slice(0, -1)
        : [sign + line, '\\ No newline at end of file'],
    );
  const lines = [...signed('-', before), ...signed('+', after)];
  return { oldStart: 1, oldLines: before.length, newStart: 1, newLines: after.length, lines };
}

import { resolve } from 'node:path';
import { shownPath } from '@phrasebook/tooling';
import { type Row, sentenceOf } from './finding';
import type { Folded } from './fold';

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

function annotation(row: Row, more = ''): string {
  // GitHub wants the path within the repository, wherever the step runs.
  const file = shownPath(resolve(row.file), process.env['GITHUB_WORKSPACE'] || process.cwd());
  const place = `file=${escapeProperty(file)},line=${row.line},col=${row.column}`;
  return `::${row.level} ${place},title=phrasebook ${row.rule}::${escapeData(sentenceOf(row) + more)}`;
}

/** GitHub's workflow commands. It shows only the first few, so those in code lead. */
export function annotations({ folds, listed }: Folded): string[] {
  return [
    ...listed.filter(({ lang }) => !lang).map((row) => annotation(row)),
    ...listed.filter(({ lang }) => lang).map((row) => annotation(row)),
    ...folds.flatMap(({ rule, rows, examples }) =>
      examples.map((row) =>
        annotation(row, ` It is one of ${rows.length}; --rule ${rule} lists them.`),
      ),
    ),
  ];
}

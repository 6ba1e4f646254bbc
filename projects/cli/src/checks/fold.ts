import type { Rule } from '../project/config';
import type { Row } from './finding';

const EXAMPLES = 3;
/** Catalogs repeat a finding for each key and language, while each one in code is its own task. */
const MOST_IN_CATALOGS = 10;
const MOST_IN_CODE = 50;

/** The findings of one rule, too many to list. */
export interface Fold {
  readonly rule: Rule;
  readonly rows: readonly Row[];
  readonly examples: readonly Row[];
}

export interface Folded {
  readonly folds: readonly Fold[];
  readonly listed: readonly Row[];
}

export function groupBy<K>(rows: readonly Row[], keyOf: (row: Row) => K): Map<K, Row[]> {
  const groups = new Map<K, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(row);
  }
  return groups;
}

/** Of different languages and keys where it can, as three of a kind say no more than one. */
function examplesOf(rows: readonly Row[]): Row[] {
  const chosen: Row[] = [];
  while (chosen.length < EXAMPLES) {
    const hasNewKey = (row: Row): boolean => chosen.every(({ key }) => key !== row.key);
    chosen.push(
      rows.find((row) => hasNewKey(row) && chosen.every(({ lang }) => lang !== row.lang)) ??
        rows.find(hasNewKey) ??
        (rows.find((row) => !chosen.includes(row)) as Row),
    );
  }
  return chosen;
}

export function fold(all: readonly Row[]): Folded {
  const folds = [...groupBy(all, ({ rule, lang }) => `${rule} ${!lang}`).values()]
    .filter((rows) => rows.length > (rows[0].lang ? MOST_IN_CATALOGS : MOST_IN_CODE))
    .map((rows) => ({ rule: rows[0].rule, rows, examples: examplesOf(rows) }));
  const hidden = new Set(folds.flatMap(({ rows }) => rows));
  return { folds, listed: all.filter((row) => !hidden.has(row)) };
}

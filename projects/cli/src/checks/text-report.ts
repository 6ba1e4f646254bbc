import { count, table, wrapList } from '../output';
import type { Rule } from '../project/config';
import type { Coverage } from './check-coverage';
import { type Row, sentenceOf } from './finding';
import { type Fold, type Folded, groupBy } from './fold';

/** So few findings are their own list of what to do. */
const MOST_WITHOUT_TASKS = 10;

const TASKS: Record<Rule, string> = {
  missing: 'Correct the key, or add it with "phrasebook extract".',
  untranslated: 'Translate: "phrasebook export --pending" writes the file to send.',
  empty: 'Translate, or write null so that the text falls back.',
  unused: 'Remove the key, or correct its spelling.',
  'probably-unused':
    'Put live ones under "keep", then run "phrasebook extract --prune-probably-unused".',
  duplicate: 'Keep one of the two.',
  outdated: 'Run "phrasebook extract".',
  stale: 'Have the translation reviewed: "phrasebook export --pending".',
  placeholders: 'Give the translation the placeholders of its source.',
  tags: 'Give the translation the tags of its source.',
  icu: 'Correct the syntax of the message.',
  'plural-categories': 'Add the cases that the language needs.',
  'inner-html': 'Use the translateHtml pipe.',
  'built-key': 'Add the keys to the catalog, or mark them with _().',
  'hard-coded': 'Run "phrasebook wrap", then translate what it lists or mark that as no text.',
  'no-catalog': 'Add the catalog, or take the language out of the app.',
  unloadable: 'Correct the file, or how the app loads and reads it.',
  syntax: 'Correct the file, or name it in "exclude".',
};

function lineOf(row: Row): string {
  return `${row.file}:${row.line}:${row.column} ${row.level} ${sentenceOf(row)} [${row.rule}]`;
}

function foldLines({ rule, rows, examples }: Fold): string[] {
  const [{ level, lang }] = rows;
  const groups = [...groupBy(rows, (row) => row.lang ?? row.file)];
  const counts = groups
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name, { length }]) => `${name}: ${length}`);
  return [
    `${rule}: ${count(rows.length, level)} in ${count(groups.length, lang ? 'language' : 'file')}`,
    ...(lang ? wrapList(counts) : []),
    ...examples.map((row) => `  ${lineOf(row)}`),
    `  and ${rows.length - examples.length} more. List them with --rule ${rule}, or --all.`,
    '',
  ];
}

/** What is listed comes last, so that the findings in code stay in view. */
export function findingLines({ folds, listed }: Folded): string[] {
  return [...folds.flatMap(foldLines), ...listed.map(lineOf), ...(listed.length ? [''] : [])];
}

export function totals(rows: readonly Row[]): string {
  const errors = rows.filter(({ level }) => level === 'error').length;
  return `${count(errors, 'error')}, ${count(rows.length - errors, 'warning')}`;
}

export function coverageLines(covered: readonly Coverage[]): string[] {
  const percent = (part: number, total: number): string =>
    `${(total ? Math.floor((1000 * part) / total) / 10 : 100).toFixed(1)}%`;
  return table([
    ['Language', 'Translated', 'Keys', 'Coverage'],
    ...covered.map(({ lang, translated, total }) => [
      lang,
      translated,
      total,
      percent(translated, total),
    ]),
  ]);
}

/** A line for each rule: errors before warnings, and the shortest task first. */
export function taskLines(rows: readonly Row[]): string[] {
  if (rows.length <= MOST_WITHOUT_TASKS) return [];
  const groups = [...groupBy(rows, ({ rule }) => rule).values()].sort(
    (a, b) => a[0].level.localeCompare(b[0].level) || a.length - b.length,
  );
  const heads = groups.map((group) => `${group[0].rule} (${count(group.length, group[0].level)})`);
  const width = Math.max(...heads.map(({ length }) => length));
  return [
    '',
    'To do:',
    ...groups.map(([{ rule }], index) => `  ${heads[index].padEnd(width)}  ${TASKS[rule]}`),
  ];
}

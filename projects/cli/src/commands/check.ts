import { shownPath } from '@phrasebook/tooling';
import { LockFile } from '../catalogs/lock-file';
import { checkCoverage, coverage } from '../checks/check-coverage';
import { checkMessages } from '../checks/check-messages';
import { checkStale } from '../checks/check-stale';
import { checkUsage } from '../checks/check-usage';
import { DEFAULT_LEVELS } from '../checks/finding';
import { type Report, count, table } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';

export async function check(project: Project): Promise<Report> {
  const loaded = await load(project, { findsUnused: true });
  const levels = { ...DEFAULT_LEVELS, ...project.rules };
  const paths = new Map<string, string>();
  const findings = [
    ...(project.src.length ? checkUsage(loaded, project.keep) : []),
    ...checkCoverage(loaded),
    ...checkMessages(loaded),
    ...checkStale(loaded.catalogs, new LockFile(project, loaded.catalogs)),
  ]
    .filter(({ rule }) => levels[rule] !== 'ignore')
    .map(({ place: { file, line, column }, ...rest }) => {
      if (!paths.has(file)) paths.set(file, shownPath(file));
      return { file: paths.get(file) as string, line, column, level: levels[rest.rule], ...rest };
    })
    .sort((a, b) =>
      a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
    );

  const errors = findings.filter(({ level }) => level === 'error').length;
  const covered = coverage(loaded);
  const percent = (part: number, total: number): string =>
    `${(total ? Math.floor((1000 * part) / total) / 10 : 100).toFixed(1)}%`;
  const lines = [
    ...findings.map(
      ({ file, line, column, level, rule, message, suggestion }) =>
        `${file}:${line}:${column} ${level} ${message}${suggestion ? ` Did you mean "${suggestion}"?` : ''} [${rule}]`,
    ),
    ...(findings.length ? [''] : []),
    `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}${project.src.length ? '' : ' (catalogs only: no --src)'}`,
    '',
    ...table([
      ['Language', 'Translated', 'Keys', 'Coverage'],
      ...covered.map(({ lang, translated, total }) => [
        lang,
        translated,
        total,
        percent(translated, total),
      ]),
    ]),
  ];
  return { lines, json: { findings, coverage: covered }, failed: errors > 0 };
}

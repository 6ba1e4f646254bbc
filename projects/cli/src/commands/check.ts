import { dirname } from 'node:path';
import {
  Failure,
  disk,
  findUp,
  isOptimized,
  languageBytes,
  optimizeHint,
  readBuildTarget,
  shownPath,
} from '@phrasebook/tooling';
import { annotations } from '../checks/annotations';
import { Baseline, type Comparison } from '../checks/baseline';
import { coverage } from '../checks/check-coverage';
import { findAll } from '../checks/find-all';
import { DEFAULT_LEVELS, type Finding, type Row, levelsOf } from '../checks/finding';
import { fold } from '../checks/fold';
import { coverageLines, findingLines, taskLines, totals } from '../checks/text-report';
import { type Report, count } from '../output';
import type { Level, Rule } from '../project/config';
import { type Loaded, load } from '../project/load';
import type { Project } from '../project/project';
import type { Job } from '../run';

export interface CheckFlags {
  config?: string;
  all?: boolean;
  rule?: string[];
  lang?: string[];
  baseline?: string;
  updateBaseline?: boolean;
  annotations?: boolean;
  json?: boolean;
}

function assertFlags({ rule = [], baseline, updateBaseline }: CheckFlags): void {
  const rules = Object.keys(DEFAULT_LEVELS);
  const unknown = rule.find((name) => !rules.includes(name));
  if (unknown !== undefined)
    throw new Failure(`There is no rule "${unknown}". The rules are: ${rules.join(', ')}.`);
  if (baseline === '' || (updateBaseline && !baseline))
    throw new Failure('Name the file of the baseline, as in --baseline phrasebook.baseline.json.');
}

/** The catalog of that id, or else those of its regions: `de` names `de_DE`. */
function langsNamed(name: string, langs: readonly string[]): string[] {
  const plain = (id: string): string => id.toLowerCase().replaceAll('_', '-');
  const same = langs.filter((lang) => plain(lang) === plain(name));
  return same.length ? same : langs.filter((lang) => plain(lang).startsWith(`${plain(name)}-`));
}

function toRows(findings: Finding[], levels: Record<Rule, Level>, past?: Comparison): Row[] {
  const paths = new Map<string, string>();
  return findings
    .map((finding): Row => {
      const { place, ...rest } = finding;
      if (!paths.has(place.file)) paths.set(place.file, shownPath(place.file));
      const file = paths.get(place.file) as string;
      const row = {
        file,
        line: place.line,
        column: place.column,
        level: levels[rest.rule],
        ...rest,
      };
      return past?.known.has(finding) ? { ...row, baselined: true } : row;
    })
    .sort((a, b) =>
      a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
    );
}

async function useBaseline(
  project: Project,
  all: Finding[],
  flags: CheckFlags,
): Promise<Comparison | undefined> {
  if (!flags.baseline) return undefined;
  const baseline = new Baseline(flags.baseline, project);
  if (flags.updateBaseline) await baseline.update(all);
  return baseline.compare(all);
}

function baselineLines({ known, fixed }: Comparison, flags: CheckFlags): string[] {
  const amount = count(known.size, 'finding');
  if (flags.updateBaseline) return [`Wrote ${amount} to ${flags.baseline}.`];
  return [
    `Not counted: ${amount} in ${flags.baseline}.`,
    ...(fixed ? [`No longer found: ${fixed}. Add --update-baseline to drop them from it.`] : []),
  ];
}

/** Unasked, they stay off stdout and away from `--json`, either of which a program may read. */
function annotationStream({
  annotations: asked,
  json,
}: CheckFlags): 'stdout' | 'stderr' | undefined {
  if (asked) return json ? 'stderr' : 'stdout';
  return asked === undefined && !json && process.env['GITHUB_ACTIONS'] === 'true'
    ? 'stderr'
    : undefined;
}

/** Only the root's catalogs count, as `optimize` leaves scopes to the app's loader. */
function optimizeLines({ members = [], project }: Project, { catalogs }: Loaded): string[] {
  const plain = members
    .filter(({ name, isLibrary }) => !isLibrary && (!project || name === project))
    .filter((app) => app.targets['build'] && !isOptimized(readBuildTarget(disk, app)));
  if (!plain.length) return [];
  const bytes = languageBytes(
    catalogs.files
      .filter(({ folder }) => !folder)
      .map(({ lang, file }) => ({ lang, text: file.source.text })),
  );
  const hints = plain.flatMap((app) => optimizeHint(app, bytes) ?? []);
  return hints.length ? ['', ...hints] : [];
}

/** A config in another folder, such as one for CI, would pass stale translations without a word. */
function lockLines({ root }: Project, { config }: CheckFlags): string[] {
  const lock = config && findUp('phrasebook.lock', root);
  return lock && dirname(lock) !== root
    ? [
        `${shownPath(lock)} was not read, so no translation counts as stale. Put ${config} beside it.`,
      ]
    : [];
}

export function checkJob(flags: CheckFlags): Job {
  // A language need not be in every project, so only the last can tell that it is in none.
  const seenLangs = new Set<string>();
  function assertLangs(): void {
    const unknown = flags.lang?.find((name) => !langsNamed(name, [...seenLangs]).length);
    if (unknown !== undefined)
      throw new Failure(
        `There is no catalog for "${unknown}". The languages are: ${[...seenLangs].join(', ')}.`,
      );
  }

  async function run(project: Project, isLast: boolean): Promise<Report> {
    assertFlags(flags);
    const loaded = await load(project, { findsUnused: true, findsErrors: true });
    const { langs, sourceLang } = loaded.catalogs;
    for (const lang of langs) seenLangs.add(lang);
    if (isLast) assertLangs();
    const chosen = flags.lang?.flatMap((name) => langsNamed(name, langs)) ?? langs;

    const levels = levelsOf(project.rules);
    // It needs TypeScript and Angular's compiler, which a check of catalogs does without.
    const hardCoded =
      levels['hard-coded'] !== 'ignore' && project.src.length
        ? (await import('../checks/check-hard-coded')).checkHardCoded(project, loaded)
        : [];
    const all = [...findAll(project, loaded), ...hardCoded].filter(
      ({ rule }) => levels[rule] !== 'ignore',
    );
    const past = await useBaseline(project, all, flags);
    const wanted = all.filter(
      ({ rule, lang = sourceLang }) =>
        chosen.includes(lang) && (flags.rule?.includes(rule) ?? true),
    );
    const findings = toRows(wanted, levels, past);
    const fresh = findings.filter(({ baselined }) => !baselined);
    const folded = flags.all || flags.rule ? { folds: [], listed: fresh } : fold(fresh);
    const covered = coverage(loaded).filter(({ lang }) => chosen.includes(lang));
    const ignored = flags.rule?.filter((rule) => levels[rule as Rule] === 'ignore') ?? [];
    const stream = annotationStream(flags);
    return {
      lines: [
        ...(stream === 'stdout' ? annotations(folded) : []),
        ...findingLines(folded),
        `${totals(fresh)}${project.src.length ? '' : ' (catalogs only: no --src)'}`,
        ...ignored.map((rule) =>
          project.rules?.[rule as Rule]
            ? `The config sets "${rule}" to "ignore".`
            : `"${rule}" is off. Give it a level under "rules" in the config.`,
        ),
        ...lockLines(project, flags),
        ...(past ? baselineLines(past, flags) : []),
        '',
        ...coverageLines(covered),
        ...taskLines(fresh),
        ...(flags.json ? [] : optimizeLines(project, loaded)),
      ],
      asides: stream === 'stderr' ? annotations(folded) : [],
      json: {
        findings,
        coverage: covered,
        baseline: past && { known: past.known.size, fixed: past.fixed },
      },
      failed: fresh.some(({ level }) => level === 'error'),
    };
  }
  return { run };
}

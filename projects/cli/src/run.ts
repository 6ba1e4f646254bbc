import { Failure, shownPath } from '@phrasebook/tooling';
import { type Report, printable } from './output';
import type { Settings } from './project/config';
import { type Project, findProjects } from './project/project';

export interface CommonFlags extends Settings {
  config?: string;
  json?: boolean;
  watch?: boolean;
}

export interface Job {
  run(project: Project, isLast: boolean): Promise<Report>;
  /** It makes no sense for several folders of catalogs at once. */
  single?: boolean;
  /** What `--watch` watches. Default: the sources and catalogs. */
  watched?(project: Project): string[];
}

function printFailure(error: unknown, json?: boolean): void {
  // A system error, such as a denied write, names its file and cause too.
  const isExplained = error instanceof Failure || (error instanceof Error && 'syscall' in error);
  if (json) console.log(JSON.stringify({ error: (error as Error).message }));
  console.error(isExplained ? error.message.split('\n').map(printable).join('\n') : error);
  process.exitCode = 2;
}

async function runOnce(projects: Project[], job: Job, json?: boolean): Promise<void> {
  const reports: Report[] = [];
  for (const project of projects) {
    const report = await job.run(project, project === projects.at(-1));
    if (report.asides?.length) console.error(report.asides.map(printable).join('\n'));
    const title = projects.length > 1 ? [`${shownPath(project.dir)}:`] : [];
    if (!json && report.diff?.length)
      console.log(
        report.diff.map((line) => line.replace(/[^\t\r]+|\r(?!$)/g, printable)).join('\n'),
      );
    if (!json) console.log([...title, ...report.lines].map(printable).join('\n'));
    reports.push(report);
  }
  const results = reports.map((report, index) => ({
    dir: shownPath(projects[index].dir),
    ...report.json,
  }));
  if (json) console.log(JSON.stringify({ projects: results }));
  process.exitCode = Number(reports.some(({ failed }) => failed));
}

/** Runs a command on each project, prints the outcome and sets the exit code. */
export async function run(flags: CommonFlags, job: Job): Promise<void> {
  const { project, src, dir, prefix, sourceLang, encoding, config, json } = flags;
  try {
    const projects = await findProjects({
      project,
      src,
      dir,
      prefix,
      sourceLang,
      encoding,
      config,
    });
    if (job.single && projects.length > 1)
      throw new Failure('Several projects have catalogs. Choose one with --project.');
    const attempt = (): Promise<void> =>
      runOnce(projects, job, json).catch((error) => printFailure(error, json));
    if (!flags.watch) return await attempt();
    const { watch } = await import('./watch');
    await watch(
      projects.flatMap((each) => job.watched?.(each) ?? [...each.src, each.dir]),
      attempt,
    );
    console.error('Watching for changes. Press Ctrl+C to stop.');
  } catch (error) {
    printFailure(error, json);
  }
}

import { Failure } from '@phrasebook/tooling';
import { appsOf } from '../build/apps';
import { assertSameEnvironments } from '../build/environments';
import { Evidence } from '../build/evidence';
import { clearOutput } from '../build/output-folder';
import { serviceWorkerWarnings } from '../build/service-worker';
import { summaryLines } from '../build/summary';
import type { VetFlags } from '../build/vet-build';
import type { Report } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';

export async function build(project: Project, flags: VetFlags = {}): Promise<Report> {
  const apps = appsOf(project);
  // First, so that a failure leaves nothing stale for "ng build".
  for (const { out } of apps) clearOutput(out);
  assertSameEnvironments(project);
  if (!project.src.length)
    throw new Failure(
      'To build catalogs, the code that uses them must be known. Name it with --src.',
    );
  if (flags.baseline === '')
    throw new Failure('Name the file of the baseline, as in --baseline phrasebook.baseline.json.');
  const evidence = new Evidence();
  const loaded = await load(project, { findsUnused: true, listener: evidence });
  // These need TypeScript, whose absence `load` explains.
  const { vetBuild } = await import('../build/vet-build');
  const { failed, lines, json } = vetBuild(apps, project, loaded, flags);
  if (failed) return { lines: [], json: { apps: [], ...json }, asides: lines, failed };
  const { buildApp } = await import('../build/build-app');
  const built = apps.map((app) => buildApp(app, project, loaded, evidence));
  const summaries = built.map(({ summary }) => summary);
  return {
    lines: summaries.flatMap(summaryLines),
    json: { apps: summaries, ...json },
    asides: [
      ...lines,
      ...serviceWorkerWarnings(project),
      ...new Set(built.flatMap(({ warnings }) => warnings)),
    ],
  };
}

import { Failure } from '@phrasebook/tooling';
import { appsOf } from '../build/apps';
import { Evidence } from '../build/evidence';
import { clearOutput } from '../build/output-folder';
import { summaryLines } from '../build/summary';
import type { Report } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';

export async function build(project: Project): Promise<Report> {
  const apps = appsOf(project);
  // First, so that a failure leaves nothing stale for "ng build".
  for (const { out } of apps) clearOutput(out);
  if (!project.src.length)
    throw new Failure(
      'To build catalogs, the code that uses them must be known. Name it with --src.',
    );
  const evidence = new Evidence();
  const loaded = await load(project, { findsUnused: true, listener: evidence });
  // It needs TypeScript, whose absence `load` explains.
  const { buildApp } = await import('../build/build-app');
  const built = apps.map((app) => buildApp(app, project, loaded, evidence));
  const summaries = built.map(({ summary }) => summary);
  return {
    lines: summaries.flatMap(summaryLines),
    json: { apps: summaries },
    asides: [...new Set(built.flatMap(({ warnings }) => warnings))],
  };
}

import { Failure, shownPath } from '@phrasebook/tooling';
import { Catalogs } from '../catalogs/catalogs';
import { Usage } from '../usage/usage';
import type { Project } from './project';

export interface Loaded {
  readonly catalogs: Catalogs;
  readonly usage: Usage;
}

async function scanSources(project: Project, findsUnused: boolean): Promise<Usage> {
  if (!project.src.length) return new Usage();
  const { scan } = await import('../usage/scan').catch((cause: { code?: string }) => {
    if (!cause.code?.endsWith('MODULE_NOT_FOUND')) throw cause;
    throw new Failure(
      'To read sources, install "typescript" and "@angular/compiler" beside this package.',
    );
  });
  return scan(project, findsUnused);
}

/** Reads a project's code, if it has any, and its catalogs. */
export async function load(
  project: Project,
  { mayBeEmpty = false, findsUnused = false } = {},
): Promise<Loaded> {
  const usage = await scanSources(project, findsUnused);
  const localeHint = project.localeHint ?? (usage.fallbackLang || undefined);
  const catalogs = new Catalogs({ ...project, localeHint }, usage.scopes);
  if (!catalogs.files.length && !mayBeEmpty) {
    throw new Failure(
      `There is no catalog, such as en.json, in ${shownPath(project.dir)}. Run "phrasebook extract", or correct --dir.`,
    );
  }
  return { catalogs, usage };
}

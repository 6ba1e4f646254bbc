import { LockFile } from '../catalogs/lock-file';
import { showProgress } from '../output';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { checkCoverage } from './check-coverage';
import { checkMessages } from './check-messages';
import { checkStale } from './check-stale';
import { checkUsage } from './check-usage';
import type { Finding } from './finding';

/** Runs every check. */
export function findAll(project: Project, loaded: Loaded): Finding[] {
  const { catalogs } = loaded;
  const progress = showProgress('Checking languages');
  const onLang = (lang: string): void =>
    progress(catalogs.langs.indexOf(lang) + 1, catalogs.langs.length);
  try {
    return [
      ...(project.src.length ? checkUsage(loaded, project.keep) : []),
      ...checkCoverage(loaded),
      ...checkMessages(loaded, onLang),
      ...checkStale(catalogs, new LockFile(project, catalogs)),
    ];
  } finally {
    progress();
  }
}

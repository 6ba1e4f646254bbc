import { LockFile } from '../catalogs/lock-file';
import { showProgress } from '../output';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { checkCoverage } from './check-coverage';
import { checkLabels } from './check-labels';
import { checkLoading } from './check-loading';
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
    const labels = [...checkLabels(loaded, project.keep)];
    const misspelt = new Set(labels.filter(({ rule }) => rule === 'unused').map(({ key }) => key));
    const keys = [
      ...(project.src.length ? checkUsage(loaded, project.keep) : []),
      ...checkCoverage(loaded),
    ];
    return [
      // A misspelt label needs its right name, not a use or a translation.
      ...keys.filter(({ key, rule }) => rule === 'duplicate' || !misspelt.has(key)),
      ...labels,
      ...checkLoading(project, loaded),
      ...checkMessages(loaded, onLang),
      ...checkStale(catalogs, new LockFile(project, catalogs)),
    ];
  } finally {
    progress();
  }
}

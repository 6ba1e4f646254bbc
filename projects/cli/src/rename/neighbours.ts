import { Failure, type WorkspaceProject } from '@phrasebook/tooling';
import { Catalogs } from '../catalogs/catalogs';
import { findCatalogDir } from '../project/catalog-dir';
import type { Project } from '../project/project';
import type { Rename } from './rename';

/** Whether another project has the old name in catalogs of its own, which this run leaves alone. */
export function hasOwnKey(other: WorkspaceProject, project: Project, rename: Rename): boolean {
  try {
    const dir = findCatalogDir(other);
    if (!dir || dir === project.dir) return false;
    const catalogs = new Catalogs({ ...project, dir, prefix: undefined, namespaces: undefined });
    return catalogs.langs.some((lang) =>
      [...catalogs.messages(lang).keys()].some((key) => rename.covers(key)),
    );
  } catch (error) {
    // Catalogs that cannot be read may have it.
    if (error instanceof Failure) return true;
    throw error;
  }
}

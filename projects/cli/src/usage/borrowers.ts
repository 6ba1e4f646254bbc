import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type WorkspaceProject, disk, isInside, readBuildTarget } from '@phrasebook/tooling';
import { DiskModules, isApiModule, readSource } from '@phrasebook/tooling/sources';
import { findCatalogNames } from '../catalogs/catalog-names';
import { findCatalogDir } from '../project/catalog-dir';
import { findFiles } from '../project/find-files';
import type { Project } from '../project/project';

const SPECIFIER =
  /\b(?:from|import|require|glob|context)\s*\(?\s*(?:\/\*.*?\*\/\s*)*['"`]([^'"`\n]+)['"`]/g;
const NOT_SOURCE = ['**/node_modules/**', '**/*.{spec,test,cy,d}.ts'];

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

function hasOwnCatalogs(app: WorkspaceProject): boolean {
  try {
    return findCatalogDir(app) !== undefined;
  } catch {
    // It has several folders of them.
    return true;
  }
}

/** Tells whether another project of the workspace may read a folder of catalogs. */
class BorrowerSearch {
  readonly #dir: string;
  /** The catalogs' paths within the folder. */
  readonly #names: string[];
  readonly #specifiers = new Map<string, string[]>();

  constructor(private readonly project: Project) {
    this.#dir = realPath(project.dir);
    this.#names = findCatalogNames(project.dir).map(({ path }) => path);
  }

  borrows(other: WorkspaceProject): boolean {
    if (!existsSync(other.sourceRoot)) return false;
    if (this.#serves(other)) return true;
    const modules = new DiskModules(other.tsConfig);
    const files = new Set(findFiles(other.sourceRoot, '**/*.{ts,mts}', NOT_SOURCE));
    let translates = false;
    for (const file of files) {
      for (const specifier of this.#specifiersIn(file)) {
        if (this.#imports(specifier, file, modules)) return true;
        translates ||= isApiModule(specifier) && !specifier.startsWith('@angular/');
        const found = modules.find(specifier, file);
        if (found) files.add(found);
      }
    }
    // Its texts come from somewhere: it may fetch these by URL, or run within the app that has them.
    return translates && !other.isLibrary && !hasOwnCatalogs(other);
  }

  /** Its build copies them: beside catalogs of its own, in one configuration, or through a link. */
  #serves(other: WorkspaceProject): boolean {
    const { configurations = {} } = readBuildTarget(disk, other);
    const configured = Object.values(configurations)
      .flatMap((options) => options?.assets ?? [])
      .map((asset) => (typeof asset === 'string' ? asset : (asset.input ?? '')))
      .map((asset) => resolve(this.project.workspace ?? '', asset.replace('{workspaceRoot}', '.')));
    return [...other.assets, ...configured]
      .filter((asset) => existsSync(asset) && !asset.includes('node_modules'))
      .map(realPath)
      .some(
        (asset) =>
          isInside(this.#dir, asset) ||
          isInside(asset, this.#dir) ||
          (existsSync(join(asset, './')) &&
            findCatalogNames(asset).some(({ path }) => this.#isCatalog(join(asset, path)))),
      );
  }

  #imports(specifier: string, file: string, { resolver }: DiskModules): boolean {
    // In `import(\`../i18n/${lang}.json\`)`, only the start is known.
    const [start] = specifier.split(/\${|\*/);
    const isOpen = start !== specifier || start.endsWith('/');
    const folder = start.slice(0, start.lastIndexOf('/') + 1);
    if (isOpen && folder.startsWith('.') && this.#isCatalog(resolve(dirname(file), folder)))
      return true;
    const paths = isOpen ? this.#names.slice(0, 1).map((name) => folder + name) : [specifier];
    return paths.some((path) => {
      const target = resolver.resolve(path, file);
      return 'path' in target && target.kind !== 'source' && this.#isCatalog(target.path);
    });
  }

  #isCatalog(path: string): boolean {
    return isInside(realPath(path), this.#dir);
  }

  #specifiersIn(file: string): string[] {
    const found =
      this.#specifiers.get(file) ??
      Array.from(readSource(file).matchAll(SPECIFIER), ([, specifier]) => specifier);
    this.#specifiers.set(file, found);
    return found;
  }
}

/** The projects that may read these catalogs, and whose own they are not. */
export function findBorrowers(project: Project): WorkspaceProject[] {
  const { neighbours = [] } = project;
  if (!neighbours.length) return [];
  const search = new BorrowerSearch(project);
  return neighbours.filter((other) => search.borrows(other));
}

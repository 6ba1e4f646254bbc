import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure, type WorkspaceProject, isInside, shownPath } from '@phrasebook/tooling';
import { findCatalogNames } from '../catalogs/catalog-names';

/** An app that came from @angular/localize may still have its JSON files, named like catalogs. */
function isAngulars(path: string): boolean {
  try {
    return /^\s*{\s*"locale"\s*:\s*"[\w-]+"\s*,\s*"translations"\s*:\s*{/.test(
      readFileSync(path, 'utf8'),
    );
  } catch {
    // The reader of catalogs explains a file that cannot be read.
    return false;
  }
}

/** The folder that has a project's catalogs, if it has any yet. */
export function findCatalogDir({ name, assets, sourceRoot }: WorkspaceProject): string | undefined {
  const isNamedForIt = (dir: string): boolean =>
    /^(i18n|l10n|locales?|lang|langs|languages|translations?|messages)$/i.test(basename(dir));
  const folders = [...assets, sourceRoot]
    .filter((root) => existsSync(join(root, '.')) && !/\.\w+$/.test(root))
    .flatMap((root) =>
      findCatalogNames(root)
        .filter(({ path }) => !isAngulars(join(root, path)))
        .map(({ folder, lang }) => ({ dir: join(root, folder), lang })),
    )
    // A data file may happen to be called `id.json`.
    .filter(({ dir, lang }) => isNamedForIt(dir) || /^en([-_]|$)/.test(lang))
    .map(({ dir }) => (!isNamedForIt(dir) && isNamedForIt(dirname(dir)) ? dirname(dir) : dir));
  const top = [...new Set(folders)].filter(
    (dir) => !folders.some((other) => other !== dir && isInside(dir, other)),
  );
  const named = top.filter(isNamedForIt);
  const served = named.filter((dir) => assets.some((asset) => isInside(dir, asset)));
  const best = [served, named, top].find((dirs) => dirs.length) ?? [];
  if (best.length > 1) {
    throw new Failure(
      `"${name}" has catalogs in ${best.map((dir) => shownPath(dir)).join(' and ')}. Choose one with --dir.`,
    );
  }
  return best[0];
}

/** Where a project's first catalog goes, so that the build serves it. */
export function defaultCatalogDir({ assets, root }: WorkspaceProject): string {
  return join(
    assets.find((asset) => /^(public|assets)$/.test(basename(asset))) ?? join(root, 'public'),
    'i18n',
  );
}

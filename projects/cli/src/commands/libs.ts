import { readdirSync, rmSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { hasText, shownPath, writeFiles } from '@phrasebook/tooling';
import { findCatalogNames } from '../catalogs/catalog-names';
import { choosePrefix } from '../catalogs/catalogs';
import { MARKER, copiedScopes } from '../libs/copies';
import { type Claim, findClaims } from '../libs/find-libraries';
import { ignoreInGit } from '../libs/gitignore';
import { readLibrary } from '../libs/read-library';
import { type Report, count } from '../output';
import type { Project } from '../project/project';

export function watchedByLibs({ root }: Project): string[] {
  return findClaims(root).flatMap(({ manifest, dir }) => [manifest, dir]);
}

/** The text of each file that the claims make, by its path below the catalogs' folder. */
function planCopies(
  claims: Claim[],
  appLangs: string[],
  prefix: string,
  suffix: string,
): Map<string, string> {
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  const files = new Map<string, string>();
  // Each of the app's languages gets a file, so that no request for one fails.
  const joined = new Map(
    claims.some(({ isJoined }) => isJoined) ? appLangs.map((lang) => [lang, {}]) : [],
  );
  for (const claim of claims) {
    if (!claim.isJoined)
      files.set(
        `${claim.scope}/${MARKER}`,
        `Copied from ${claim.library} by "phrasebook libs". Changes here are lost.\n`,
      );
    for (const [lang, catalog] of readLibrary(claim)) {
      if (claim.isJoined) joined.set(lang, { ...joined.get(lang), [claim.scope]: catalog });
      else files.set(`${claim.scope}/${prefix}${lang}${suffix}`, json(catalog));
    }
  }
  for (const [lang, catalog] of joined) files.set(`${prefix}${lang}.vendor.json`, json(catalog));
  return files;
}

export async function libs(
  project: Project,
  { skipGitignore }: { skipGitignore?: boolean },
): Promise<Report> {
  const { root, dir } = project;
  const claims = findClaims(root);
  const prefix = project.prefix ?? choosePrefix(dir);
  const copied = copiedScopes(dir);
  const present = findCatalogNames(dir, prefix);
  const own = present.filter(({ folder, isVendor }) => !isVendor && !copied.has(folder));

  const problems = [...new Set(claims.map(({ scope }) => scope))].flatMap((scope) => {
    const owners = claims.filter((claim) => claim.scope === scope).map(({ library }) => library);
    if (
      own.some(({ folder, lang, part }) => folder === scope || (part && !folder && lang === scope))
    )
      owners.push(`the app's own ${shownPath(join(dir, scope))}`);
    return owners.length > 1
      ? [`The scope "${scope}" is claimed by ${owners.join(' and ')}. Rename one.`]
      : [];
  });
  if (problems.length)
    return { lines: [...problems, 'Nothing was copied.'], json: { problems }, failed: true };

  const files = planCopies(
    claims,
    own.map(({ lang }) => lang),
    prefix,
    own[0]?.suffix ?? '.json',
  );
  const changed = [...files].filter(([path, text]) => !hasText(join(dir, path), text));
  await writeFiles(changed.map(([path, text]) => ({ path: join(dir, path), text })));
  const written = changed.map(([path]) => path);
  const copies = [
    ...present.filter((name) => !own.includes(name)).map(({ path }) => path),
    ...Array.from(copied, (scope) => `${scope}/${MARKER}`),
  ];
  // Without any claim to join, a vendor file may be another tool's.
  const removed = copies.filter(
    (path) => !files.has(path) && (path.includes('/') || claims.some(({ isJoined }) => isJoined)),
  );
  for (const path of removed) rmSync(join(dir, path));
  for (const scope of copied)
    if (!readdirSync(join(dir, scope)).length) rmdirSync(join(dir, scope));

  const patterns = new Set(
    claims.map(({ scope, isJoined }) => (isJoined ? '*.vendor.json' : `${scope}/`)),
  );
  const ignored = !skipGitignore && (await ignoreInGit(root, dir, [...patterns]));
  const shown = (paths: string[]): string[] =>
    paths.filter((path) => !path.endsWith(MARKER)).map((path) => shownPath(join(dir, path)));
  const lines = [
    ...shown(written).map((path) => `Wrote ${path}`),
    ...shown(removed).map((path) => `Removed ${path}`),
    ...(ignored ? ['Added the copies to .gitignore'] : []),
    claims.length
      ? `${count(claims.length, 'scope')}: ${claims.map(({ scope, library }) => `${scope} from ${library}`).join(', ')}.`
      : 'No library declares "i18n" in its package.json.',
  ];
  return {
    lines,
    json: {
      scopes: claims.map(({ scope, library }) => ({ scope, library })),
      files: shown(written),
      removed: shown(removed),
      problems,
    },
  };
}

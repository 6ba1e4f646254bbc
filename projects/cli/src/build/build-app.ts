import { Failure, shownPath, shownPlace } from '@phrasebook/tooling';
import type { Loaded } from '../project/load';
import type { Project } from '../project/project';
import { readAssets } from '../usage/assets';
import { readAppCode } from './app-code';
import type { App } from './apps';
import type { Evidence } from './evidence';
import { chainOf, gapsOf } from './gaps';
import { languageFiles } from './language-files';
import { manifest, routeEntries } from './manifest';
import { writeLanguage, writeManifest } from './output-folder';
import { findPages } from './pages';
import { type Part, chooseParts } from './parts';
import { type Summary, holdersOf, sizesOf } from './summary';
import { type Tree, rootTrees } from './trees';
import { findUnits } from './units';

/** What the scan could not read. The keys that only such code names go with the shell. */
function unreadCode({ usage }: Loaded): string[] {
  const faults = [
    ...usage.unresolved.map(
      ({ specifier, place }) => `${shownPlace(place)}: "${specifier}" was not found.`,
    ),
    ...usage.problems
      .filter(({ rule }) => rule === 'syntax')
      .map(({ message, place }) => `${shownPlace(place)}: ${message}`),
  ];
  if (!faults.length) return [];
  const more = faults.length > 1 ? ` There are ${faults.length - 1} more such places.` : '';
  return [`${faults[0]}${more} Texts that such code reads may come a moment late.`];
}

function strayFolders({ catalogs, usage }: Loaded): string[] {
  const isScope = (folder: string): boolean =>
    usage.scopes.has(folder) || usage.external.has(`${folder}.`);
  return catalogs.files
    .filter((each) => each.folder && !catalogs.isForeign(each) && !isScope(each.folder))
    .map(
      ({ folder }) =>
        `The catalogs in "${folder}" are left to the app's loader, as a scope's. If the root loads them, move them into its catalogs.`,
    );
}

/** Writes the files of one app. */
export function buildApp(
  app: App,
  project: Project,
  loaded: Loaded,
  evidence: Evidence,
): { summary: Summary; warnings: string[] } {
  const { catalogs, usage } = loaded;
  const trees = rootTrees(catalogs);
  if (!trees.size)
    throw new Failure(
      `${shownPath(project.dir)} has only the catalogs of scopes, so there is nothing to build.`,
    );
  readAssets(usage, catalogs);
  const code = readAppCode(project, app.entries, [...usage.files]);
  const pages = findPages(code);
  const units = findUnits(trees, catalogs, { usage, evidence, pages, keep: project.keep });
  const parts = chooseParts(new Set(units.of.values()), pages.list.length);
  const numbers = new Map(
    parts.flatMap((part, number) => part.units.map((unit) => [unit, number] as const)),
  );
  const partOf = new Map(Array.from(units.of, ([key, unit]) => [key, numbers.get(unit)]));
  const split = {
    partOf: (key: string) => partOf.get(key),
    partCount: parts.length,
    groups: units.groups,
  };
  const rules = {
    emptyIsMissing: code.setup.emptyIsMissing,
    icu: catalogs.icu,
    wholes: units.wholes,
  };

  const langs = [...trees.keys()].map((lang) => {
    const chain = chainOf(lang, code.setup, [...trees.keys()]);
    const texts = new Map<string, Tree>();
    const before: Tree[] = [];
    for (const each of chain) {
      const tree = trees.get(each);
      if (!tree) continue;
      texts.set(each, before.length ? gapsOf(tree, before, rules) : tree);
      before.push(tree);
    }
    const files = languageFiles(chain, texts, split);
    writeLanguage(app.out, files);
    return sizesOf(files, pages.list, parts);
  });
  const routes = pages.list.length ? routeEntries(pages.list, parts) : undefined;
  const { serverDir } = app;
  writeManifest(app.out, manifest({ langs, isSplit: parts.length > 1, routes, serverDir }));

  const keysIn = (some: Part[]): number =>
    some.flatMap((part) => part.units).reduce((sum, { keys }) => sum + keys, 0);
  return {
    summary: {
      out: shownPath(app.out),
      keys: keysIn(parts),
      shellKeys: keysIn([parts[0]]),
      parts: parts.length - 1,
      lazyRoutes: pages.list.length,
      langs,
      shell: holdersOf(parts[0]),
    },
    warnings: [
      ...unreadCode(loaded),
      ...strayFolders(loaded),
      ...(code.setup.isUnsure
        ? [
            "The fallback language is not a constant, so the first page loads the fallback's texts too.",
          ]
        : []),
    ],
  };
}

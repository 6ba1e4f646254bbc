import { join } from 'node:path';
import { Failure, type TextFile, shownPath, stampOf, writeFiles } from '@phrasebook/tooling';
import { Catalogs } from '../catalogs/catalogs';
import type { KeyUses } from '../catalogs/key-uses';
import { assertNoUnreadCatalogs } from '../catalogs/unread-catalogs';
import { readAssets } from '../usage/assets';
import { type Needs, Usage } from '../usage/usage';
import type { Project } from './project';

export interface Loaded {
  readonly catalogs: Catalogs;
  readonly usage: Usage;
  /** With `findsUnused`, that of the other projects which read these catalogs. It only keeps keys. */
  readonly borrowed?: Usage;
  /** Writes catalogs, lock and notes: all of them, or none if one has changed since the load. */
  save(files: readonly TextFile[]): Promise<void>;
}

async function scanSources(project: Project, needs: Needs): Promise<Usage> {
  if (!project.src.length) return new Usage();
  const { scan } = await import('../usage/scan').catch((cause: { code?: string }) => {
    if (!cause.code?.endsWith('MODULE_NOT_FOUND')) throw cause;
    throw new Failure(
      'To read sources, install "typescript" and "@angular/compiler" beside this package.',
    );
  });
  return scan(project, needs);
}

async function scanBorrowers(project: Project): Promise<Usage | undefined> {
  if (!project.src.length) return undefined;
  const { findBorrowers } = await import('../usage/borrowers');
  const borrowers = findBorrowers(project);
  if (!borrowers.length) return undefined;
  const src = borrowers.map(({ sourceRoot }) => sourceRoot);
  const tsConfig = borrowers.find((each) => each.tsConfig)?.tsConfig ?? project.tsConfig;
  return scanSources({ ...project, src, tsConfig }, { findsUnused: true, findsErrors: true });
}

function usesOf({ keep = [] }: Project, { keys, built }: Usage): KeyUses {
  const patterns = [...built.map(({ pattern }) => pattern), ...keep.map((glob) => glob.split('*'))];
  const starts = patterns.map(([start]) => start).filter((start) => start.includes('.'));
  return { keys, starts, strings: [] };
}

/** Where no call names a file's namespace, a string may. Only then are all strings worth reading. */
async function readCatalogs(project: Project, usage: Usage): Promise<Catalogs> {
  const uses = usesOf(project, usage);
  const catalogs = new Catalogs(project, usage.scopes, uses);
  if (!project.src.length || !catalogs.doubtsAbout().length) return catalogs;
  const full = usage.findsUnused ? usage : await scanSources(project, { findsUnused: true });
  readAssets(full, catalogs);
  const strings = [...full.strings.parts.keys(), ...full.strings.wholes.keys()];
  return new Catalogs(project, usage.scopes, { ...uses, strings: [...new Set(strings)] });
}

/** Reads a project's code, if it has any, and its catalogs. */
export async function load(
  project: Project,
  { mayBeEmpty, ...needs }: Needs & { mayBeEmpty?: boolean } = {},
): Promise<Loaded> {
  const usage = await scanSources(project, needs);
  const localeHint = project.localeHint ?? (usage.fallbackLang || undefined);
  // Taken before the catalogs are read, as another run writes these after them.
  const stamps = new Map(
    ['phrasebook.lock', 'phrasebook.notes.json']
      .map((name) => join(project.root, name))
      .map((path) => [path, stampOf(path)]),
  );
  const icu = { allMessages: usage.features.has('allMessages'), ...project.icu };
  const catalogs = await readCatalogs({ ...project, localeHint, icu }, usage);
  if (!catalogs.files.some(({ folder, isVendor }) => !folder && !isVendor))
    assertNoUnreadCatalogs(project);
  if (!catalogs.files.length && !mayBeEmpty) {
    throw new Failure(
      `There is no catalog, such as en.json, in ${shownPath(project.dir)}. Run "phrasebook extract", or correct --dir.`,
    );
  }
  const save = (files: readonly TextFile[]): Promise<void> =>
    writeFiles(files.map((file) => ({ ...file, stamp: stamps.get(file.path) ?? file.stamp })));
  const borrowed = needs.findsUnused && !needs.listener ? await scanBorrowers(project) : undefined;
  return { catalogs, usage, borrowed, save };
}

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  CONFIG_FILE,
  FIRST_CONFIG,
  Failure,
  NO_FILE,
  type Place,
  type TextFile,
  findUp,
  isInside,
  shownPath,
  shownPlace,
} from '@phrasebook/tooling';
import { CatalogWriter } from '../catalogs/catalog-writer';
import { updatedTypes } from '../catalogs/types-file';
import { notesFile, readNotes } from '../exchange/notes-file';
import { type Report, count } from '../output';
import { type Loaded, load } from '../project/load';
import type { Project } from '../project/project';
import type { Job } from '../run';
import { AppTexts } from '../wrap/app-texts';
import { dataLines } from '../wrap/code/left-lines';
import { diffOf } from '../wrap/diff';
import { Keys } from '../wrap/keys';
import { foldAttributes } from '../wrap/open-attributes';
import { withParseCheck } from '../wrap/parse-check';
import { SetUp } from '../wrap/set-up';
import { mendSpecs } from '../wrap/specs';
import { Stylesheets } from '../wrap/stylesheets';
import { Wrapping } from '../wrap/wrapping';

export interface WrapFlags {
  dryRun?: boolean;
  shareKeys?: boolean;
  config?: string;
}

function writeKeys(project: Project, { catalogs }: Loaded, keys: Keys): CatalogWriter {
  const writer = new CatalogWriter(catalogs);
  const refused = keys.write(writer);
  if (refused !== undefined)
    throw new Failure(
      `"${refused}" cannot be added to ${shownPath(project.dir)}, so nothing was written.`,
    );
  return writer;
}

/** A config that is there is its owner's, so only a first one turns the rule on. */
function firstConfig({ root }: Project, flags: WrapFlags): TextFile[] {
  if (flags.config ?? findUp(CONFIG_FILE, process.cwd())) return [];
  return [{ path: join(root, CONFIG_FILE), text: FIRST_CONFIG, stamp: NO_FILE }];
}

function rows<T extends { place: Place }>(items: readonly T[]): object[] {
  return items.map(({ place, ...rest }) => ({ ...place, file: shownPath(place.file), ...rest }));
}

interface Conversion {
  readonly app: AppTexts;
  readonly keys: Keys;
  readonly setUp: SetUp;
  readonly stylesheets: Stylesheets;
  readonly wrapping: Wrapping;
}

function convert(
  project: Project,
  loaded: Loaded,
  paths: string[],
  repeated?: ReadonlySet<string>,
): Promise<Conversion> {
  return withParseCheck(loaded.usage.files.size, (errorOf) => {
    const app = new AppTexts(project, loaded, paths.length ? paths : project.src);
    const keys = new Keys(loaded, readNotes(project), repeated);
    const setUp = new SetUp(project, app.code, app.sources);
    const stylesheets = new Stylesheets(project, app);
    const wrapping = new Wrapping(app, keys, setUp, loaded.usage, stylesheets, errorOf);
    wrapping.run();
    return { app, keys, setUp, stylesheets, wrapping };
  });
}

async function finish(
  project: Project,
  loaded: Loaded,
  { app, keys, setUp, stylesheets, wrapping }: Conversion,
  flags: WrapFlags,
): Promise<Report> {
  const { converted, wrapped, injected, imports, needsIcu } = wrapping;
  wrapping.left.sort(
    ({ place: a }, { place: b }) =>
      a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column,
  );
  const left = foldAttributes(wrapping.left);

  const writer = writeKeys(project, loaded, keys);
  const catalogs = writer.render();
  const todo: string[] = [];
  const extras = keys.hasNewNotes ? [notesFile(project, keys.notes)] : [];
  extras.push(...updatedTypes(project, loaded, writer.sourceChanges));
  if (converted.length || wrapping.formats) {
    const { files, sourceLang: lang } = loaded.catalogs;
    const isOneFile = files.every(({ part }) => !part) && catalogs.length <= 1;
    const catalog = isOneFile
      ? (catalogs.at(0) ?? loaded.catalogs.fileFor(lang, '').source)
      : undefined;
    const allMessages = !!loaded.catalogs.icu.allMessages;
    const icu = needsIcu || allMessages;
    const config = firstConfig(project, flags);
    extras.push(...config);
    todo.push(
      ...setUp.complete(needsIcu),
      ...mendSpecs(
        project,
        { wrapped, injected, imports, lang, catalog, icu, allMessages },
        app.sources,
      ),
    );
    for (const file of stylesheets.unread)
      todo.push(
        `${file}: its styles could not be read. Check that they still fit around <translate-rich>.`,
      );
    if (!config.length && !project.rules?.['hard-coded'])
      todo.push(
        'To have "phrasebook check" report new texts, set "hard-coded" under "rules" in the config.',
      );
  }
  const files = [...app.sources.render(), ...catalogs, ...extras];
  const diff = flags.dryRun ? files.flatMap(diffOf) : undefined;
  if (!flags.dryRun) await loaded.save(files);

  // These are to be mended next, in the files as they now are.
  const listed = flags.dryRun
    ? left
    : left.map((each) => ({ ...each, place: app.sources.placeAfter(each.place) }));
  const names = files.map(({ path }) => shownPath(path));
  return {
    diff,
    lines: [
      ...names.map((name) => `${flags.dryRun ? 'Would write' : 'Wrote'} ${name}`),
      ...dataLines(listed.filter(({ isData }) => isData)),
      ...listed
        .filter(({ isData }) => !isData)
        .map(
          ({ place, text, reason }) =>
            `${shownPlace(place)}: ${text === undefined ? '' : `${JSON.stringify(text)} was left. `}${reason}`,
        ),
      ...todo,
      ...(wrapping.formats
        ? [`${count(wrapping.formats, 'format')} converted to locale pipes.`]
        : []),
      `${count(converted.length, 'text')} converted, ${left.length} listed: ${count(keys.added.size, 'new key')}, ${count(files.length, 'file')}.`,
    ],
    json: {
      converted: rows(converted),
      listed: rows(listed),
      added: [...keys.added.keys()],
      files: names,
      todo,
      diff: diff?.map((line) => `${line}\n`).join(''),
    },
  };
}

export function wrapJob(given: readonly string[], flags: WrapFlags): Job {
  const paths = given.map((path) => resolve(path));
  // A path need not be in every project, so only the last can tell that it is in none.
  const unmatched = new Set(paths);
  async function run(project: Project, isLast: boolean): Promise<Report> {
    const missing = paths.find((path) => !existsSync(path));
    if (missing) throw new Failure(`${shownPath(missing)} does not exist.`);
    if (!project.src.length)
      throw new Failure('There is no angular.json here. Name the sources with --src.');
    const loaded = await load(project, { mayBeEmpty: true });
    const files = [...loaded.usage.files];
    for (const path of unmatched)
      if (files.some((file) => isInside(file, path))) unmatched.delete(path);
    const [stray] = unmatched;
    if (isLast && stray)
      throw new Failure(
        `${shownPath(stray)} holds none of the app's sources. Check --project, --src and "exclude".`,
      );
    // Only a trial run tells which texts repeat.
    const shares = flags.shareKeys ?? project.hardCoded?.shareKeys;
    const trial = shares ? await convert(project, loaded, paths) : undefined;
    const conversion = await convert(project, loaded, paths, trial?.keys.repeatedTexts());
    return finish(project, loaded, conversion, flags);
  }
  return { run };
}

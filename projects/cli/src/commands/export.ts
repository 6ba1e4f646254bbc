import { extname, resolve } from 'node:path';
import { Failure, shownPath, writeFiles } from '@phrasebook/tooling';
import { LockFile } from '../catalogs/lock-file';
import { isTranslated } from '../checks/check-coverage';
import { catalogId, spellLang, tagOf } from '../exchange/choose-lang';
import { writeCsv } from '../exchange/csv';
import { readNotes } from '../exchange/notes-file';
import { writePo } from '../exchange/po';
import type { Unit } from '../exchange/units';
import { writeXliff, writeXliff2 } from '../exchange/write-xliff';
import { writeXmb, writeXtb } from '../exchange/xmb';
import { type Report, count } from '../output';
import { type Loaded, load } from '../project/load';
import type { Project } from '../project/project';

const WRITERS = {
  xliff: writeXliff,
  xliff2: writeXliff2,
  po: writePo,
  csv: writeCsv,
  xmb: writeXmb,
};
const BY_EXTENSION: Record<string, Format | undefined> = {
  '.xlf': 'xliff',
  '.xliff': 'xliff',
  '.po': 'po',
  '.csv': 'csv',
  '.xmb': 'xmb',
};
/** A common key is used in hundreds of places, which would tell a translator no more than a few. */
const MAX_PLACES = 10;

type Format = keyof typeof WRITERS;

export interface ExportOptions {
  lang: string;
  out: string;
  format?: Format;
  pending?: boolean;
}

function collectUnits(project: Project, loaded: Loaded, lang: string, pending?: boolean): Unit[] {
  const { catalogs, usage } = loaded;
  const lock = new LockFile(project, catalogs);
  const notes = readNotes(project);
  const chain = [lang, ...catalogs.basesOf(lang)];
  const isBlank = (key: string): boolean =>
    chain.map((each) => catalogs.text(each, key)).find((text) => text !== undefined) === '';
  return [...catalogs.messages(catalogs.sourceLang).values()].flatMap(
    ({ key, entry: { text: source }, isForeign }) => {
      const isStale = lock.isStale(lang, key);
      const isDone = !isStale && isTranslated(loaded, lang, key) && !isBlank(key);
      if (!source || isForeign || (pending && isDone)) return [];
      const { description, meaning } = usage.definitions.get(key) ?? {};
      const places = (usage.keys.get(key) ?? [])
        .slice(0, MAX_PLACES)
        .map((place) => ({ ...place, file: shownPath(place.file, project.root) }));
      const noted = notes.get(key);
      return {
        key,
        source,
        target: catalogs.text(lang, key) || undefined,
        isStale,
        places,
        description: description ?? noted?.description,
        meaning: meaning ?? noted?.meaning,
      };
    },
  );
}

export async function exportTexts(project: Project, options: ExportOptions): Promise<Report> {
  const path = resolve(options.out);
  const format = options.format ?? BY_EXTENSION[extname(path).toLowerCase()];
  if (!format)
    throw new Failure(`The name ${options.out} does not tell the format. Pass --format.`);
  const loaded = await load(project);
  const { catalogs, usage } = loaded;
  if (catalogs.files.some(({ file }) => file.source.path === path))
    throw new Failure(`${options.out} is a catalog. Choose another --out.`);
  const lang = spellLang(options.lang, catalogs.langs);
  const units = collectUnits(project, loaded, lang, options.pending);
  const shipment = {
    sourceLang: tagOf(catalogs.sourceLang),
    lang: tagOf(lang),
    catalog: catalogId(lang, catalogs.langs),
    units,
  };

  const files = [{ path, text: WRITERS[format](shipment) }];
  // XMB has no place for translations; they go into its companion.
  if (format === 'xmb' && units.some(({ target, isStale }) => target && !isStale))
    files.push({ path: `${path.replace(/\.xmb$/i, '')}.xtb`, text: writeXtb(shipment) });
  await writeFiles(files);

  const untranslated = units.filter(({ target }) => target === undefined).length;
  const stale = units.filter(({ isStale }) => isStale).length;
  const behind = [...usage.definitions].filter(
    ([key, { text }]) => catalogs.text(catalogs.sourceLang, key) !== text,
  ).length;
  const names = files.map((file) => shownPath(file.path));
  const lines = [
    `Wrote ${names.join(' and ')}: ${count(units.length, 'message')} for "${lang}", ${untranslated} untranslated, ${stale} stale.`,
    ...(behind
      ? [
          `The catalog is behind the code for ${count(behind, 'text')}. Run "phrasebook extract", and export again.`,
        ]
      : []),
  ];
  return {
    lines,
    json: { files: names, lang, messages: units.length, untranslated, stale },
    failed: behind > 0,
  };
}

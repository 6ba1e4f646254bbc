import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { matchVariety } from '@phrasebook/syntax';
import { type TextFile, shownPath } from '@phrasebook/tooling';
import { CatalogWriter } from '../catalogs/catalog-writer';
import { Catalogs } from '../catalogs/catalogs';
import { LockFile } from '../catalogs/lock-file';
import { fromAngular } from '../exchange/angular-icu';
import { chooseLang, spellLang } from '../exchange/choose-lang';
import { type Verdict, judge } from '../exchange/judge';
import { notesFile, readNotes } from '../exchange/notes-file';
import { readDelivery } from '../exchange/read-delivery';
import type { Delivery, Returned } from '../exchange/units';
import { type Report, count } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';

export interface ImportOptions {
  lang?: string;
  strict?: boolean;
  dryRun?: boolean;
  asSource?: boolean;
}

type Result = Verdict & { readonly key: string; readonly lang: string };

/** Where a file has a key twice with two texts, neither can be trusted. */
function withoutRepeats(units: readonly Returned[], isKey: (key: string) => boolean): Returned[] {
  const byKey = new Map<string, Returned>();
  for (const given of units) {
    const unit = isKey(given.key) ? given : { ...given, key: given.key.trim() };
    const other = byKey.get(unit.key);
    const clashes = other?.fault ?? (other?.target && unit.target && other.target !== unit.target);
    if (clashes)
      byKey.set(unit.key, { ...unit, fault: 'is in the file twice, with different texts' });
    else if (!other?.target) byKey.set(unit.key, unit);
  }
  return [...byKey.values()];
}

class Importer {
  readonly results: Result[] = [];
  readonly #seeded = new Map<string, string>();
  readonly #writer: CatalogWriter;
  readonly #lock: LockFile;
  #notes: TextFile[] = [];

  constructor(
    private readonly project: Project,
    private readonly catalogs: Catalogs,
  ) {
    this.#writer = new CatalogWriter(catalogs);
    this.#lock = new LockFile(project, catalogs);
    this.#lock.refresh();
  }

  sourceOf(key: string): string | undefined {
    const known = this.catalogs.messages(this.catalogs.sourceLang).get(key);
    return (
      this.#seeded.get(key) ?? (known && !known.isForeign ? (known.entry.text ?? '') : undefined)
    );
  }

  /** Takes these as the source texts, and keeps their notes. */
  seed(units: readonly Returned[]): void {
    const notes = readNotes(this.project);
    for (const { key, source, description, meaning, placeholders = {}, fault } of units) {
      if (!source) continue;
      if (this.#take(this.catalogs.sourceLang, { key, target: source, fault }, source))
        this.#seeded.set(key, source);
      const named = Object.keys(placeholders).length ? placeholders : undefined;
      if (description ?? meaning ?? named)
        notes.set(key, { ...notes.get(key), description, meaning, placeholders: named });
    }
    if (notes.size) this.#notes = [notesFile(this.project, notes)];
  }

  translate(lang: string, units: readonly Returned[]): void {
    for (const unit of withoutRepeats(units, (key) => this.sourceOf(key) !== undefined)) {
      const source = this.sourceOf(unit.key);
      // The file's own source text is the one that was translated, and it may have changed since.
      if (this.#take(lang, unit, source) && lang !== this.catalogs.sourceLang)
        this.#lock.record(lang, unit.key, unit.target ?? '', unit.source || (source ?? ''));
    }
  }

  render(): TextFile[] {
    return [...this.#writer.render(), ...this.#notes, ...this.#lock.render()];
  }

  #take(lang: string, unit: Returned, source: string | undefined): boolean {
    const { key, target = '' } = unit;
    // An export marks what is stale in the way that a tool marks its drafts.
    const wentOutStale = unit.state === 'in review' && this.#lock.isStale(lang, key);
    let verdict = judge(
      wentOutStale ? { ...unit, state: 'unconfirmed' } : unit,
      source,
      this.catalogs.text(lang, key),
      this.catalogs.icu,
    );
    if (
      (verdict.outcome === 'added' || verdict.outcome === 'changed') &&
      !this.#writer.set(lang, key, target)
    ) {
      verdict = { outcome: 'skipped', problem: `is the name of a group in the "${lang}" catalog` };
    }
    this.results.push({ key, lang, ...verdict });
    return verdict.outcome !== 'skipped';
  }
}

function apply(
  importer: Importer,
  delivery: Delivery,
  catalogs: Catalogs,
  file: string,
  { lang, asSource }: ImportOptions,
): void {
  const stated = delivery.lang;
  const units = asSource
    ? delivery.units.map((unit) => fromAngular(unit, catalogs.icu))
    : delivery.units;
  if (asSource && units.some(({ source }) => source)) importer.seed(units);
  if (asSource && !units.some(({ target }) => target)) return;
  // Angular's JSON has one language, and its source is `en-US` unless the app says otherwise.
  const isSource =
    asSource &&
    !units.some(({ source }) => source) &&
    !lang &&
    matchVariety(stated ?? '', catalogs.langs) === catalogs.sourceLang;
  if (isSource) importer.seed(units.map((unit) => ({ ...unit, source: unit.target })));
  else importer.translate(chooseLang(file, delivery, lang, catalogs.langs), units);
}

function summarize(results: Result[]): { lines: string[]; json: object } {
  const of = (outcome: Verdict['outcome']): Result[] =>
    results.filter((each) => each.outcome === outcome);
  const brief = ({ key, lang, reason, problem }: Result): object => ({
    key,
    lang,
    reason: reason ?? problem,
  });
  const problems = results.filter(({ problem }) => problem);
  const empty = results.filter(({ reason }) => reason === 'empty').length;
  const lines = [
    ...of('added').map(({ key, lang }) => `+ ${lang} ${key}`),
    ...of('changed').map(({ key, lang }) => `~ ${lang} ${key}`),
    ...results
      .filter(({ reason }) => reason && reason !== 'empty')
      .map(({ key, lang, reason }) => `  ${lang} ${key} is skipped: ${reason}.`),
    ...problems.map(
      ({ key, lang, problem, outcome }) =>
        `! ${lang} ${key} ${problem}.${outcome === 'skipped' ? ' It is left out.' : ''}`,
    ),
    `${of('added').length} added, ${of('changed').length} changed, ${of('unchanged').length} unchanged, ${of('skipped').length} skipped (${empty} empty), ${count(problems.length, 'problem')}.`,
  ];
  return {
    lines,
    json: {
      added: of('added').map(brief),
      changed: of('changed').map(brief),
      unchanged: of('unchanged').length,
      skipped: of('skipped').map(brief),
      problems: problems.map(brief),
    },
  };
}

export async function importTexts(
  project: Project,
  file: string,
  options: ImportOptions,
): Promise<Report> {
  const { lang, asSource = false, strict, dryRun } = options;
  // V8 otherwise lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  const loaded = await load(project, { mayBeEmpty: asSource });
  let { catalogs } = loaded;
  const sourceOf = (key: string): string | undefined => catalogs.text(catalogs.sourceLang, key);
  const delivery = readDelivery(
    { path: resolve(file), sourceLang: catalogs.sourceLang, lang, isAngular: asSource, sourceOf },
    project.encoding,
  );
  const first = delivery.sourceLang ?? delivery.lang;
  if (!catalogs.files.length && !project.sourceLang && first) {
    catalogs = new Catalogs(
      { ...project, icu: catalogs.icu, sourceLang: spellLang(first, []) },
      loaded.usage.scopes,
    );
  }

  const importer = new Importer(project, catalogs);
  apply(importer, delivery, catalogs, file, options);
  const failed = importer.results.some(({ problem }) => problem);
  const files = strict && failed ? [] : importer.render();
  if (!dryRun) await loaded.save(files);

  const { lines, json } = summarize(importer.results);
  const names = files.map(({ path }) => shownPath(path));
  const ending =
    strict && failed
      ? ['Nothing was written, because of --strict.']
      : names.map((name) => `${dryRun ? 'Would write' : 'Wrote'} ${name}`);
  return { lines: [...lines, ...ending], json: { ...json, files: names }, failed };
}

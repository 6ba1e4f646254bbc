import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { matchVariety } from '@phrasebook/syntax';
import { shownPath } from '@phrasebook/tooling';
import { Catalogs } from '../catalogs/catalogs';
import { fromAngular } from '../exchange/angular-icu';
import { updatedTypes } from '../catalogs/types-file';
import { chooseLang, spellLang, tagOf } from '../exchange/choose-lang';
import { importJson, importLines } from '../exchange/import-report';
import { Importer } from '../exchange/importer';
import { readDelivery } from '../exchange/read-delivery';
import type { Delivery, Returned } from '../exchange/units';
import type { Report } from '../output';
import { load } from '../project/load';
import type { Project } from '../project/project';

export interface ImportOptions {
  lang?: string;
  strict?: boolean;
  dryRun?: boolean;
  asSource?: boolean;
  all?: boolean;
}

interface Input extends Delivery {
  readonly file: string;
}

const hasSources = ({ units }: Input): boolean => units.some(({ source }) => source);
const hasTargets = ({ units }: Input): boolean => units.some(({ target }) => target);

function readInputs(
  project: Project,
  catalogs: Catalogs,
  files: readonly string[],
  { lang, asSource: isAngular = false }: ImportOptions,
): Input[] {
  const { sourceLang, icu } = catalogs;
  const sourceOf = (key: string): string | undefined => catalogs.text(sourceLang, key);
  const byPath = new Map(files.map((file) => [resolve(file), file]));
  return Array.from(byPath, ([path, file]) => {
    const context = { path, sourceLang, lang, isAngular, sourceOf };
    const delivery = readDelivery(context, project.encoding);
    let { units } = delivery;
    if (isAngular) units = units.map((unit) => fromAngular(unit, icu));
    if (byPath.size > 1) units = units.map((unit) => ({ ...unit, file }));
    return { ...delivery, units, file };
  });
}

/** The source language of an app that has no catalog yet, if the files tell it. */
function statedSourceLang(inputs: readonly Input[], expected: string): string | undefined {
  const sources = inputs.filter(hasSources);
  const stated = sources.find(({ sourceLang }) => sourceLang)?.sourceLang;
  if (sources.length) return stated ?? sources[0].lang;
  const langs = inputs.flatMap(({ lang }) => lang ?? []);
  return matchVariety(expected, langs) ?? langs.at(0);
}

/** Angular's JSON has one language, and its source is `en-US` unless the app says otherwise. */
function findSourceJson(inputs: Input[], { langs, sourceLang }: Catalogs): Input | undefined {
  const fits = inputs.filter(
    (input) => !hasSources(input) && matchVariety(input.lang ?? '', langs) === sourceLang,
  );
  const best = matchVariety(
    sourceLang,
    fits.map(({ lang = '' }) => lang),
  );
  return fits.find(({ lang }) => lang === best) ?? fits.at(0);
}

/** Takes the source texts first, in whichever order the files came. Gives those with translations. */
function seed(importer: Importer, inputs: Input[], catalogs: Catalogs, lang?: string): Input[] {
  for (const input of inputs.filter((each) => !hasTargets(each))) importer.seed(input.units);
  const json = lang ? undefined : findSourceJson(inputs.filter(hasTargets), catalogs);
  if (json) importer.seed(json.units.map((unit) => ({ ...unit, source: unit.target })));
  const translations = inputs.filter((input) => hasTargets(input) && input !== json);
  for (const { units } of translations.filter(hasSources)) importer.seedMissing(units);
  return translations;
}

function unitsByLang(
  inputs: readonly Input[],
  { langs }: Catalogs,
  options: ImportOptions,
): Map<string, readonly Returned[]> {
  const byLang = new Map<string, readonly Returned[]>();
  for (const input of inputs) {
    const chosen = chooseLang(input.file, input, options.lang, langs, options.asSource);
    // Two files may spell a new language in two ways, as `pt_BR` and `pt-BR`.
    const isSame = (other: string): boolean =>
      !langs.includes(chosen) && !langs.includes(other) && tagOf(other) === tagOf(chosen);
    const lang = [...byLang.keys()].find(isSame) ?? chosen;
    byLang.set(lang, byLang.get(lang)?.concat(input.units) ?? input.units);
  }
  return byLang;
}

/** Reads every file before it writes, so one that cannot be read stops them all. */
export async function importTexts(
  project: Project,
  files: readonly string[],
  options: ImportOptions,
): Promise<Report> {
  const { lang, asSource = false, strict, dryRun } = options;
  // V8 otherwise lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  const loaded = await load(project, { mayBeEmpty: asSource });
  let { catalogs } = loaded;
  const inputs = readInputs(project, catalogs, files, options);
  const first = statedSourceLang(inputs, catalogs.sourceLang);
  if (!catalogs.files.length && !project.sourceLang && first) {
    catalogs = new Catalogs(
      { ...project, icu: catalogs.icu, sourceLang: spellLang(first, []) },
      loaded.usage.scopes,
    );
  }

  const importer = new Importer(project, catalogs);
  const translations = asSource ? seed(importer, inputs, catalogs, lang) : inputs;
  for (const [each, units] of unitsByLang(translations, catalogs, options)) {
    if (asSource) importer.begin(each);
    importer.translate(each, units);
  }
  const { results } = importer;
  const failed = results.some(({ problem }) => problem);
  const written = strict && failed ? [] : importer.render();
  if (written.length && importer.sourceChanges.size)
    written.push(...updatedTypes(project, loaded, importer.sourceChanges));
  if (!dryRun) await loaded.save(written);

  const names = written.map(({ path }) => shownPath(path));
  const ending =
    strict && failed
      ? ['Nothing was written, because of --strict.']
      : names.map((name) => `${dryRun ? 'Would write' : 'Wrote'} ${name}`);
  return {
    lines: [...importLines(results, options.all), ...ending],
    json: { ...importJson(results), files: names },
    failed,
  };
}

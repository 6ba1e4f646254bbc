import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { matchLang } from '@phrasebook/syntax';
import { Failure, shownPath } from '@phrasebook/tooling';
import type { Delivery, ReadContext, Returned, Shipment } from './units';

const LANG = '[a-z]{2,3}(?:[-_][a-z\\d]{2,4})*';
const HEADING = new RegExp(
  `^(?:(key|id|source|translation|target|state)\\s*(?:[([_]\\s*(${LANG})\\s*[)\\]]?)?|(${LANG}))$`,
  'i',
);

/** A spreadsheet would run this as a formula, or rewrite it as a number, a date or a truth value. */
function isAtRisk(cell: string): boolean {
  const text = cell.replace(/^'+/, '');
  return (
    /^([\t\r\n]|\s*[=+\-@＝＋－＠])|^(true|false)$/i.test(text) ||
    (/^\d[\d\s.,:/%e-]*$/i.test(text) && !/^(0|[1-9]\d{0,9})$/.test(text))
  );
}

const guard = (cell = ''): string => (isAtRisk(cell) ? `'${cell}` : cell);
const unguard = (cell = ''): string =>
  cell.startsWith("'") && isAtRisk(cell) ? cell.slice(1) : cell;

/** With a BOM, without which Excel would take it for the local code page. */
export function writeCsv({ sourceLang, lang, units }: Shipment): string {
  const header = [
    'key',
    `source (${sourceLang})`,
    `translation (${lang})`,
    'state',
    'description',
    'meaning',
    'locations',
  ];
  const rows = units.map(({ key, source, target, isStale, description, meaning, places }) =>
    [
      key,
      source,
      target,
      isStale ? 'stale' : '',
      description,
      meaning,
      places.map(({ file, line }) => `${file}:${line}`).join(' '),
    ].map(guard),
  );
  // Quoted, as an Excel that splits at semicolons would otherwise start a cell within a text.
  return stringify([header, ...rows], {
    bom: true,
    record_delimiter: 'windows',
    quoted_string: true,
  });
}

interface Column {
  readonly index: number;
  readonly role?: string;
  readonly lang?: string;
}

interface Table {
  readonly delimiter: string;
  readonly row: number;
  readonly header: string[];
  readonly columns: Column[];
}

/** A quote within a bare cell is text. One that ends a cell too early would swallow other rows. */
function rowsOf(text: string, delimiter: string, to?: number): string[][] {
  const options = {
    delimiter,
    to,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
  };
  try {
    return parse(text, options);
  } catch (error) {
    if ((error as { code?: string }).code !== 'INVALID_OPENING_QUOTE') throw error;
    const rows: string[][] = parse(text, { ...options, relax_quotes: true });
    if (rows.flat().some((cell) => /^"[^]*\n/.test(cell))) throw error;
    return rows;
  }
}

function columnsOf(header: string[]): Column[] {
  return header.flatMap((cell, index) => {
    const [heading, role, lang, bare] = HEADING.exec(cell.normalize('NFKC').trim()) ?? [];
    const name = role?.toLowerCase().replace('target', 'translation');
    return heading ? [{ index, role: name, lang: lang ?? bare }] : [];
  });
}

/** The header is the first row, under any delimiter, that has a key and another known column. */
function findTable(text: string): Table | undefined {
  for (const delimiter of [',', ';', '\t', '|']) {
    for (let row = 0; row < 30; row++) {
      let header: string[] | undefined;
      try {
        header = rowsOf(text.slice(0, 20_000), delimiter, row + 1)[row];
      } catch {
        break;
      }
      const columns = columnsOf(header ?? []);
      if (
        header &&
        columns.length > 1 &&
        columns.some(({ role }) => role === 'key' || role === 'id')
      )
        return { delimiter, row, header, columns };
    }
  }
  return undefined;
}

function chooseTarget(
  { columns, header }: Table,
  key: Column,
  { path, lang, sourceLang }: ReadContext,
): Column {
  const named = columns.filter(({ role }) => role === 'translation');
  // Beside a `key` column, `id` is Indonesian.
  const others = columns
    .filter((each) => each !== key && (!each.role || each.role === 'id'))
    .map((each) => ({ ...each, lang: each.lang ?? 'id' }));
  const candidates = named.length
    ? named
    : others.filter((each) => each.lang === lang || !matchLang(each.lang, [sourceLang]));
  const wanted =
    lang &&
    matchLang(
      lang,
      candidates.flatMap((each) => each.lang ?? []),
    );
  const chosen =
    candidates.length > 1 && wanted
      ? candidates.filter((each) => each.lang === wanted)
      : candidates;
  if (chosen.length === 1) return chosen[0];
  const list = chosen.map(({ index }) => `"${header[index]}"`).join(', ');
  throw new Failure(
    chosen.length
      ? `${shownPath(path)} has several columns of translations: ${list}. Name each for its language, and choose one with --lang.`
      : `${shownPath(path)} has no column "translation", and none named for a language.`,
  );
}

export function readCsv(text: string, context: ReadContext): Delivery {
  const file = shownPath(context.path);
  const table = findTable(text);
  if (!table)
    throw new Failure(
      `${file} is not XLIFF, XTB or PO, and has no CSV header with the columns "key" and "translation".`,
    );
  const find = (role: string): Column | undefined =>
    table.columns.find((each) => each.role === role);
  const key = (find('key') ?? find('id')) as Column;
  const target = chooseTarget(table, key, context);
  const source =
    find('source') ??
    table.columns.find(({ role, lang = '' }) => !role && matchLang(lang, [context.sourceLang]));

  let rows: string[][];
  try {
    rows = rowsOf(text, table.delimiter).slice(table.row + 1);
  } catch (cause) {
    throw new Failure(`${file}: ${(cause as Error).message}`, { cause });
  }
  const units = rows
    .filter((row) => row[key.index]?.trim() && row.join() !== table.header.join())
    .map((row): Returned => {
      const cell = (column?: Column): string | undefined => column && unguard(row[column.index]);
      const isShifted = row.slice(table.header.length).some((each) => each.trim());
      const isError = /^#(NAME\?|REF!|VALUE!|N\/A|DIV\/0!|NUM!|ERROR!)$/.test(cell(target) ?? '');
      const state = cell(find('state'))?.trim().toLowerCase();
      return {
        key: cell(key) ?? '',
        source: cell(source),
        target: cell(target),
        state: state === 'stale' ? 'unconfirmed' : state === 'fuzzy' ? 'fuzzy' : undefined,
        fault: isShifted
          ? 'has more cells than the header; a text with the delimiter needs quotes'
          : isError
            ? "is a spreadsheet's error value"
            : undefined,
      };
    });

  // A tool that converts the file's line ends also converts those within cells.
  const isConverted = units.some(
    (unit) =>
      unit.source?.includes('\r') &&
      context.sourceOf(unit.key) === unit.source.replace(/\r\n?/g, '\n'),
  );
  const restore = (unit: Returned): Returned => ({
    ...unit,
    target: unit.target?.replace(/\r\n?/g, '\n'),
  });
  return { lang: target.lang, units: isConverted ? units.map(restore) : units };
}

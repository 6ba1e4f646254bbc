import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { matchVariety } from '@phrasebook/syntax';
import { Failure, shownPath } from '@phrasebook/tooling';
import { guard, guardsOf, lastHeading, unguard } from './cell-guard';
import { fitting } from './choose-lang';
import { assertUnitCount } from './limits';
import { isRewritten } from './rewritten-cells';
import type { Delivery, ReadContext, Returned, Shipment } from './units';

const LANG = '[a-z]{2,3}(?:[-_][a-z\\d]{2,4})*(?:@[a-z]+)?';
/** Within brackets, it cannot be the heading of something else. */
const ID = '[a-z]{2,3}(?:[-_@][a-z\\d]+)*';
const HEADING = new RegExp(
  `^(?:(key|id|source|translation|target|state)\\s*(?:([([_])\\s*(${ID})\\s*[)\\]]?)?|(${LANG}))$`,
  'i',
);

const ERROR_VALUE = /^#(NAME\?|REF!|VALUE!|N\/A|DIV\/0!|NUM!|ERROR!)$/;

/** Those of a sheet in Excel. */
const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;

/** With a BOM, without which Excel would take it for the local code page. */
export function writeCsv({ sourceLang, lang, catalog, units }: Shipment): string {
  const rows = units.map(({ key, source, target, isStale, description, meaning, places }) => [
    guard(key),
    guard(source),
    guard(target),
    isStale ? 'stale' : '',
    guard(description),
    guard(meaning),
    guard(places.map(({ file, line }) => `${file}:${line}`).join(' ')),
  ]);
  const header = [
    'key',
    `source (${sourceLang})`,
    catalog ? `translation [${catalog}]` : `translation (${lang})`,
    'state',
    'description',
    'meaning',
    lastHeading(rows),
  ];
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
  /** `lang` is a catalog's id as it stands, and not a tag that may have lost a part. */
  readonly isId?: boolean;
}

interface Table {
  readonly delimiter: string;
  readonly row: number;
  readonly header: string[];
  readonly columns: Column[];
}

/** A quote within a bare cell is text. One that ends a cell too early would swallow other rows. */
function eachRow(
  text: string,
  delimiter: string,
  visit: (row: string[], index: number) => void,
  to?: number,
): void {
  const options = {
    delimiter,
    to,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    skip_empty_lines: true,
    ignore_last_delimiters: MAX_COLUMNS,
  };
  const read = (looseQuote?: unknown): void => {
    let index = 0;
    const onRecord = (row: string[]): null => {
      if (looseQuote && row.some((cell) => cell.startsWith('"') && cell.includes('\n')))
        throw looseQuote;
      visit(row, index++);
      return null;
    };
    parse(text, { ...options, relax_quotes: !!looseQuote, on_record: onRecord });
  };
  try {
    read();
  } catch (error) {
    if ((error as { code?: string }).code !== 'INVALID_OPENING_QUOTE') throw error;
    read(error);
  }
}

function columnsOf(header: string[]): Column[] {
  return header.flatMap((cell, index) => {
    const [heading, role, bracket, lang, bare] = HEADING.exec(cell.normalize('NFKC').trim()) ?? [];
    const name = role?.toLowerCase().replace('target', 'translation');
    return heading ? [{ index, role: name, lang: lang ?? bare, isId: bracket !== '(' }] : [];
  });
}

/** The header is the first row, under any delimiter, that has a key and another known column. */
function findTable(text: string): Table | undefined {
  for (const delimiter of [',', ';', '\t', '|']) {
    for (let row = 0; row < 30; row++) {
      const rows: string[][] = [];
      try {
        eachRow(text.slice(0, 20_000), delimiter, (cells, index) => (rows[index] = cells), row + 1);
      } catch {
        break;
      }
      const header = rows.at(row);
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
    : others.filter((each) => each.lang === lang || !matchVariety(each.lang, [sourceLang]));
  const langs = candidates.flatMap((each) => each.lang ?? []);
  const fits = lang ? (langs.includes(lang) ? [lang] : fitting(lang, langs)) : [];
  const wanted = fits.length || !lang ? fits : langs.filter((each) => matchVariety(lang, [each]));
  const chosen =
    candidates.length > 1 && wanted.length
      ? candidates.filter((each) => wanted.includes(each.lang ?? ''))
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
    table.columns.find(({ role, lang = '' }) => !role && matchVariety(lang, [context.sourceLang]));

  const state = find('state');
  const fileGuards = guardsOf(table.header);
  const unitOf = (row: string[]): Returned => {
    const raw = (column?: Column): string => (column && row[column.index]) ?? '';
    const name = unguard(raw(key), fileGuards);
    const known = context.sourceOf(name);
    const mark = raw(state).trim().toLowerCase();
    const isShifted = row.slice(table.header.length).some((each) => each.trim());
    // The source's cell shows it too, should the last column be gone.
    const isGuarded = fileGuards === 'unknown' && !!known && raw(source) === `'${known}`;
    const guards = isGuarded ? 'kept' : fileGuards;
    const [from, to] = [unguard(raw(source), guards), unguard(raw(target), guards)];
    const isSpoilt = isRewritten(from, known);
    // Without its guard, `#N/A` is a text only beside the same source.
    const isError = ERROR_VALUE.test(raw(target)) && to !== known;
    return {
      key: name,
      source: source && (isSpoilt ? known : from),
      target: to,
      state: mark === 'stale' ? 'unconfirmed' : mark === 'fuzzy' ? 'fuzzy' : undefined,
      isBareCell: to === raw(target),
      fault: isShifted
        ? 'has more cells than the header; a text with the delimiter needs quotes'
        : isError
          ? "is a spreadsheet's error value"
          : isSpoilt && isRewritten(raw(target), known) && to === raw(target)
            ? 'was rewritten by a spreadsheet, as its source text was; export it again'
            : undefined,
    };
  };

  const units: Returned[] = [];
  const heading = table.header.join();
  try {
    eachRow(text, table.delimiter, (row, index) => {
      // The text is read again if it has a loose quote.
      if (!index) units.length = 0;
      if (index > MAX_ROWS) throw new Failure(`${file} has more rows than a sheet. Split it.`);
      if (index > table.row && row[key.index]?.trim() && row.join() !== heading)
        assertUnitCount(context.path, units.push(unitOf(row)));
    });
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    throw new Failure(`${file}: ${(cause as Error).message.slice(0, 500)}`, { cause });
  }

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
  return {
    lang: target.lang,
    catalog: target.isId ? target.lang : undefined,
    units: isConverted ? units.map(restore) : units,
  };
}

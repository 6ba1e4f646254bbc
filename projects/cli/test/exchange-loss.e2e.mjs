import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { folder } from './support.mjs';

const hasGnumeric = !spawnSync('ssconvert', ['--version']).error;

function project(catalogs, files = {}) {
  const named = Object.entries(catalogs).map(([lang, texts]) => [
    `public/i18n/${lang}.json`,
    texts,
  ]);
  return folder({
    'phrasebook.config.json': { dir: 'public/i18n' },
    ...Object.fromEntries(named),
    ...files,
  });
}

const xliff1 = (units, lang = 'de') =>
  `<xliff version="1.2"><file target-language="${lang}"><body>${units}</body></file></xliff>`;
const unit1 = (id, source, target, attributes = '') =>
  `<trans-unit id="${id}"><source>${source}</source><target ${attributes}>${target}</target></trans-unit>`;
const po = (lang, body) => `msgid ""\nmsgstr "Language: ${lang}\\n"\n\n${body}\n`;
const entry = (key, text) => `msgctxt "${key}"\nmsgid "A"\nmsgstr "${text}"\n`;

for (const format of ['xliff', 'xliff2', 'po', 'csv', 'xmb']) {
  test(`${format} comes back to the catalog that it left`, () => {
    const langs = ['sr', 'sr-cyr', 'sr-lat'];
    const catalogs = Object.fromEntries(langs.map((lang) => [lang, { a: `in ${lang}` }]));
    const { json, run, write, catalog } = project({ en: { a: 'A' }, ...catalogs });
    let file;
    for (const lang of ['sr', 'sr-lat']) {
      file = json('export', '--lang', lang, '--format', format, '--out', 'out').files.at(-1);
      write({ [`public/i18n/${lang}.json`]: {} });
      json('import', file);
    }
    assert.equal(run('import', file, '--lang', 'sr-cyr').status, 2);
    assert.deepEqual(langs.map(catalog), Object.values(catalogs));
  });
}

test('refuses a file that fits two catalogs, until --lang chooses', () => {
  const { run, write, catalog } = project({
    en: { a: 'A' },
    'sr-cyr': {},
    'sr-lat': {},
    'pt-BR': {},
    'pt-PT': {},
  });
  for (const file of [
    xliff1(unit1('a', 'A', 'x'), 'pt'),
    'key,translation (sr)\na,x',
    po('sr', entry('a', 'x')),
  ]) {
    write({ in: file });
    assert.match(
      run('import', 'in').stderr,
      /--lang (sr-cyr or --lang sr-lat|pt-BR or --lang pt-PT)/,
    );
  }
  run('import', 'in', '--lang', 'sr-lat');
  assert.deepEqual([catalog('sr-cyr'), catalog('sr-lat')], [{}, { a: 'x' }]);
});

test("reads gettext's locale names and headings in capitals", () => {
  const cases = [
    [po('sr@latin', entry('a', 'x')), ['sr-cyr', 'sr-lat'], 'sr-lat'],
    [po('sr_RS@latin', entry('a', 'x')), ['sr', 'sr-Latn'], 'sr-Latn'],
    [po('sr@latin', entry('a', 'x')), [], 'sr-Latn'],
    [po('de_DE.UTF-8', entry('a', 'x')), ['de'], 'de'],
    ['KEY,DE\na,x', [], 'de'],
    ['KEY,ZH-HANT-TW\na,x', [], 'zh-Hant-TW'],
  ];
  for (const [file, langs, expected] of cases) {
    const { json } = project(
      { en: { a: 'A' }, ...Object.fromEntries(langs.map((lang) => [lang, {}])) },
      { in: file },
    );
    assert.equal(json('import', 'in').files[0], `public/i18n/${expected}.json`);
  }
});

const VALUES = [
  ...[
    '$5',
    '5 €',
    'Jan 5',
    '12:30 PM',
    "'tis",
    "''x",
    "'",
    "'=x",
    "'5",
    '(5)',
    'May 2020',
    '1 1/2',
  ],
  ...[' 5', '#N/A', 'TRUE', '５', '−5', '.5', '=1+1', '007', '12', '2020-01-05T10:00:00Z', 'a\nb'],
];
const piece = fc.constantFrom(..."'$€%(),./:- =e", '5', '12', '2020', 'Jan', 'March', 'PM', 'x');
const generated = fc.sample(fc.array(piece, { minLength: 1, maxLength: 5 }), {
  seed: 12,
  numRuns: 1000,
});
const SHEETS = {
  'a sheet that drops apostrophes and reads values': ({ read, write }) => {
    const enter = (cell) =>
      cell.startsWith("'")
        ? cell.slice(1)
        : /^(Jan)?[\s$(]*\d[\d\s:€)]*(PM)?$/.test(cell)
          ? cell.replace(/\D/g, '')
          : cell;
    write({
      'out.csv': stringify(parse(read('out.csv'), { bom: true }).map((row) => row.map(enter))),
    });
  },
  Gnumeric: ({ cwd }) => {
    for (const files of [
      ['out.csv', 'out.xlsx'],
      ['out.xlsx', 'out.csv'],
    ])
      assert.equal(spawnSync('ssconvert', files, { cwd }).status, 0);
  },
};
for (const [name, pass] of Object.entries(SHEETS)) {
  test(
    `texts come back unchanged through ${name}`,
    { skip: name === 'Gnumeric' && !hasGnumeric },
    () => {
      const texts = [...VALUES, ...generated.map((pieces) => pieces.join(''))].filter((text) =>
        text.trim(),
      );
      const en = Object.fromEntries(texts.map((text, index) => [`k${index}`, text]));
      const sheet = project({ en, de: en });
      sheet.run('export', '--lang', 'de', '--out', 'out.csv');
      pass(sheet);
      sheet.write({ 'public/i18n/de.json': {} });
      assert.deepEqual(sheet.json('import', 'out.csv').problems, []);
      assert.deepEqual(sheet.catalog('de'), en);
      assert.deepEqual(
        sheet.json('check').findings.filter(({ rule }) => rule === 'stale'),
        [],
      );
    },
  );
}

test('names what a spreadsheet rewrote in an unguarded file, and takes real edits', () => {
  const de = { a: '5 €', b: '5 Jan', c: "'s ist", d: 'Schritt 1', e: '10' };
  const { json, catalog } = project(
    { en: { a: '$5', b: 'Jan 5', c: 'It is', d: 'Step 1', e: '10', f: '$7' }, de },
    { in: 'key,en,de\na,5,5\nb,Jan 5,2026/01/05\nc,It is,s ist\nd,Step 1,Teil 1\ne,10,12\nf,7,7' },
  );
  assert.deepEqual(
    json('import', 'in').problems.map(({ key }) => key),
    ['a', 'b', 'c', 'f'],
  );
  assert.deepEqual(catalog('de'), { ...de, d: 'Teil 1', e: '12' });
});

test('takes a stale XLIFF 1.2 unit whose text was edited and whose state was not', () => {
  const { run, read, write, catalog, json } = project({
    en: { a: 'A', b: 'B' },
    de: { a: 'Alt', b: 'Auch' },
  });
  write({ in: 'key,de\na,Alt' });
  run('import', 'in');
  write({ 'public/i18n/en.json': { a: 'A2', b: 'B2' } });
  run('export', '--lang', 'de', '--out', 'out.xlf');
  write({ 'out.xlf': read('out.xlf').replace('Alt', 'Neu') });
  run('import', 'out.xlf');
  assert.deepEqual(catalog('de'), { a: 'Neu', b: 'Auch' });
  assert.equal(json('export', '--lang', 'de', '--out', 'out.xlf').stale, 1);
});

test('puts back the tags that <g> stands for, or names the unit', () => {
  const text = '<b>A</b> <a href="x">B</a>';
  const source = '<g id="1">A</g> <g id="2">B</g>';
  const units = [
    unit1('a', source, '<g id="2">Y</g> <g id="1">X</g>'),
    unit1('b', '<ph id="1">&lt;b></ph>A<ph id="2">&lt;/b></ph>', '<g id="1">X</g>'),
    unit1('c', source, '<g id="9">X</g>'),
    unit1('d', source, '<g id="1">X</g>'),
  ];
  const { json, catalog } = project(
    { en: { a: text, b: '<b>A</b>', c: text, d: '<i>New</i> <b>A</b>' } },
    { in: xliff1(units.join('')) },
  );
  assert.deepEqual(
    json('import', 'in').problems.map(({ key }) => key),
    ['c', 'd'],
  );
  assert.deepEqual(catalog('de'), { a: '<a href="x">Y</a> <b>X</b>', b: '<b>X</b>' });
});

test('skips a fuzzy match, and a copied source in XLIFF 2.0 without a state', () => {
  const match = (id, state) =>
    unit1(id, 'A', 'Fast', `state="${state}" state-qualifier="fuzzy-match"`);
  const { json, catalog } = project(
    { en: { a: 'A', b: 'A', c: 'A' }, de: { a: 'Alt' } },
    {
      one: xliff1(match('a', 'new') + match('b', 'translated') + match('c', 'final')),
      two: '<xliff version="2.0" trgLang="de"><file><unit id="a"><segment><source>A</source><target>A</target></segment></unit></file></xliff>',
    },
  );
  assert.deepEqual(
    ['one', 'two'].map((file) => json('import', file).skipped.length),
    [2, 1],
  );
  assert.deepEqual(catalog('de'), { a: 'Alt', c: 'Fast' });
});

test("reads PO's escapes for bytes, and a very long line", () => {
  const long = 'word '.repeat(1_000_000);
  const body =
    entry('a', '\\303"\n"\\204pfel') + entry('b', '\\xc3\\xa4\\\\303\\t') + entry('c', long);
  const { run, catalog } = project(
    { en: { a: 'A', b: 'A', c: 'A' } },
    {
      in: po('de', body),
      latin: po('fr\\nContent-Type: text/plain; charset=ISO-8859-1', entry('a', '\\351t\\351')),
      bad: po('de', entry('a', '\\351t')),
    },
  );
  assert.deepEqual(
    ['in', 'latin', 'bad'].map((file) => run('import', file).status),
    [0, 0, 2],
  );
  assert.deepEqual(
    [catalog('de'), catalog('fr')],
    [{ a: 'Äpfel', b: 'ä\\303\t', c: long }, { a: 'été' }],
  );
});

test('exports an empty translation as pending, unless its source is empty too', () => {
  const { json } = project({
    en: { a: 'A', b: '', c: 'C' },
    nl: { a: '', b: '', c: 'x' },
    'nl-BE': {},
  });
  for (const lang of ['nl', 'nl-BE'])
    assert.equal(json('export', '--lang', lang, '--pending', '--out', 'a.po').messages, 1);
});

test('refuses a file that is small in bytes and too large in parts', () => {
  const { run, write } = project({ en: { a: 'A' } });
  const files = {
    'over 300,000 messages': `key,de\n${'a,x\n'.repeat(300_001)}`,
    'too large to be a message': xliff1(unit1('a', 'A', '<x/>'.repeat(200_001))),
    'nested too deeply': xliff1('<group>'.repeat(300)),
  };
  for (const [message, file] of Object.entries(files)) {
    write({ in: file });
    assert.match(run('import', 'in').stderr, new RegExp(message));
  }
});

test('edits strict JSON exactly as it edits the same catalog with a comment', () => {
  const values = fc.sample(fc.jsonValue({ maxDepth: 3 }), { seed: 3, numRuns: 300 });
  const text = JSON.stringify({ values, a: 'old' }, null, '\t');
  const [strict, loose] = ['', '// note\n'].map((comment) => {
    const { json, read } = project(
      { en: comment + text, de: comment + text },
      { in: 'key,de\na,new' },
    );
    json('import', 'in');
    json('export', '--lang', 'de', '--out', 'a.po');
    return [read('public/i18n/de.json').slice(comment.length), read('a.po')];
  });
  assert.deepEqual(strict, loose);
  assert.equal(strict[0], text.replace('"old"', '"new"'));
});

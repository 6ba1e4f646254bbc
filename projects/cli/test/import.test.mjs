import assert from 'node:assert/strict';
import { test } from 'node:test';
import { folder } from './support.mjs';

function project(files, catalogs = { en: {} }) {
  const named = Object.entries(catalogs).map(([lang, texts]) => [
    `public/i18n/${lang}.json`,
    texts,
  ]);
  const config = { 'phrasebook.config.json': { dir: 'public/i18n' } };
  return folder({ ...config, ...Object.fromEntries(named), ...files });
}

/** Each unit is its id, source, target and the target's attributes. */
function xliff(lang, units) {
  const body = units.map(
    ([id, source, target, attributes = '']) =>
      `<trans-unit id="${id}"><source>${source}</source>${target ? `<target ${attributes}>${target}</target>` : ''}</trans-unit>`,
  );
  return `<xliff version="1.2"><file source-language="en" ${lang ? `target-language="${lang}"` : ''}><body>${body.join('')}</body></file></xliff>`;
}

const keysOf = (list) => list.map(({ key }) => key);
const staleKeys = ({ json }) => keysOf(json('check', '--rule', 'stale').findings);

test('--as-source takes each translation that Angular shows, and marks the unfinished as stale', () => {
  const open = [
    'state="needs-review-translation"',
    'state="needs-review-l10n"',
    'state="needs-review-adaptation"',
    'state="needs-l10n"',
    'state="needs-adaptation"',
    'state="needs-translation"',
    'state="new"',
    'state="translated" state-qualifier="fuzzy-match"',
    'state-qualifier="mt-suggestion"',
  ].map((attributes, n) => [`open${n}`, 'Save', 'Sichern', attributes]);
  const taken = [
    ...open,
    ['same', 'Tags', 'Tags', 'state="needs-review-translation"'],
    ['done', 'Open', 'Öffnen', 'state="final"'],
  ];
  const copy = ['copy', 'Close', 'Close', 'state="needs-translation"'];
  const app = project({ 'de.xlf': xliff('de', [...taken, copy]) });
  const stale = [...open.map(([id]) => id), 'same'];

  const result = app.json('import', 'de.xlf', '--as-source');
  assert.deepEqual([result.status, keysOf(result.stale)], [0, stale]);
  assert.deepEqual(app.catalog('de'), Object.fromEntries(taken.map(([id, , to]) => [id, to])));
  assert.deepEqual(staleKeys(app).sort(), stale);
  assert.match(app.run('check', '--rule', 'stale').stdout, /"same" was imported with a state/);

  app.run('export', '--lang', 'de', '--pending', '--out', 'review.xlf');
  app.write({
    'review.xlf': app.read('review.xlf').replaceAll('needs-review-translation', 'final'),
  });
  app.run('import', 'review.xlf');
  assert.deepEqual(staleKeys(app), []);
});

test('--as-source does the same with the states of XLIFF 2', () => {
  const units = [
    ['initial', 'Sichern', 'state="initial"'],
    ['sub', 'Sichern', 'state="translated" subState="x:needs-review"'],
    ['plain', 'Sichern', ''],
    ['copy', 'Save', 'state="initial"'],
  ].map(
    ([id, target, state]) =>
      `<unit id="${id}"><segment ${state}><source>Save</source><target>${target}</target></segment></unit>`,
  );
  const app = project({
    'de.xlf': `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">${units.join('')}</file></xliff>`,
  });
  app.json('import', 'de.xlf', '--as-source');
  assert.deepEqual(app.catalog('de'), { initial: 'Sichern', sub: 'Sichern', plain: 'Sichern' });
  assert.deepEqual(staleKeys(app).sort(), ['initial', 'sub']);
});

test('--as-source takes the source file first, and an older source text makes a translation stale', () => {
  const app = project(
    {
      'de.xlf': xliff('de', [['save', 'Save', 'Sichern']]),
      'gb.xlf': xliff('en-GB', [['save', 'Save colour', 'Save the colour']]),
      'messages.xlf': xliff('', [['save', 'Save colour']]),
    },
    {},
  );
  app.json('import', 'de.xlf', 'gb.xlf', 'messages.xlf', '--as-source');
  app.json('import', 'de.xlf', '--as-source');
  assert.deepEqual(
    ['en', 'en-GB', 'de'].map((lang) => app.catalog(lang).save),
    ['Save colour', 'Save the colour', 'Sichern'],
  );
  assert.deepEqual(
    app.json('check').findings.map(({ rule, lang }) => [rule, lang]),
    [['stale', 'de']],
  );
});

test("--as-source finds the source among Angular's JSON files, and beside an XTB", () => {
  const json = (locale, a) => ({ locale, translations: { a } });
  const app = project(
    { de: json('de', 'Farbe'), gb: json('en-GB', 'Colour'), us: json('en-US', 'Color') },
    {},
  );
  app.json('import', 'de', 'gb', 'us', '--as-source');
  assert.deepEqual(
    ['de', 'en-GB', 'en-US'].map((lang) => app.catalog(lang).a),
    ['Farbe', 'Colour', 'Color'],
  );

  const other = project(
    {
      xtb: '<translationbundle lang="de"><translation id="a">Von <ph name="who"/></translation></translationbundle>',
      xmb: '<messagebundle><msg id="a">By <ph name="who"/></msg></messagebundle>',
    },
    {},
  );
  other.json('import', 'xtb', 'xmb', '--as-source');
  assert.deepEqual([other.catalog('en').a, other.catalog('de').a], ['By {{who}}', 'Von {{who}}']);
});

test('imports several files, or none of them', () => {
  const app = project(
    {
      'de.xlf': xliff('de', [['a', 'A', 'Ah']]),
      'fr.csv': 'key,fr\na,Ha\n',
      'odd.csv': 'key,fr\nnope,Non\n',
      'broken.xlf': '<xliff',
    },
    { en: { a: 'A' }, de: {} },
  );
  assert.equal(app.run('import', 'de.xlf', 'broken.xlf').status, 2);
  assert.equal(app.run('import', 'de.xlf', 'absent.xlf').status, 2);
  const strict = app.run('import', 'de.xlf', 'odd.csv', '--strict');
  assert.equal(strict.status, 1);
  assert.match(strict.stdout, /! fr nope is not a key .* \(odd\.csv\)/);
  assert.deepEqual(app.catalog('de'), {});

  assert.deepEqual(app.json('import', 'de.xlf', '--dry-run').added, [{ key: 'a', lang: 'de' }]);
  assert.deepEqual(app.json('import', 'de.xlf', 'fr.csv').added, [
    { key: 'a', lang: 'de', file: 'de.xlf' },
    { key: 'a', lang: 'fr', file: 'fr.csv' },
  ]);
  assert.deepEqual([app.catalog('de'), app.catalog('fr')], [{ a: 'Ah' }, { a: 'Ha' }]);
});

test('joins the files of one language, and names a key on which they disagree', () => {
  const app = project(
    { 'one.csv': 'key,pt-BR\na,Um\nb,Dois\n', 'two.csv': 'key,pt_BR\nb,Duas\nc,Três\n' },
    { en: { a: 'One', b: 'Two', c: 'Three' } },
  );
  const { status, problems } = app.json('import', 'one.csv', 'two.csv');
  assert.equal(status, 1);
  assert.deepEqual(problems, [
    { key: 'b', lang: 'pt-BR', reason: 'has another text in one.csv', file: 'two.csv' },
  ]);
  assert.deepEqual(app.catalog('pt-BR'), { a: 'Um', c: 'Três' });
});

test('folds a long report, but not a rare problem, and not with --all or --json', () => {
  const keys = Array.from({ length: 40 }, (_, n) => `k${n}`);
  const app = project(
    { 'de.csv': `key,de\n${keys.map((key) => `${key},Text\n`).join('')}hi,Hallo\n` },
    { en: { ...Object.fromEntries(keys.slice(20).map((key) => [key, 'x'])), hi: 'Hi {{name}}' } },
  );
  const { stdout } = app.run('import', 'de.csv', '--dry-run');
  assert.match(stdout, /^Added: 21 messages in 1 language\n {2}de: 21\n/);
  assert.match(stdout, /The same problem: 20 messages[^]*k0 is not a key[^]*and 17 more/);
  assert.match(stdout, /^! de hi .*name/m);
  assert.doesNotMatch(stdout, /k39/);
  assert.match(app.run('import', 'de.csv', '--dry-run', '--all').stdout, /^\+ de k39$/m);
  assert.equal(app.json('import', 'de.csv').problems.length, 21);
});

test('--as-source reads a placeholder in typographic quotes, as Angular does', () => {
  const units = [['a', 'By <x id="PH" equiv-text="who"/>', 'Von <x id="PH" equiv-text=„who”/>']];
  const app = project({ 'de.xlf': xliff('de', units) });
  app.json('import', 'de.xlf', '--as-source');
  assert.deepEqual(app.catalog('de'), { a: 'Von {{PH}}' });
});

test('guards the dates and truth values of any language in a CSV, and takes the guards off', () => {
  const values = ['3 Mär', '3. Mrz', 'Jän 2020', 'Mo 3 Mär 2020', '3 nachm.', '3 marzec', 'март 3'];
  const texts = [...values, '3 ožu', '3 มี.ค.', 'Prawda', 'YANLIŞ', '5 лв.'];
  const de = Object.fromEntries([...texts, 'Schritt 1'].map((text, n) => [`k${n}`, text]));
  const app = project({}, { en: de, de });
  app.run('export', '--lang', 'de', '--out', 'de.csv');
  for (const text of texts) assert.ok(app.read('de.csv').includes(`"'${text}"`), text);
  assert.ok(app.read('de.csv').includes('"Schritt 1"'));
  app.write({ 'public/i18n/de.json': {} });
  assert.deepEqual(app.json('import', 'de.csv').problems, []);
  assert.deepEqual(app.catalog('de'), de);
});

test('names what a spreadsheet of any language made of a cell without a guard', () => {
  // The source, the catalog's translation, and the cell that came back.
  const spoilt = [
    ['Text', '3 Mär', '03.03.26'],
    ['Text', '3 Mär', '03. Mrz'],
    ['Text', '3 maalis', '2026-03-03'],
    ['Text', '3 nachm.', '15:00:00'],
    ['Text', '5 €', '5,00 €'],
    ['Text', 'Prawda', 'TRUE'],
    ['Mar 3', null, '03.03.26'],
    ['3 PM', null, '15:00:00'],
    ['Wrong', null, 'FALSCH'],
  ];
  const meant = [
    ['Text', '3 Mär', '4 Mär'],
    ['Text', '5 €', '6,00 €'],
    ['Text', '01.02.2020', '02.03.2021'],
    ['March 3, 2020', null, '03.03.2020'],
    ['3 PM', null, '15:00'],
    ['Version 2', null, '2.0.1'],
    ['TRUE', null, 'WAHR'],
  ];
  const rows = [...spoilt, ...meant];
  const column = (index) => Object.fromEntries(rows.map((row, n) => [`k${n}`, row[index]]));
  const app = project(
    { 'de.csv': `key;de\n${rows.map((row, n) => `k${n};${row[2]}\n`).join('')}` },
    { en: column(0), de: column(1) },
  );
  assert.equal(app.json('import', 'de.csv').problems.length, spoilt.length);
  assert.deepEqual(Object.values(app.catalog('de')), [
    ...spoilt.map((row) => row[1]),
    ...meant.map((row) => row[2]),
  ]);
});

test('--as-source gives a locale with no translation yet an empty catalog', () => {
  const app = project({ 'et.xlf': xliff('et', [['a', 'Save', 'Save', 'state="new"']]) });
  app.json('import', 'et.xlf', '--as-source');
  assert.deepEqual(app.catalog('et'), {});
});

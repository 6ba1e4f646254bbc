import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import JSON5 from 'json5';
import { readMessages } from '../../../scripts/catalogs/expected.mjs';
import { findSets } from '../../../scripts/catalogs/find-sets.mjs';
import { ROOT } from '../../../scripts/lib/workspace.mjs';
import { folder } from './support.mjs';

const FORMATS = ['xliff', 'xliff2', 'po', 'csv', 'xmb'];
const SHARED = join(ROOT, '../shared/catalogs');
const hasGettext = !spawnSync('msgfmt', ['--version']).error;

/** Exports a language, empties its catalog, imports the file, and compares. */
function roundTrip(format, source, target, lang = 'ar') {
  const { cwd, json, write } = folder({ 'en.json': source, [`${lang}.json`]: target });
  const read = (name) => readMessages(join(cwd, `${name}.json`));
  const sources = read('en');
  const expected = new Map([...read(lang)].filter(([key, text]) => text && sources.get(key)));
  const file = json(
    'export',
    '--dir',
    '.',
    '--lang',
    lang,
    '--format',
    format,
    '--out',
    'out',
  ).files.at(-1);
  if (format === 'po' && hasGettext) {
    const { status, stderr } = spawnSync('msgfmt', ['--check', '-o', 'out.mo', file], {
      cwd,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stderr.slice(0, 2000));
  }
  write({ [`${lang}.json`]: {} });
  json('import', file, '--dir', '.');
  const actual = read(lang);
  for (const [key, text] of expected) assert.equal(actual.get(key), text, key);
  assert.equal(actual.size, expected.size);
  assert.deepEqual(
    json('check', '--dir', '.').findings.filter(({ rule }) => rule === 'stale'),
    [],
  );
  return expected.size;
}

const piece = fc.oneof(
  fc.constantFrom(
    ' ',
    '\n',
    '\r\n',
    '\r',
    '\t',
    '"',
    "'",
    '\\',
    '\\n',
    ',',
    ';',
    '=',
    '+',
    '-',
    '@',
    '007',
    '#',
    '&',
    '&amp;',
    '<',
    ']]>',
    '\u2060',
    '\u2028',
    '\u0085',
    '\x07',
    '\uFEFF',
  ),
  fc.constantFrom(
    '{{a}}',
    '{{ a }}',
    '{b}',
    '{',
    '}',
    '<b>',
    '</b>',
    '<a href="{{a}}">',
    '{n, plural, one {# x} other {{{a}} y}}',
    'msgid',
    'عربي',
  ),
  fc.string({ unit: 'grapheme', maxLength: 3 }),
);
const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(''));
const name = fc
  .array(fc.constantFrom('a', 'é', ' ', '"', '<', '&', '=', '\n', ','))
  .map((chars) => chars.join(''));

for (const format of FORMATS) {
  test(`${format} gives back 1,000 generated messages unchanged`, () => {
    const cases = fc.sample(fc.tuple(name, text, text), { seed: 6, numRuns: 1000 });
    const catalog = (column) =>
      Object.fromEntries(cases.map((each, n) => [`${each[0]}${n}`, each[column]]));
    assert.ok(roundTrip(format, catalog(1), catalog(2)) > 950);
  });

  test(`${format} gives back the real catalogs unchanged`, { skip: !existsSync(SHARED) }, (t) => {
    let total = 0;
    for (const { prefix, suffix, langs } of findSets(SHARED)) {
      const read = (lang) =>
        JSON5.parse(readFileSync(join(SHARED, prefix + lang + suffix), 'utf8'));
      const source = langs.find((lang) => lang.startsWith('en'));
      // English too goes as a translation, of itself.
      for (const lang of langs)
        total += roundTrip(format, read(source), read(lang), lang === source ? 'fr' : lang);
    }
    t.diagnostic(`${total} messages`);
    assert.ok(total > 0);
  });
}

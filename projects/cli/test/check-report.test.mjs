import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { dirname, basename } from 'node:path';
import { test } from 'node:test';
import { CLI, app, folder, uses } from './support.mjs';

const MANY = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`k${index}`, 'x']));
const DIR = ['check', '--dir', '.'];
const BASELINE = ['--baseline', 'known.json'];

function names({ findings }) {
  return findings.map(({ rule, key, lang }) => `${rule} ${key} ${lang}`).sort();
}

function assertRefused({ status, stderr }, reason) {
  assert.match(stderr, reason);
  assert.equal(status, 2);
}

test('folds what repeats, keeps the code in view, and ends on what to do', () => {
  const { run, json } = app(uses('typo', ...Object.keys(MANY)), {
    en: MANY,
    de: {},
    fr: { k0: 'x' },
  });
  const { stdout, status } = run('check');
  assert.match(stdout, /^untranslated: 79 errors in 2 languages\n {2}de: 40, fr: 39\n/);
  assert.match(stdout, /and 76 more. List them with --rule untranslated/);
  assert.match(stdout, /^src\/a.html:1:4 error "typo"/m);
  assert.match(stdout, /To do:\n {2}missing \(1 error\) .*\n {2}untranslated \(79 errors\) .*\n$/);
  assert.equal(status, 1);
  assert.equal(json('check').findings.length, 80);
  for (const flags of [['--all'], ['--rule', 'untranslated']])
    assert.equal(run('check', ...flags).stdout.match(/\[untranslated]/g).length, 79);
});

test('filters by rule and language, and refuses one that does not exist', () => {
  const { run, json } = folder({ 'en.json': { a: 'A' }, 'de_DE.json': { b: 'x' }, 'fr.json': {} });
  assert.deepEqual(names(json(...DIR, '--lang', 'de')), ['untranslated a de_DE', 'unused b de_DE']);
  const unused = json(...DIR, '--rule', 'unused,icu', '--lang', 'fr', '--lang', 'de-de');
  assert.deepEqual([unused.status, names(unused)], [0, ['unused b de_DE']]);
  assertRefused(run(...DIR, '--rule', 'unsued'), /no rule "unsued".*unused/);
  assertRefused(run(...DIR, '--lang', 'es'), /no catalog for "es".*de_DE/);
});

test('warns of an empty translation once, and counts it as untranslated', () => {
  const result = folder({
    'en.json': { a: 'A', b: 'B', blank: '' },
    'de.json': { a: '', b: 'x', blank: '' },
    'de-CH.json': { b: '' },
  }).json(...DIR);
  assert.deepEqual([result.status, names(result)], [0, ['empty a de', 'empty b de-CH']]);
  assert.deepEqual(
    Object.fromEntries(result.coverage.map(({ lang, translated }) => [lang, translated])),
    { en: 2, de: 1, 'de-CH': 0 },
  );
});

test('fails only on findings that the baseline lacks, wherever lines move', () => {
  const { run, json, write } = app(uses('a', 'gone'), { en: { a: 'A' }, de: {} });
  assert.equal(run('check', ...BASELINE, '--update-baseline').status, 0);
  write({ ...uses('a', 'a', 'gone'), 'public/i18n/en.json': '\n\n{"a": "A"}' });
  assert.equal(run('check', ...BASELINE).status, 0);
  write({ ...uses('a', 'gone', 'gone'), 'public/i18n/de.json': { a: 'x' } });
  const { status, findings, baseline } = json('check', ...BASELINE);
  assert.deepEqual(
    [status, findings.map(({ baselined }) => baselined), baseline],
    [1, [true, undefined], { known: 1, fixed: 1 }],
  );
});

test('updates a baseline without losing another project, or a file that is no baseline', () => {
  const { run, read, write } = folder({
    'a/en.json': { a: 'A' },
    'a/de.json': {},
    'b/en.json': { b: 'B' },
    'b/de.json': {},
  });
  const check = (...args) => run('check', '--dir', 'a', ...args);
  assertRefused(check(...BASELINE), /does not exist.*--update-baseline/);
  assertRefused(check('--update-baseline'), /--baseline/);
  assertRefused(check(...BASELINE, '--update-baseline', '--lang', 'de'), /cannot be used with/);
  assertRefused(check('--baseline', 'a/en.json', '--update-baseline'), /not a baseline/);
  for (const dir of ['b', 'a']) run('check', '--dir', dir, ...BASELINE, '--update-baseline');
  assert.deepEqual(JSON.parse(read('known.json')), {
    phrasebookBaseline: 1,
    projects: { a: { untranslated: { de: ['a'] } }, b: { untranslated: { de: ['b'] } } },
  });
  write({ 'known.json': { phrasebookBaseline: 2 } });
  assertRefused(check(...BASELINE, '--update-baseline'), /Update ngx-phrasebook-cli/);
  write({ 'known.json': { phrasebookBaseline: 1, projects: { a: [] } } });
  assertRefused(check(...BASELINE), /damaged/);
});

test('writes escaped annotations, and unasked only where no program reads them', () => {
  const { cwd } = folder({ 'a,b/en.json': '{"5%\\n::x": "A"}', 'a,b/de.json': {} });
  const run = (GITHUB_ACTIONS, ...args) =>
    spawnSync(process.execPath, [CLI, 'check', '--dir', 'a,b', ...args], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, GITHUB_ACTIONS, GITHUB_WORKSPACE: dirname(cwd) },
    });
  const line = `::error file=${basename(cwd)}/a%2Cb/en.json,line=1,col=2,title=phrasebook untranslated::"5%25%0A::x" has no text in "de".\n`;
  const [plain, unasked] = [run(''), run('true')];
  assert.deepEqual([plain.stderr, unasked.stderr, unasked.stdout], ['', line, plain.stdout]);
  assert.equal(run('', '--annotations').stdout, line + plain.stdout);
  assert.equal(run('', '--annotations', '--json').stderr, line);
  assert.equal(run('true', '--json').stderr + run('true', '--no-annotations').stderr, '');
});

test('says that a config in another folder does not see the lock', () => {
  const files = { 'ci/release.json': { dir: '../public/i18n' }, 'release.json': {} };
  const { run } = app({ ...uses('a'), ...files }, { en: { a: 'A' }, de: { a: 'Ä' } });
  run('extract');
  assert.match(run('check', '--config', 'ci/release.json').stdout, /phrasebook.lock was not read/);
  assert.doesNotMatch(run('check', '--config', 'release.json').stdout, /phrasebook.lock/);
});

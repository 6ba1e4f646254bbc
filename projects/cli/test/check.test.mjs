import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app, folder, uses } from './support.mjs';

function findings(project, ...args) {
  return project
    .json('check', ...args)
    .findings.map(({ rule, key, lang, suggestion }) =>
      [rule, key, lang, suggestion].filter(Boolean).join(' '),
    )
    .sort();
}

function compare(en, others) {
  const files = Object.entries({ en, ...others }).map(([lang, catalog]) => [
    `${lang}.json`,
    catalog,
  ]);
  return findings(folder(Object.fromEntries(files)), '--dir', '.');
}

test('prints each finding with its place and level, then the coverage, and fails on an error', () => {
  const { stdout, status } = app(uses('cart.titel', 'ok'), {
    en: { cart: { title: 'Cart' }, ok: 'OK' },
    de: { ok: 'OK' },
  }).run('check');
  assert.equal(
    stdout,
    `public/i18n/en.json:3:5 warning No code uses "cart.title". [unused]
public/i18n/en.json:3:5 error "cart.title" has no text in "de". [untranslated]
src/a.html:1:4 error "cart.titel" is not in the "en" catalog. Did you mean "cart.title"? [missing]

2 errors, 1 warning

Language  Translated  Keys  Coverage
en                 2     2    100.0%
de                 1     2     50.0%
`,
  );
  assert.equal(status, 1);
});

test('takes its levels from the config, and passes with only warnings', () => {
  const config = { 'phrasebook.config.json': { rules: { missing: 'warning', unused: 'ignore' } } };
  const { status, findings: found } = app({ ...uses('a'), ...config }, { en: { old: 'x' } }).json(
    'check',
  );
  assert.deepEqual([status, found.map(({ level }) => level)], [0, ['warning']]);
});

test('finds keys that are untranslated, misspelt or there twice, but not what a base language has', () => {
  const de = '{"a": "x", "a": "y", "b": null, "titel": "x", "g": {"h": "x"}, "g.h": "y", "e": ""}';
  assert.deepEqual(
    compare(
      { a: 'A', b: 'B', title: 'T', g: { h: 'H' }, e: 'E' },
      { de, 'de-CH': { b: 'x', title: 'x' } },
    ),
    [
      'duplicate a de',
      'duplicate g.h de',
      'empty e de',
      'untranslated b de',
      'untranslated title de',
      'unused titel de title',
    ],
  );
});

test('finds placeholders and tags that differ, and lets a language do without a plural', () => {
  const en = {
    a: '{{name}}',
    b: '<b>x</b><br>',
    c: '{n, plural, one {a file} other {files}} {{ x }}',
    d: 'Use ${code} <Enter>',
    e: '<b>x</b>',
  };
  const ja = {
    a: '{{nmae}}',
    b: '<b>x',
    c: '{{x}}',
    d: '${kode} <Eingabe>',
    e: '<b>x</b><br/><b>y</b>',
  };
  assert.deepEqual(compare(en, { ja }), ['placeholders a ja name', 'tags b ja']);
});

test('finds broken ICU, and the plural categories that exact matches do not cover', () => {
  const plural = '{n, plural, =1 {x} other {y}}';
  const project = folder({
    'en.json': { a: plural },
    'fr.json': { a: '{n, plural, one {x} other {y}}' },
    'pl.json': { a: plural },
    'de.json': { a: '{n, plural, one {x}}' },
  });
  assert.deepEqual(
    project.json('check', '--dir', '.').findings.map(({ message }) => message),
    ['"a" is malformed ICU: missing other clause.', '"a" has no case for: many, few.'],
  );
});

test('finds params that reach innerHTML unescaped, and built keys that nothing declares', () => {
  const html = `<p [innerHTML]="'a' | translate: { name }"></p> <p innerHTML="{{ 'a' | translatePure: 1 : user }}"></p>
<p [innerHTML]="'a' | translateHtml: { name }" [title]="'a' | translate: { name }"></p> <p [innerHTML]="'a' | translate: { n: 1 }"></p>
{{ 'status.' + s | translate }} {{ 'state.' + s | translate }} {{ item.label | translate }}`;
  assert.deepEqual(findings(app({ 'src/a.html': html }, { en: { a: 'x', status: { on: 'x' } } })), [
    'built-key state.*',
    'inner-html',
    'inner-html',
  ]);
});

test('finds a text beside the code that the catalog overrides, or that a copy redefines', () => {
  const define = (text) =>
    `import { defineTranslations } from 'ngx-phrasebook'; defineTranslations('p', { a: '${text}' });`;
  assert.deepEqual(
    findings(
      app({ 'src/a.ts': define('New'), 'src/b.ts': define('Copy') }, { en: { p: { a: 'Old' } } }),
    ),
    ['duplicate', 'outdated p.a'],
  );
});

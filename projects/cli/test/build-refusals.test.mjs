import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project } from './built-app.mjs';
import { app, folder, uses } from './support.mjs';

const BASELINE = ['--baseline', 'accepted.json'];
const keys = (start, length) => Array.from({ length }, (_, index) => start + index);
const texts = (names) => Object.fromEntries(names.map((name) => [name, 'Text']));
const isBuilt = ({ cwd }) => existsSync(join(cwd, 'phrasebook-build/built-catalogs.ts'));
const root = (config) => ({
  'src/main.ts': `import { provideTranslateService } from 'ngx-phrasebook';
    provideTranslateService(${config});`,
});

test('lists a few missing keys, and fails on more until they are accepted', () => {
  const workspace = app(uses(...keys('a.k', 5)), { en: { a: { b: 'B', k0: null } } });
  const { run, write, json } = workspace;
  const few = run('build');
  assert.match(few.stderr, /5 keys that no language has:\n {2}src\/a\.html:1:\d+: "a\.k0"/);
  assert.deepEqual([few.status, isBuilt(workspace)], [0, true]);

  write(uses(...keys('a.k', 6)));
  const many = run('build');
  assert.match(many.stderr, /--allow-missing[^]*--update-baseline/);
  assert.deepEqual([many.status, isBuilt(workspace)], [1, false]);
  assert.equal(json('build').missing[5].places[0].line, 6);
  assert.deepEqual([run('build', '--allow-missing').status, isBuilt(workspace)], [0, true]);

  assert.match(run('build', ...BASELINE).stderr, /does not exist\. Create it with/);
  run('check', ...BASELINE, '--update-baseline');
  const accepted = run('build', ...BASELINE);
  assert.deepEqual([accepted.status, accepted.stderr], [0, '']);
  write(uses(...keys('a.k', 12)));
  assert.equal(run('build', ...BASELINE).status, 1);
});

test('fails on a group that no language has', () => {
  const built = { 'src/a.html': "{{ 'cart.' + name | translate }}" };
  for (const files of [uses('cart.sum', 'cart.tax'), built]) {
    const { run } = app(files, { en: { a: 'A' } });
    const { status, stderr } = run('build');
    assert.match(stderr, /anything under "cart"/);
    assert.equal(status, 1);
    run('check', ...BASELINE, '--update-baseline');
    assert.equal(run('build', ...BASELINE).status, 0);
  }
});

test('misses no key whose text comes from elsewhere', () => {
  const elsewhere = [
    'cart.a',
    'own.a',
    'lib.a',
    'set.a',
    'texts.a',
    'onlyGerman',
    'Save all',
    '中文',
  ];
  const { json } = app(
    {
      ...uses(...elsewhere, 'material.paginator.nextPageLabel', 'group', 'wrong'),
      'src/main.ts': `import { inject } from '@angular/core';
        import { TranslateService, defineTranslations, provideChildTranslateService } from 'ngx-phrasebook';
        import 'ngx-phrasebook/material';
        provideChildTranslateService({ scope: 'cart' });
        provideChildTranslateService({ scope: 'own', loader: window.loader });
        defineTranslations('texts', { a: 'A' });
        inject(TranslateService).set('set', { a: 'A' });`,
    },
    { en: { group: { a: 'A' } }, 'en.vendor': { lib: { a: 'A' } }, de: { onlyGerman: 'D' } },
  );
  assert.deepEqual(
    json('build').missing.map(({ key }) => key),
    ['wrong'],
  );
});

test('misses nothing in an app whose keys are its texts', () => {
  const sentences = [...keys('Sentence no. ', 9), 'OK', 'or', 'E-mail'];
  const { status, stderr } = app(uses(...sentences), { en: texts(sentences.slice(3)), de: {} }).run(
    'build',
  );
  assert.deepEqual([status, stderr], [0, '']);
});

test("does not fail for the keys of another app's code", () => {
  const sharing = (name) => {
    const each = { ...project(name), sourceRoot: `${name}/src` };
    each.architect.build.options.assets = ['public'];
    return each;
  };
  const { run } = folder({
    'angular.json': { projects: { good: sharing('good'), bad: sharing('bad') } },
    'public/i18n/en.json': { a: 'A' },
    'good/src/a.html': uses('a')['src/a.html'],
    'bad/src/a.html': uses('cart.sum', 'cart.tax')['src/a.html'],
  });
  assert.deepEqual(
    ['good', 'bad'].map((name) => run('build', '--project', name).status),
    [0, 1],
  );
});

test('fails on large gaps that no fallback fills', () => {
  const all = keys('k', 100);
  const workspace = app(root('{}'), {
    en: texts(all),
    de: texts(all.slice(10)),
    'de-CH': {},
    fr: texts(all.slice(0, 6)),
  });
  const { run, write, json } = workspace;
  const { status, stderr } = run('build');
  assert.match(stderr, /"fr" lacks 94 of 100 texts[^]*fallbackLang: 'en'/);
  assert.deepEqual([status, isBuilt(workspace)], [1, false]);
  assert.match(stderr, /"de-CH" takes the texts of "de" only if/);
  assert.equal(run('build', '--allow-missing').status, 0);
  write(root("{ langs: ['de', 'de-CH'] }"));
  assert.equal(run('build').status, 1);
  run('check', ...BASELINE, '--update-baseline');
  const accepted = run('build', ...BASELINE);
  assert.match(accepted.stderr, /"fr" lacks 94/);
  assert.equal(accepted.status, 0);

  for (const [config, expected] of [
    ["{ fallbackLang: 'en' }", 0],
    ['{ fallbackLang: window.name }', 0],
    ["{ fallbackLang: 'en', useDefaultLang: false }", 1],
  ]) {
    write(root(config));
    assert.equal(run('build').status, expected, config);
  }

  write({ ...root("{ langs: ['de', 'de-CH'] }"), 'public/i18n/fr.json': texts(all) });
  const small = json('build');
  assert.deepEqual([small.status, small.gaps.map(({ missing }) => missing)], [0, [10, 10]]);
});

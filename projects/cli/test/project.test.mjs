import assert from 'node:assert/strict';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { ANGULAR_JSON, app, folder, uses } from './support.mjs';

function assertRefused({ status, stderr }, message) {
  assert.match(stderr, message);
  assert.doesNotMatch(stderr, /^\s+at /m);
  assert.equal(status, 2);
}

test('finds catalogs with a file-name prefix among the assets, and passes over data files', () => {
  const { json } = folder({
    'angular.json': {
      projects: {
        app: { architect: { build: { options: { assets: ['src/favicon.ico', 'src/assets'] } } } },
      },
    },
    'src/assets/locale/app-en_US.json5': '{}',
    'src/assets/locale/app-de_DE.json5': '{}',
    'src/assets/data/id.json': '[]',
    ...uses('a'),
  });
  assert.deepEqual(json('extract').files, [
    'src/assets/locale/app-en_US.json5',
    'src/assets/locale/app-de_DE.json5',
  ]);
});

test('creates the first catalog where the build serves it', () => {
  assert.deepEqual(app(uses('a'), {}).json('extract').files, ['public/i18n/en.json']);
});

test("takes the app's fallback language for the source language", () => {
  const main = `import { provideTranslateService } from 'ngx-phrasebook';\nprovideTranslateService({ fallbackLang: 'fr' });`;
  const { coverage } = app({ 'src/main.ts': main }, { de: {}, fr: { a: 'x' } }).json('check');
  assert.deepEqual(
    coverage.map(({ lang, translated }) => [lang, translated]),
    [
      ['fr', 1],
      ['de', 0],
    ],
  );
});

test('works without angular.json, from flags, which outrank the config', () => {
  const config = { src: ['src'], dir: 'nowhere', sourceLang: 'fr' };
  const { json, run } = folder({
    ...uses('a'),
    'texts/de.json': { a: 'x' },
    'texts/fr.json': {},
    'my.json': config,
  });
  assert.equal(
    json('check', '--config', 'my.json', '--dir', 'texts').findings[0].message,
    '"a" is not in the "fr" catalog.',
  );
  assert.equal(
    json('check', '--src', 'src', '--dir', 'texts', '--source-lang', 'de').findings[0].rule,
    'untranslated',
  );
  assertRefused(run('check', '--dir', 'texts'), /de, fr.*--source-lang/);
  assertRefused(run('check'), /no angular.json.*--dir/);
});

test("does not prune another app's keys from catalogs that they share", () => {
  const projects = {
    ...ANGULAR_JSON.projects,
    admin: { ...ANGULAR_JSON.projects.app, sourceRoot: 'admin' },
  };
  const files = {
    'angular.json': { projects },
    ...uses('a'),
    'admin/b.html': `{{ 'b' | translate }}`,
  };
  assert.deepEqual(
    app(files, { en: { a: 'x', b: 'x', c: 'x' } }).json('extract', '--prune', '--project', 'app')
      .removed,
    ['c'],
  );
});

test('refuses a wrong config, flag or path, and says which', () => {
  assertRefused(
    app({ 'phrasebook.config.json': { rules: { unused: 'off' } } }).run('check'),
    /rules\/unused.*error, warning, ignore/,
  );
  assertRefused(
    app({ 'phrasebook.config.json': { source: 'x' } }).run('check'),
    /additional properties: source/,
  );
  assertRefused(app().run('check', '--prun'), /unknown option/);
  assertRefused(app().run('check', '--src', 'scr'), /scr does not exist/);
  assertRefused(app().run('check', '--dir', 'src'), /no catalog/);
  assert.match(app().run('extract', '--help').stdout, /Examples:\n {2}phrasebook extract/);
});

const BROKEN = {
  'de.json:3:3': '{\n  "a": "x"\n  "b": "y"\n}',
  'must be an object': '[]',
  'merge conflict': '{\n<<<<<<< ours\n}',
  'past 100 levels': `${'{"a":'.repeat(101)}1${'}'.repeat(101)}`,
};
for (const [cause, de] of Object.entries(BROKEN)) {
  test(`writes nothing when a catalog is broken: ${cause}`, () => {
    const { run, catalog } = app(uses('a'), { en: {}, de });
    assertRefused(run('extract'), new RegExp(cause));
    assert.deepEqual(catalog('en'), {});
  });
}

test('refuses a file over 50 MB', () => {
  const { run, cwd } = app();
  truncateSync(join(cwd, 'public/i18n/en.json'), 50 * 1024 * 1024 + 1);
  assertRefused(run('check'), /en.json is over 50 MB/);
});

for (const [encoding, addBOM] of [
  ['utf-16le', true],
  ['utf-16be', false],
  ['windows-1252', false],
]) {
  test(`reads and writes back ${encoding}`, () => {
    const { run, cwd, read } = app(uses('a', 'b'));
    const encode = (text) => iconv.encode(text, encoding, { addBOM });
    writeFileSync(join(cwd, 'public/i18n/en.json'), encode('{\n  "a": "Grüß"\n}'));
    if (encoding.startsWith('windows')) assertRefused(run('extract'), /en.json:2: .*--encoding/);
    run('extract', '--encoding', 'windows-1252');
    assert.deepEqual(
      read('public/i18n/en.json', null),
      encode('{\n  "a": "Grüß",\n  "b": null\n}'),
    );
  });
}

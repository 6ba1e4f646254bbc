import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { app, uses } from './support.mjs';

const PUBLIC = [{ glob: '**/*', input: 'public' }];

function check({
  langs = `['en', 'de']`,
  loader,
  assets = PUBLIC,
  code = '',
  files,
  german,
  config = {},
}) {
  const build = { builder: '@angular/build:application', options: { assets } };
  const { cwd, json } = app(
    {
      'angular.json': { projects: { app: { sourceRoot: 'src', architect: { build } } } },
      'phrasebook.config.json': {
        dir: 'public/i18n',
        rules: { untranslated: 'ignore' },
        ...config,
      },
      'src/main.ts': `import { inject } from '@angular/core';
import { TranslateService, provideTranslateService } from 'ngx-phrasebook';
import { TranslateHttpLoader, provideTranslateHttpLoader } from 'ngx-phrasebook/http';
provideTranslateService({ langs: ${langs}, loader: ${loader ?? `provideTranslateHttpLoader({ prefix: 'i18n/' })`} });
${code}`,
      ...uses('a'),
      ...files,
    },
    { en: { a: 'A' }, de: { a: 'A' } },
  );
  if (german !== undefined) writeFileSync(join(cwd, 'public/i18n/de.json'), german);
  const { status, findings } = json('check');
  assert.equal(status, 0);
  return findings;
}

const messages = (options) => check(options).map(({ message }) => message);

test('names a language that the app offers and that has no catalog', () => {
  const findings = check({
    langs: `['en', 'de', 'fr', 'pt-BR', fromServer]`,
    code: `const MORE = ['it']; inject(TranslateService).addLangs(MORE);`,
    files: { 'public/i18n/pt_BR.json': { a: 'A' } },
  });
  assert.deepEqual(
    findings.map(({ rule, key, line, suggestion }) => [rule, key, line, suggestion]),
    [
      ['no-catalog', 'fr', 4, undefined],
      ['no-catalog', 'pt-BR', 4, 'pt_BR'],
      ['no-catalog', 'it', 5, undefined],
    ],
  );
});

test('names a catalog that the HTTP loader cannot read', () => {
  const withGerman = (german, more) => messages({ german, ...more });
  const commented = '{ "a": "A", /* why */ }';
  assert.match(withGerman(commented).join(), /^de\.json is not strict JSON/);
  assert.match(withGerman('').join(), /^de\.json is empty/);
  const latin = Buffer.from('{ "a": "Ä" }', 'latin1');
  assert.match(withGerman(latin, { config: { encoding: 'latin1' } }).join(), /Save it as UTF-8/);
  assert.deepEqual(withGerman('\uFEFF{ "a": "A" }'), []);
  const loader = `provideTranslateHttpLoader({ prefix: 'i18n/', parse: JSON5.parse })`;
  assert.deepEqual(withGerman(commented, { loader }), []);
});

test('names a catalog that is not where the loader asks for it', () => {
  assert.match(
    messages({ loader: 'provideTranslateHttpLoader()' })[0],
    /^de\.json is served as i18n\/de\.json, and the loader at src\/main\.ts:4 asks for assets\/i18n\/de\.json/,
  );
  assert.match(
    messages({ assets: [{ glob: '*.ico', input: 'public' }] })[0],
    /^de\.json is not among the "assets"/,
  );
  assert.match(
    messages({ files: { 'public/i18n/fr.json5': '{ "a": "A" }' } }).join(),
    /^fr\.json5 .* asks for i18n\/fr\.json\. Correct its "suffix"/,
  );
});

test('says nothing where the loader finds them, or the code does not tell', () => {
  const moved = [{ glob: '*.json', input: 'public/i18n', output: '/assets/i18n' }];
  for (const options of [
    { loader: `new TranslateHttpLoader(http, './i18n/', '.json?v=2')` },
    { loader: 'provideTranslateHttpLoader()', assets: moved },
    { loader: `provideTranslateHttpLoader({ prefix: '/api/texts/' })` },
    { loader: `provideTranslateHttpLoader({ prefix: 'https://cdn.example/assets/' })` },
    { loader: 'provideTranslateHttpLoader({ ...options })' },
    { loader: 'provideTranslateHttpLoader()', code: 'class Own { getTranslation() {} }' },
  ])
    assert.deepEqual(messages(options), [], options.loader);
});

test('names an ICU message that nothing in the app reads, once and as a warning', () => {
  const plural = '{n, plural, one {# Kiste} other {# Kisten}}';
  const found = (setUp, text = plural) => {
    const main = `import * as own from 'company-kit';
import { TranslateModule, provideTranslateService, withPreload } from 'ngx-phrasebook';`;
    const { status, findings } = app(
      { 'src/main.ts': `${main}\n${setUp}`, ...uses('a', 'b') },
      { en: { a: '{{n}} boxes', b: '{{n}} crates' }, de: { a: text, b: text } },
    ).json('check');
    assert.equal(status, 0);
    return findings.filter(({ rule }) => rule === 'unloadable').map(({ message }) => message);
  };
  for (const setUp of [
    `provideTranslateService({ lang: 'en' }, withPreload());`,
    'TranslateModule.forRoot({});',
  ])
    assert.deepEqual(found(setUp), [
      '"a" in "de" is an ICU message, which the app would show as it is written. Add withIcu() from ngx-phrasebook/icu.',
    ]);
  assert.deepEqual(found('provideTranslateService({});', '{{n}} Kisten'), []);
  for (const setUp of [
    `import { withIcu } from 'ngx-phrasebook/icu'; provideTranslateService({}, withIcu());`,
    'provideTranslateService({ parser: own.parser });',
    'provideTranslateService(own.config);',
    'provideTranslateService({}, ...own.features);',
    `import { TranslateCompiler } from 'ngx-phrasebook';
[provideTranslateService({}), { provide: TranslateCompiler, useClass: own.Reader }];`,
    'own.provideTexts();',
  ])
    assert.deepEqual(found(setUp), [], setUp);
});

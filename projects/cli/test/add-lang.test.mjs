import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { app, snapshot, uses } from './support.mjs';

const IMPORTS = `import { provideTranslateService, provideTranslateCatalogLoader, TranslateService } from 'ngx-phrasebook';\n`;
const main = (code) => ({ 'src/main.ts': IMPORTS + code });
const TWO = { en: { a: 'A' }, de: { a: 'B' } };
const inCatalogs = (files) => files.map((path) => path.replace('public/i18n/', '')).sort();

test('adds the catalogs and the id in "langs"; a dry run names the same files', () => {
  const { json, read, catalog, cwd } = app(
    main(`provideTranslateService({ langs: ["en", "de"] });`),
    {
      en: { a: { b: 'B' }, list: ['x'] },
      de: {},
      'cart/en': { title: 'T' },
    },
  );
  const dry = json('add-lang', 'fr', '--dry-run');
  assert.ok(!existsSync(join(cwd, 'public/i18n/fr.json')));
  assert.deepEqual(json('add-lang', 'fr'), dry);
  assert.deepEqual(inCatalogs(dry.files), ['cart/fr.json', 'fr.json', 'src/main.ts']);
  assert.deepEqual(dry.listed, []);
  assert.deepEqual([catalog('fr'), catalog('cart/fr')], [{ a: { b: null } }, { title: null }]);
  json('add-lang', 'de-ch');
  assert.deepEqual(catalog('de-CH'), {});
  assert.match(read('src/main.ts'), /\["en", "de", "fr", "de-CH"\]/);
});

for (const [names, given, expected] of [
  [['en-us-lang', 'de-de-lang'], 'pt-BR', ['pt-br-lang.json']],
  [['app-en_US', 'app-de_DE'], 'zh-hant-tw', ['app-zh_Hant_TW.json']],
  [['en/home', 'en/admin/users', 'de/home'], 'FR', ['fr/admin/users.json', 'fr/home.json']],
]) {
  test(`names ${given} like ${names[0]}`, () => {
    const catalogs = Object.fromEntries(names.map((name, n) => [name, { [`k${n}`]: 'x' }]));
    assert.deepEqual(inCatalogs(app(uses('k0'), catalogs).json('add-lang', given).files), expected);
  });
}

test('a folder of namespaces gets each key in its own file', () => {
  const { json, catalog } = app(uses('home.title'), { 'en/home': { title: 'T' }, 'en/cart': {} });
  json('add-lang', 'fr');
  assert.deepEqual([catalog('fr/home'), catalog('fr/cart')], [{ title: null }, {}]);
});

test('follows constants, spreads and fields, and edits a shared list once', () => {
  const { json, read } = app(
    {
      ...main(`import { BASE, LANGS } from './langs';
        provideTranslateService({ ...BASE });
        class A { own = ['en', 'de']; constructor(i18n: TranslateService) { i18n.addLangs(this.own); i18n.addLangs([...LANGS]); } }`),
      'src/langs.ts': `export const LANGS = [\r\n  'en',\r\n  'de',\r\n] as const;\r\nexport const BASE = { langs: LANGS };`,
    },
    TWO,
  );
  assert.deepEqual(json('add-lang', 'fr').listed, []);
  assert.match(read('src/langs.ts'), /'de',\r\n {2}'fr',\r\n\]/);
  assert.match(read('src/main.ts'), /own = \['en', 'de', 'fr'\].*\[\.\.\.LANGS\]/);
});

test("adds a loader's entries, for scopes too", () => {
  const entries = `en, 'cart/en': () => import('../public/i18n/cart/en.json').then((m) => m.default)`;
  const { json, read } = app(
    main(
      `import en from '../public/i18n/en.json';\nprovideTranslateCatalogLoader({ ${entries} });`,
    ),
    { en: { a: 'A' }, 'cart/en': { b: 'B' } },
  );
  json('add-lang', 'fr');
  const added = `fr: () => import('../public/i18n/fr.json'), 'cart/fr': () => import('../public/i18n/cart/fr.json').then((m) => m.default)`;
  assert.ok(read('src/main.ts').includes(`{ ${entries}, ${added} }`), read('src/main.ts'));
});

test('lists what it cannot edit, and leaves it as it is', () => {
  const files = {
    ...main(
      [
        `type Lang = 'en' | 'de';`,
        `const langs: Lang[] = ['en', 'de'];`,
        `provideTranslateService({ langs, loader: provideTranslateCatalogLoader({ en: { a: 'A' } }) });`,
        `provideTranslateService({ langs: Object.keys(window) });`,
        `const menu = [{ id: 'en', name: 'English' }, { id: 'de', name: 'Deutsch' }];`,
        `const other = ['en', 'id'];`,
      ].join('\n'),
    ),
    'src/a.html': `<b (click)="use('en')"></b><b (click)="use('de')"></b>`,
  };
  const { json, read } = app(files, TWO);
  const places = json('add-lang', 'fr').listed.map(({ file, line }) => `${file}:${line}`);
  assert.deepEqual(places.sort(), [
    'src/a.html:1',
    ...[2, 3, 4, 5, 6].map((n) => `src/main.ts:${n}`),
  ]);
  assert.equal(read('src/main.ts'), files['src/main.ts']);
});

test('refuses a bad or taken id, and writes nothing if one file is read-only', () => {
  const { run, cwd } = app(main(`provideTranslateService({ langs: ['en-US'] });`), { 'en-US': {} });
  chmodSync(join(cwd, 'src/main.ts'), 0o444);
  const reasons = {
    '../fr': /not a language/,
    french: /not a language/,
    en_us: /"en-US" already/,
    fr: /read-only/,
  };
  for (const [id, reason] of Object.entries(reasons)) {
    const { status, stderr } = run('add-lang', id);
    assert.equal(status, 2);
    assert.match(stderr, reason);
  }
  assert.ok(!existsSync(join(cwd, 'public/i18n/fr.json')));
});

test('a new catalog has the line ends and indentation of its counterpart', () => {
  const { json, read } = app(uses('a.b'), {
    en: '{\r\n\t"a": {\r\n\t\t"b": "B"\r\n\t}\r\n}\r\n',
    'cart/en': '{\n    "title": "T"\n}\n',
  });
  json('add-lang', 'fr');
  assert.equal(read('public/i18n/fr.json'), '{\r\n\t"a": {\r\n\t\t"b": null\r\n\t}\r\n}\r\n');
  assert.equal(read('public/i18n/cart/fr.json'), '{\n    "title": null\n}\n');
  json('add-lang', 'en-GB');
  assert.equal(read('public/i18n/en-GB.json'), '{}\r\n');
});

test('a comment stays with its language, in an .mts file too', () => {
  const code = (more) => `${IMPORTS}provideTranslateService({ langs: [
    'en', // English${more.replace('$', ',')}
  ] });
  inject(TranslateService).addLangs([
    'en'${more && ','} /* English */${more.replace('$', '')}
  ]);
  import { inject } from '@angular/core';`;
  const { json, read } = app({ 'src/a.mts': code('') });
  json('add-lang', 'fr');
  assert.equal(read('src/a.mts'), code(`\n    'fr'$`));
});

for (const [file, known, expected] of [
  ['en_US', 'en-US', 'pt-BR'],
  ['en', 'en-GB', 'pt_BR'],
]) {
  test(`"langs" and the loader agree on ${expected}, with ${known} in the code and ${file}.json`, () => {
    const { json, read } = app(
      main(`provideTranslateService({ langs: ['${known}'] });
        provideTranslateCatalogLoader({ '${known}': () => import('../public/i18n/${file}.json') });`),
      { [file]: {} },
    );
    json('add-lang', 'pt_BR');
    assert.ok(read('src/main.ts').includes(`['${known}', '${expected}']`));
    assert.ok(read('src/main.ts').includes(`'${expected}': () => import('../public/i18n/pt_BR`));
  });
}

test("lists a list that is filled later, and a loader's entry that does more for its language", () => {
  const files = main(
    [
      `class A { own = ['en']; constructor(i18n: TranslateService) { this.own = ask(); i18n.addLangs(this.own); } }`,
      `const langs: string[] = []; langs.push(...ask()); provideTranslateService({ langs });`,
      `provideTranslateCatalogLoader({ de: () => { register(localeDe); return import('../public/i18n/de.json'); } });`,
      `const a = b, b = a; provideTranslateService({ langs: a });`,
    ].join('\n'),
  );
  const { json, read } = app(files, TWO);
  const lines = json('add-lang', 'fr').listed.map(({ line }) => line);
  assert.deepEqual(lines, [2, 3, 4, 5]);
  assert.equal(read('src/main.ts'), files['src/main.ts']);
});

test('writes nothing if the code would not parse', () => {
  const project = app(main(`provideTranslateService({ langs: ['en' });`));
  const before = snapshot(project);
  const { status, stderr } = project.run('add-lang', 'fr');
  assert.equal(status, 2);
  assert.match(stderr, /src\/main.ts:2:\d+: this file would not parse/);
  assert.deepEqual(snapshot(project), before);
});

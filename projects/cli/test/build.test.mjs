import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { MALFORMED, lookUp, project, readBuilt } from './built-app.mjs';
import { app, folder } from './support.mjs';

const ANGULAR = { 'angular.json': { projects: { app: project() } } };
const long = (text) => text.padEnd(9000, '.');
const main = (
  config,
  rest = '',
) => `import { provideTranslateService, withKeyReferences } from 'ngx-phrasebook';
provideTranslateService(${config}, withKeyReferences());
${rest}`;
const page = (
  template,
  body = '',
  imports = '',
) => `import { Component, inject } from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';
${imports}
@Component({ template: \`${template}\` })
export default class Page { i18n = inject(TranslateService); ${body} }`;
const pipe = (key) => `{{ '${key}' | translate }}`;

test('fills gaps by the rules of the runtime, and keeps each shape', () => {
  const en = {
    a: { own: 'A', nil: 'N', empty: 'E', icu: 'I', base: 'B' },
    'f.lat': 'F',
    list: ['x', 'y'],
    n: 0,
    no: false,
  };
  const de = { 'a.own': 'a', a: { nil: null, empty: '', icu: MALFORMED, base: 'b' }, list: ['z'] };
  const shared = "const shared = { fallbackLang: 'en', emptyIsMissing: true };";
  const workspace = app(
    { ...ANGULAR, 'src/main.ts': main("{ ...shared, langs: ['de', 'de-CH'] }", shared) },
    { en, de, 'de-CH': { n: 1 }, 'cart/en': { title: 'Cart' } },
  );
  assert.match(workspace.run('build').stderr, /"cart" are left to the app's loader/);
  const built = readBuilt(workspace);
  assert.deepEqual(built.langs['de-CH'].chain, ['de-CH', 'de', 'en']);
  assert.deepEqual(built.file('de-CH', 0).texts, {
    de: { 'a.own': 'a', a: { empty: '', icu: MALFORMED, base: 'b' }, list: ['z'] },
    en: { a: { nil: 'N', empty: 'E', icu: 'I' }, 'f.lat': 'F', list: ['x', 'y'], no: false },
  });
  assert.deepEqual(built.file('en', 'all'), { format: 1, texts: { en } });
});

test('puts each key with the code that can reach it', () => {
  const lazy = [
    'one.own',
    'one.dialog',
    'one.built.x',
    'one.wrapped',
    'one.referred',
    'one.group.a',
    'one.listed',
  ];
  const shell = ['title', 'nav.menu', 'kept', 'unnamed', 'computed', 'plugin'];
  const en = Object.fromEntries(
    [...lazy, ...shell, 'both', 'two.own', 'two.child'].map((key) => [key, long(key)]),
  );
  delete en['one.group.a'];
  const workspace = app(
    {
      ...ANGULAR,
      'phrasebook.config.json': { keep: ['kep*'] },
      'public/menu.json': [{ label: 'nav.menu' }],
      'src/main.ts': main(
        "{ fallbackLang: 'en' }",
        `import './shell';
        import(\`./plugins/\${window.name}.ts\`);
        export const routes = [
          { path: 'one', title: 'title', loadComponent: () => import('./one') },
          { path: 'two', loadChildren: () => import('./two/routes') },
          { path: window.name, loadComponent: () => import('./computed') },
        ];`,
      ),
      'src/shell.ts': page(`<a routerLink="one">{{ fromServer | translate }}</a>`),
      'src/say.ts': `import { TranslateService } from 'ngx-phrasebook';
        export function say(i18n: TranslateService, key: string) { return i18n.instant(key); }`,
      'src/one.ts': page(
        ['one.own', 'one.refers', 'nav.menu', 'kept'].map(pipe).join(''),
        `items = ['one.listed'];
        open(x) { import('./dialog'); say(this.i18n, 'one.wrapped'); this.i18n.instant('one.built.' + x); this.i18n.instant('one.group'); }`,
        "import './shared'; import './plugins/plugin'; import { say } from './say';",
      ),
      'src/dialog.ts': page(pipe('one.dialog')),
      'src/shared.ts': page(pipe('both')),
      'src/computed.ts': page(pipe('computed')),
      'src/plugins/plugin.ts': page(pipe('plugin')),
      'src/two/routes.ts': `import './two'; export default [{ path: ':id', loadComponent: () => import('./child') }];`,
      'src/two/two.ts': page(pipe('two.own'), '', "import '../shared';"),
      'src/two/child.ts': page(pipe('two.child')),
    },
    {
      de: { unnamed: 'U', dropped: 'D' },
      en: { ...en, 'one.refers': '{{one.referred}}', one: { group: { z: 'Z', a: long('A') } } },
    },
  );
  const [summary] = workspace.json('build').apps;
  const built = readBuilt(workspace);
  const keysAt = (...paths) =>
    [...lazy, ...shell, 'both', 'two.own', 'two.child'].filter((key) =>
      lookUp(built.textsAt('en', ...paths), ['en'], key),
    );
  assert.deepEqual(keysAt(), shell);
  assert.deepEqual(keysAt('one'), [...lazy, ...shell, 'both']);
  assert.deepEqual(keysAt('two'), [...shell, 'both', 'two.own']);
  assert.deepEqual(keysAt('two', ':id'), [...shell, 'both', 'two.own', 'two.child']);
  // What only a translation has, and no code names, comes with the whole language.
  assert.deepEqual([built.textsAt('de').de, built.whole('de').de.dropped], [{ unnamed: 'U' }, 'D']);
  assert.deepEqual(Object.keys(built.textsAt('en', 'one').en.one.group), ['z', 'a']);
  assert.deepEqual(
    built.partsAt(['one']).flatMap((part) => built.file('en', part).groups ?? []),
    ['one.group'],
  );
  assert.ok(
    summary.shell.some(({ reason, file }) => reason === 'string' && file === 'public/menu.json'),
  );

  // Its own output names every key, and is no evidence.
  const { stdout } = workspace.run('build');
  assert.match(stdout, /2 {2}named by no code/);
  assert.deepEqual(readBuilt(workspace).langs, built.langs);

  workspace.write({ 'src/dialog.ts': "import './gone';" });
  assert.match(workspace.run('build').stderr, /"\.\/gone" was not found\./);
  const after = readBuilt(workspace);
  assert.ok(lookUp(after.textsAt('en'), ['en'], 'one.dialog'));
  assert.ok(!lookUp(after.textsAt('en'), ['en'], 'one.own'));
});

/** Builds an app with the lazy routes `a` and `b`. Gives the keys that each page starts with. */
function split(files, en) {
  const routes = ['a', 'b'].map((id) => `{ path: '${id}', loadChildren: () => import('./${id}') }`);
  const entry = main('{}', `import './shell'; export const routes = [${routes}];`);
  const workspace = app({ ...ANGULAR, 'src/main.ts': entry, 'src/shell.ts': '', ...files }, { en });
  assert.equal(workspace.run('build').status, 0);
  const built = readBuilt(workspace);
  const keysAt = (...paths) =>
    Object.keys(en).filter((key) => lookUp(built.textsAt('en', ...paths), ['en'], key));
  const shell = keysAt();
  const beyondShell = (path) => keysAt(path).filter((key) => !shell.includes(key));
  return { shell, a: beyondShell('a'), b: beyondShell('b') };
}
const texts = (...keys) => Object.fromEntries(keys.map((key) => [key, long('Text')]));

test('lets no bare word hold a key, even beside an unknown key and a change of case', () => {
  const files = {
    'src/shell.ts': page('{{ x | translate }}', "x = 'Sync'.toLowerCase(); y = ['title', 'save'];"),
    'src/assets/icons.json': ['sync', 'save'],
    'src/a.ts': page(['sync.title', 'save'].map(pipe).join('')),
    'src/b.ts': page('', "start = 'job.'; key = 'SAVE_ALL';"),
  };
  const en = texts('sync.title', 'save', 'job.done', 'SAVE_ALL', 'from.server');
  assert.deepEqual(split(files, en), {
    shell: ['from.server'],
    a: ['sync.title', 'save'],
    b: ['job.done', 'SAVE_ALL'],
  });
});

test('takes along the key that a text refers to, in the syntax of any compiler', () => {
  const files = {
    'src/a.ts': page(pipe('a.own')),
    'src/b.ts': page(pipe('b.own') + pipe('b.word')),
  };
  const en = { ...texts('b.own', 'b.word'), 'a.own': long('See @:b.word ') };
  assert.deepEqual(split(files, en).a, ['b.word', 'a.own']);
});

test("puts the texts of a shared NgModule's components where those are used", () => {
  const part = (name, template = '') => `import { Component } from '@angular/core';
    @Component({ selector: 'x-${name}', template: \`${pipe(`x.${name}`)}${template}\` })
    export class X${name} {}`;
  const names = ['table', 'row', 'dialog', 'unplaced'];
  const files = {
    ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, part(name)])),
    'src/table.ts': part('table', '<x-row />'),
    'src/shell.ts': `import { NgModule } from '@angular/core';
      ${names.map((name) => `import { X${name} } from './${name}';`).join('')}
      @NgModule({ declarations: [${names.map((name) => `X${name}`)}], exports: [Xtable] })
      export class Shared {}`,
    'src/a.ts': page('<x-table />'),
    'src/b.ts': page('', 'dialog = Xdialog;', "import { Xdialog } from './dialog';"),
  };
  assert.deepEqual(split(files, texts(...names.map((name) => `x.${name}`))), {
    shell: ['x.unplaced'],
    a: ['x.table', 'x.row'],
    b: ['x.dialog'],
  });
});

test('does not split where it gains nothing, and renames only a language that changed', () => {
  const routes = "export const routes = [{ path: 'a', loadComponent: () => import('./a') }];";
  const workspace = app(
    {
      ...ANGULAR,
      'src/main.ts': main("{ fallbackLang: 'en', useDefaultLang: false }", routes),
      'src/a.ts': page(pipe('a')),
    },
    { en: { a: 'A' }, de: {} },
  );
  assert.match(workspace.run('build').stdout, /parts would gain too little/);
  const before = readBuilt(workspace);
  assert.deepEqual([before.routes, before.langs.de.chain], [[], ['de']]);
  workspace.write({ 'public/i18n/de.json': { a: 'a' } });
  workspace.run('build');
  const after = readBuilt(workspace);
  assert.equal(after.langs.en.folder, before.langs.en.folder);
  assert.ok(!existsSync(join(workspace.cwd, 'phrasebook-build/public', before.langs.de.folder)));

  workspace.write({ 'public/i18n/de.json': '{ "a": ' });
  const { status, stderr } = workspace.run('build');
  assert.equal(status, 2);
  assert.match(stderr, /public\/i18n\/de\.json/);
  for (const name of ['public', 'built-catalogs.ts'])
    assert.ok(!existsSync(join(workspace.cwd, 'phrasebook-build', name)));
});

test("joins a language's files, over the texts of libraries", () => {
  const workspace = folder({
    'angular.json': { projects: { spaced: project('spaced'), joined: project('joined') } },
    'spaced/src/main.ts': page(pipe('home.title')),
    'spaced/public/i18n/en/home.json': { title: 'Home' },
    'spaced/public/i18n/en/cart.json': '{ size: 0x10, /* JSON5 */ low: -1.5 }',
    'joined/src/main.ts': '',
    'joined/public/i18n/en.json': { lib: { a: 'Own' } },
    'joined/public/i18n/en.vendor.json': { lib: { a: 'A', b: 'B' } },
  });
  assert.equal(workspace.run('build').stderr, '');
  assert.deepEqual(readBuilt(workspace, 'spaced').whole('en').en, {
    cart: { size: 16, low: -1.5 },
    home: { title: 'Home' },
  });
  assert.deepEqual(readBuilt(workspace, 'joined').whole('en').en, { lib: { a: 'Own', b: 'B' } });
});

test('says what to run when a service worker would not cache the built files', () => {
  const shop = project();
  shop.architect.build.options.serviceWorker = 'ngsw-config.json';
  const worker = (...files) => ({
    'ngsw-config.json': { assetGroups: [{ name: 'all', resources: { files } }] },
  });
  const files = { 'angular.json': { projects: { shop } }, 'src/main.ts': page(pipe('a')) };
  const workspace = app({ ...files, ...worker('/*.js') }, { en: { a: 'A' } });
  assert.match(workspace.run('build').stderr, /ngx-phrasebook:optimize/);
  workspace.write(worker('/phrasebook/*/*.json'));
  assert.equal(workspace.run('build').stderr, '');
});

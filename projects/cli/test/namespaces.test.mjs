import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBuilt } from './built-app.mjs';
import { app, uses } from './support.mjs';

const config = (namespaces) => ({ 'phrasebook.config.json': { namespaces } });
const TITLE = { title: 'Title' };

function builtTexts(workspace) {
  const { status, stderr } = workspace.run('build');
  assert.equal(status, 0, stderr);
  return readBuilt(workspace).whole('en').en;
}

test('knows a file by the name that the code uses, in every command', () => {
  const workspace = app(uses('home.title', 'userMenu.title', 'userMenu.new', 'orderList.sum'), {
    'en/home': TITLE,
    'en/user-menu': { title: 'Menu', dead: 'Dead' },
    'de/user-menu': { title: 'Menü', dead: 'Tot' },
  });
  const { json, catalog, run, read, write } = workspace;
  assert.deepEqual(builtTexts(workspace).userMenu, { title: 'Menu', dead: 'Dead' });
  const missing = json('check', '--rule', 'missing').findings.map(({ key }) => key);
  assert.deepEqual(missing, ['userMenu.new', 'orderList.sum']);
  assert.deepEqual(json('extract', '--prune').removed, ['userMenu.dead']);
  assert.deepEqual(catalog('de/user-menu'), { title: 'Menü', new: null });
  assert.deepEqual(catalog('en/order-list'), { sum: null });
  assert.deepEqual(json('extract', '--prune').files, []);
  assert.match(read(json('types').file), /"userMenu\.title"/);
  run('export', '--lang', 'de', '--out', 'de.csv');
  assert.match(read('de.csv'), /userMenu\.title/);
  write({ 'fr.csv': 'key,fr\nuserMenu.title,Carte\n' });
  json('import', 'fr.csv');
  assert.deepEqual(catalog('fr/user-menu'), { title: 'Carte' });
});

for (const [file, namespace, unnamed, guess] of [
  ['user-menu', 'user_menu', 'old-page', { old_page: TITLE }],
  ['user-menu', 'UserMenu', 'old-page', { OldPage: TITLE }],
  ['user-menu', 'USER_MENU', 'old-page', { OLD_PAGE: TITLE }],
  ['UserMenu', 'user-menu', 'OldPage', { 'old-page': TITLE }],
  ['my-admin/user-list', 'myAdmin.userList', 'my-shop/old-page', { myShop: { oldPage: TITLE } }],
  ['admin/user-list', 'adminUserList', 'shop/old-page', { shopOldPage: TITLE }],
  ['admin/user-list', 'userList', 'shop/old-page', { oldPage: TITLE }],
]) {
  test(`mounts ${file} as ${namespace}, and its neighbour alike`, () => {
    const catalogs = { [`en/${file}`]: { name: 'Name' }, [`en/${unnamed}`]: TITLE };
    const own = namespace
      .split('.')
      .reduceRight((all, name) => ({ [name]: all }), { name: 'Name' });
    assert.deepEqual(builtTexts(app(uses(`${namespace}.name`), catalogs)), { ...own, ...guess });
  });
}

test('takes a name from a built key, a string or a data file', () => {
  const workspace = app(
    {
      'src/a.html': "{{ 'home.title' | translate }} {{ 'errorCodes.' + code | translate }}",
      'src/main.ts': "export const menu = [{ label: 'USER_MENU.title' }];",
      'public/links.json': [{ label: 'side_bar.title' }],
    },
    { 'en/home': TITLE, 'en/error-codes': TITLE, 'en/user-menu': TITLE, 'en/side-bar': TITLE },
  );
  const names = ['USER_MENU', 'errorCodes', 'home', 'side_bar'];
  assert.deepEqual(Object.keys(builtTexts(workspace)).sort(), names);
  const types = workspace.read(workspace.json('types').file);
  assert.deepEqual(types.match(/\w+(?=\.title)/g), names);
  assert.deepEqual(workspace.json('extract', '--prune').removed, []);
});

test('prunes no file whose name is a guess, until the config names it', () => {
  const { run, json, write, catalog } = app(uses('home.title', 'nav.back'), {
    'en/home': TITLE,
    'en/old-page': TITLE,
    'en/menu': { back: 'Back' },
  });
  const { status, stderr } = run('extract', '--prune');
  assert.equal(status, 2);
  assert.ok(stderr.includes('"namespaces": {"menu":"menu","old-page":"old-page"}'), stderr);
  assert.deepEqual([catalog('en/old-page'), catalog('en/menu')], [TITLE, { back: 'Back' }]);
  write(config({ menu: 'nav', 'old-page': 'oldPage' }));
  const { added, removed } = json('extract', '--prune');
  assert.deepEqual([added, removed], [[], ['oldPage.title']]);
});

test('names both uses where the layout is unclear, and lets the config settle it', () => {
  const workspace = app(uses('home.title', 'ok'), { 'en/home': TITLE, 'en/common': { ok: 'OK' } });
  const { status, stderr } = workspace.run('build');
  assert.equal(status, 2);
  assert.match(stderr, /a\.html:1:\d+: "home\.title"[^]*a\.html:2:\d+: "ok"[^]*"namespaces"/);
  for (const [setting, texts] of [
    [true, { home: TITLE, common: { ok: 'OK' } }],
    [false, { ...TITLE, ok: 'OK' }],
    [{ common: '' }, { home: TITLE, ok: 'OK' }],
  ]) {
    workspace.write(config(setting));
    assert.deepEqual(builtTexts(workspace), texts);
  }
  for (const [setting, error] of [
    [{ 'en/common.json': '' }, /names "en\/common\.json".*as in "common"/],
    [{ common: 'a.' }, /namespaces\/common must match/],
    ['yes', /namespaces must be boolean,object/],
  ]) {
    workspace.write(config(setting));
    assert.match(workspace.run('check').stderr, error);
  }
});

test('goes on past one stray key among many, but does not prune', () => {
  const names = Array.from({ length: 10 }, (_, index) => `k${index}`);
  const home = Object.fromEntries([...names, 'dead'].map((name) => [name, name]));
  const workspace = app(uses(...names.map((name) => `home.${name}`), 'k0'), { 'en/home': home });
  assert.deepEqual(builtTexts(workspace), { home });
  const { findings } = workspace.json('check', '--rule', 'missing');
  assert.deepEqual(
    findings.map(({ key, line }) => [key, line]),
    [['k0', 11]],
  );
  assert.deepEqual(workspace.json('extract').added, []);
  assert.match(workspace.run('extract', '--prune').stderr, /a\.html:11:[^]*on a guess/);
  assert.deepEqual(workspace.catalog('en/home'), home);
  workspace.write(config(true));
  assert.deepEqual(workspace.json('extract', '--prune').removed, ['home.dead']);
});

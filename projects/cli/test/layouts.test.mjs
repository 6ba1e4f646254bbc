import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app, uses } from './support.mjs';

const paths = (...names) => names.map((name) => `public/i18n/${name}.json`);

test('keeps merged files in a folder per language in place', () => {
  const { json, catalog, write } = app(
    uses('home.title', 'home.intro', 'menu.new', 'page.a', 'x'),
    {
      'en/home': { home: { title: 'Home', dead: 'Dead' } },
      'en/global': { menu: { dead: 'Dead' } },
      'en/my-page': { page: { a: 'A' } },
      'cz/home': { home: { title: 'Domů', dead: 'Pryč' } },
    },
  );
  json('extract', '--prune');
  assert.deepEqual(catalog('cz/home'), { home: { title: 'Domů', intro: null } });
  assert.deepEqual(catalog('en/global'), { menu: { new: null }, x: null });
  write({ 'fr.csv': 'key,fr\nhome.title,Accueil\npage.a,Un\n' });
  assert.deepEqual(json('import', 'fr.csv').files.slice(0, 2), paths('fr/home', 'fr/my-page'));
  assert.deepEqual(catalog('fr/my-page'), { page: { a: 'Un' } });
});

test("takes a file's name for the namespace where the code does", () => {
  const { json, catalog, write, run } = app(uses('home.title', 'admin.users.title', 'cart.sum'), {
    'en/home': { title: 'Home', dead: 'Dead' },
    'en/admin/users': { title: 'Users' },
  });
  assert.deepEqual(json('extract', '--prune').removed, ['home.dead']);
  assert.deepEqual(catalog('en/cart'), { sum: null });
  write(uses('home.title', 'title'));
  assert.match(
    run('extract', '--prune').stderr,
    /not clear[^]*:1:.*"home.title".*\n.*:2:.*"title"/,
  );
});

test('keeps a suffix after the id', () => {
  const { json, write } = app(uses('a'), { 'en-us-lang': { a: 'A' }, 'de-de-lang': {} });
  assert.deepEqual(json('extract').files, paths('de-de-lang'));
  write({ 'fr.csv': 'key,fr\na,Un\n' });
  assert.equal(json('import', 'fr.csv').files[0], paths('fr-lang')[0]);
});

test('does not take a scope for a language', () => {
  const { json } = app(uses('my.a', 'nav.a'), {
    en: {},
    'my/en': { a: 'A' },
    'nav/en': { a: 'A' },
  });
  assert.deepEqual(json('check').findings, []);
});

test('starts no second set beside one that it does not understand', () => {
  for (const path of ['public/i18n/english.json', 'src/assets/i18n/en.yaml']) {
    const { status, stderr } = app({ ...uses('a'), [path]: '{}' }, {}).run('extract');
    assert.ok(stderr.includes(`not understood: ${path}`), stderr);
    assert.equal(status, 2);
  }
});

test("joins a library's folder per language", () => {
  const { json, catalog } = app(
    {
      'libs/kit/package.json': { name: 'kit', i18n: [{ scope: 'kit', path: 'i18n' }] },
      'libs/kit/i18n/en/a.json': { a: { x: 'X' } },
      'libs/kit/i18n/en/b.json': { b: 'B', a: { y: 'Y' } },
    },
    { 'en-lang': {} },
  );
  json('libs');
  assert.deepEqual(catalog('kit/en-lang'), { a: { x: 'X', y: 'Y' }, b: 'B' });
});

test('refuses two layouts in one folder', () => {
  for (const catalogs of [
    { en: {}, 'de/home': {} },
    { 'en.home': {}, 'en.admin': {} },
  ])
    assert.match(app({}, catalogs).run('check', '--dir', 'public/i18n').stderr, /two layouts/);
});

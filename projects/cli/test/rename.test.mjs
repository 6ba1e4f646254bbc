import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app, snapshot, uses } from './support.mjs';

const defining = (prefix, texts) => ({
  'src/texts.ts': `import { defineTranslations } from 'ngx-phrasebook'; defineTranslations('${prefix}', ${JSON.stringify(texts)});`,
});

test('an entry keeps its place, its quotes and its comments', () => {
  const text = (name) =>
    `{\r\n\t// Shop\r\n\tcart: { ${name}: 'C\\u00e4rt', /* sum */ total: 'T' },\r\n\t'cart.more': 'M',\r\n}`;
  const { run, read } = app(uses('cart.title'), { en: text('title') });
  run('rename', 'cart.title', 'cart.heading');
  assert.equal(read('public/i18n/en.json'), text('heading'));
});

test('a sentence that begins like the key is no member of it', () => {
  const { run, catalog } = app(uses('Wait', 'Wait...'), {
    en: { Wait: 'A', 'Wait...': 'B', 'Wait. Now': 'C' },
  });
  run('rename', 'Wait', 'Hold');
  assert.deepEqual(catalog('en'), { Hold: 'A', 'Wait...': 'B', 'Wait. Now': 'C' });
});

test('a message can become a member of a group of its own name, and back', () => {
  const project = app(uses('title'), { en: { page: { a: 'A' }, title: 'T' } });
  const before = snapshot(project);
  project.json('rename', 'title', 'title.main');
  assert.deepEqual(project.catalog('en'), { page: { a: 'A' }, title: { main: 'T' } });
  project.json('rename', 'title.main', 'title');
  assert.deepEqual(snapshot(project), before);
});

test('a group moves whole, with its comments, lists and numbers', () => {
  const en = `{\n  "cart": {\n    // Steps\n    "steps": ["a", "b"],\n    "max": 3\n  },\n  "shop": {\n    "name": "S"\n  }\n}\n`;
  const { run, read } = app(uses('cart.steps'), { en });
  run('rename', 'cart', 'shop.cart');
  assert.equal(
    read('public/i18n/en.json'),
    `{\n  "shop": {\n    "name": "S",\n    "cart": {\n      // Steps\n      "steps": ["a", "b"],\n      "max": 3\n    }\n  }\n}\n`,
  );
});

test('a key moves into a scope, and between namespaces', () => {
  const scoped = app(uses('pay', 'cart.title'), {
    en: { pay: 'Pay', a: 'A' },
    de: { pay: 'Zahlen' },
    'cart/en': { title: 'T' },
  });
  assert.match(scoped.run('rename', 'pay', 'cart.pay').stdout, /another file/);
  assert.deepEqual(['en', 'cart/en', 'cart/de'].map(scoped.catalog), [
    { a: 'A' },
    { title: 'T', pay: 'Pay' },
    { pay: 'Zahlen' },
  ]);
  assert.match(scoped.run('rename', 'cart', 'basket').stderr, /names a scope or a namespace/);

  const spaced = app(uses('home.title', 'home.pay', 'userMenu.out'), {
    'en/home': { title: 'T', pay: 'P' },
    'en/user-menu': { out: 'O' },
  });
  spaced.run('rename', 'home.pay', 'userMenu.pay');
  assert.deepEqual(['en/home', 'en/user-menu'].map(spaced.catalog), [
    { title: 'T' },
    { out: 'O', pay: 'P' },
  ]);
});

test('among merged files, a key joins the file of its new group', () => {
  const { run, catalog } = app(uses('home.a', 'home.b', 'shop.c'), {
    'en/home': { home: { a: 'A', b: 'B' } },
    'en/shop': { shop: { c: 'C' } },
  });
  run('rename', 'home.b', 'shop.b');
  assert.deepEqual(['en/home', 'en/shop'].map(catalog), [
    { home: { a: 'A' } },
    { shop: { c: 'C', b: 'B' } },
  ]);
});

test('the lock, the notes, the baseline, keep and the types follow, and --dry-run writes nothing', () => {
  const project = app(
    {
      ...uses('cart.title', 'cart.total', 'save'),
      'phrasebook.config.json': '{ "keep": ["cart.errors.*", "carts.*"] }',
      'phrasebook.notes.json': { version: 1, notes: { 'cart.title': { description: 'Heading' } } },
    },
    {
      en: { cart: { title: 'Cart', total: 'Total', errors: { a: 'A' } }, save: 'Save' },
      de: { cart: { title: 'Korb' } },
    },
  );
  const { run, read, json, write } = project;
  run('extract');
  write({ 'public/i18n/en.json': read('public/i18n/en.json').replace('"Cart"', '"Your cart"') });
  run('types');
  run('check', '--baseline', 'known.json', '--update-baseline');
  const before = snapshot(project);
  assert.match(run('rename', 'cart', 'trolley', '--dry-run').stdout, /^\+{{ "trolley.title"/m);
  assert.deepEqual(snapshot(project), before);

  assert.match(json('rename', 'cart', 'trolley').left[0].message, /must send "trolley.errors.a"/);
  const { findings, baseline } = json('check', '--baseline', 'known.json');
  assert.deepEqual(baseline, { known: findings.length, fixed: 0 });
  assert.deepEqual(
    findings.filter(({ rule }) => rule === 'stale').map(({ key }) => key),
    ['trolley.title'],
  );
  assert.equal(json('types').changed, false);
  assert.equal(read('phrasebook.config.json'), '{ "keep": ["trolley.errors.*", "carts.*"] }');
  assert.deepEqual(Object.keys(JSON.parse(read('phrasebook.notes.json')).notes), ['trolley.title']);
  run('rename', 'trolley', 'cart');
  assert.deepEqual(snapshot(project), before);
});

test('a name that is taken or unfit is refused, and nothing is written', () => {
  const project = app(
    { ...uses('a', 'group.x', 'inCode'), ...defining('own', { one: 'One', two: 'Two' }) },
    { en: { a: 'A', b: 'A', group: { x: 'X' }, steps: ['1'] }, de: { onlyGerman: 'D' } },
  );
  const before = snapshot(project);
  for (const [from, to, reason] of [
    ['a', 'b', /"b" is taken in "en"/],
    ['a', 'onlyGerman', /taken in "de"/],
    ['a', 'group', /taken by the group/],
    ['group', 'b', /taken/],
    ['a', 'b.c', /"b" is a message/],
    ['a', 'inCode', /the code uses both/],
    ['steps.0', 'first', /is a list/],
    ['group.y', 'z', /no key or group "group.y"/],
    ['own.one', 'other.one', /comes from defineTranslations/],
    ['a', "it's", /cannot be the new name/],
    ['a', 'x..y', /cannot be the new name/],
  ]) {
    const { status, stderr } = project.run('rename', from, to);
    assert.equal(status, 2, `${from} to ${to}`);
    assert.match(stderr, reason);
  }
  assert.deepEqual(snapshot(project), before);
});

function followSuggestion({ run, json }, ...flags) {
  const [, command] = /^ {2}phrasebook (rename .*)$/m.exec(run('extract', ...flags).stdout);
  assert.equal(run(...command.split(' ')).stderr, '');
  assert.deepEqual(json('check').findings, []);
  return command;
}

test('extract suggests the rename of a text beside the code, and --prune waits for it', () => {
  const project = app(defining('cart', { heading: 'Cart' }), {
    en: { cart: { title: 'Cart' } },
    de: { cart: { title: 'Korb' } },
  });
  assert.equal(followSuggestion(project, '--prune'), 'rename cart.title cart.heading');
  assert.deepEqual(project.catalog('de'), { cart: { heading: 'Korb' } });
});

test('extract suggests one command for a whole group', () => {
  const project = app(defining('basket', { a: 'Same', b: 'Same' }), {
    en: { cart: { a: 'Same', b: 'Same' } },
    de: { cart: { a: 'A', b: 'B' } },
  });
  assert.equal(followSuggestion(project), 'rename cart basket');
  assert.deepEqual(project.catalog('de'), { basket: { a: 'A', b: 'B' } });
});

test('extract knows from the lock that a key was renamed in the source catalog', () => {
  const project = app(uses('old'), { en: { old: 'Text' }, de: { old: 'Wort' } });
  project.run('extract');
  project.write({ ...uses('fresh'), 'public/i18n/en.json': { fresh: 'Text' } });
  assert.equal(followSuggestion(project), 'rename old fresh');
  assert.deepEqual(project.catalog('de'), { fresh: 'Wort' });
});

test('extract suggests nothing while the old key may be in use', () => {
  const files = {
    ...defining('cart', { heading: 'Cart' }),
    'src/menu.ts': `export const menu = ['cart.title'];`,
  };
  const { json } = app(files, { en: { cart: { title: 'Cart' } }, de: { cart: { title: 'Korb' } } });
  assert.equal(json('extract').renames, undefined);
});

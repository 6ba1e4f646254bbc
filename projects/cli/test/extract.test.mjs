import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readMessages } from '../../../scripts/catalogs/expected.mjs';
import { app, until, uses } from './support.mjs';

const LAYOUTS = {
  'nested, with tabs and CRLF': [
    '{\r\n\t"z": "Z",\r\n\t"a": {\r\n\t\t"old": "x",\r\n\t\t"b": "B"\r\n\t},\r\n\t"old": { "x": "x" }\r\n}\r\n',
    '{\r\n\t"z": "Z",\r\n\t"a": {\r\n\t\t"b": "B",\r\n\t\t"c": null\r\n\t},\r\n\t"n": {\r\n\t\t"m": null\r\n\t},\r\n\t"z.y": null\r\n}\r\n',
  ],
  'flat, with comments': [
    '{\n    // Top\n    "z": "Z", /* z */\n    "old.x": "x",\n    "a.b": "B" // last\n}',
    '{\n    // Top\n    "z": "Z", /* z */\n    "a.b": "B", // last\n    "a.c": null,\n    "n.m": null,\n    "z.y": null\n}',
  ],
  'JSON5, with trailing commas': [
    "{\n  z: 'Z',\n  a: { b: 'B', old: 'x', },\n}\n",
    "{\n  z: 'Z',\n  a: { b: 'B', c: null, },\n  n: {\n    m: null\n  },\n  'z.y': null,\n}\n",
  ],
  sorted: [
    '{\n  "a.b": "B",\n  "m.keep": "K",\n  "z": "Z"\n}\n',
    '{\n  "a.b": "B",\n  "a.c": null,\n  "m.keep": "K",\n  "n.m": null,\n  "z": "Z",\n  "z.y": null\n}\n',
  ],
  'with a BOM': [
    '\uFEFF{"z":"Z","a":{"b":"B"}}',
    '\uFEFF{"z":"Z","a":{"b":"B", "c":null}, "n":{ "m":null }, "z.y":null}',
  ],
};
for (const [name, [before, after]] of Object.entries(LAYOUTS)) {
  test(`keeps the layout of a file that is ${name}, and a second run changes nothing`, () => {
    const files = {
      ...uses('z', 'a.b', 'a.c', 'n.m', 'z.y'),
      'phrasebook.config.json': { keep: ['m.*'] },
    };
    const { json, read } = app(files, { en: before });
    json('extract', '--prune');
    assert.equal(read('public/i18n/en.json'), after);
    assert.deepEqual(json('extract', '--prune').files, []);
  });
}

test('whatever the catalogs, keeps every used text, adds every used key and drops the rest', () => {
  const name = fc.constantFrom('a', 'b', 'c', 'a.b', 'b c', 'c.');
  const { group } = fc.letrec((tie) => ({
    group: fc.dictionary(name, fc.oneof({ maxDepth: 3 }, fc.string(), tie('group')), {
      maxKeys: 4,
    }),
  }));
  const cases = fc.sample(
    fc.tuple(
      group,
      fc.array(fc.array(name, { minLength: 1, maxLength: 3 })),
      fc.constantFrom(0, 2, '\t'),
    ),
    { seed: 5, numRuns: 300 },
  );
  // Each case is a scope, so that one run covers them all.
  const keys = cases.map(([, paths], n) => paths.map((path) => `s${n}.${path.join('.')}`));
  const catalogs = cases.map(([catalog, , indent], n) => [
    `s${n}/en`,
    JSON.stringify(catalog, null, indent),
  ]);
  const { cwd, json } = app(uses(...keys.flat()), { en: {}, ...Object.fromEntries(catalogs) });
  const all = () =>
    cases.flatMap((_, n) =>
      [...readMessages(`${cwd}/public/i18n/s${n}/en.json`)].map(([key, text]) => [
        `s${n}.${key}`,
        text,
      ]),
    );

  const before = new Map(all());
  json('extract', '--prune');
  const after = new Map(all());
  const used = new Set(keys.flat());
  for (const [key, text] of before) if (used.has(key)) assert.equal(after.get(key), text, key);
  // A scope of which no key is used is left whole.
  const inUse = ([key]) => keys[parseInt(key.slice(1))].length;
  for (const [key, text] of [...after].filter(inUse)) {
    assert.equal(before.get(key), text, key);
    assert.ok(
      [...used].some((each) => key === each || key.startsWith(`${each}.`)),
      key,
    );
  }
  assert.deepEqual(
    json('check').findings.filter(({ rule }) => rule === 'missing'),
    [],
  );
  assert.deepEqual(json('extract', '--prune').files, []);
});

test('writes texts beside the code to the source language, and null to the others', () => {
  const source = (title) => ({
    'src/list.translations.ts': `import { defineTranslations } from 'ngx-phrasebook';
export const texts = defineTranslations('orders.list', { title: '${title}', open: { text: 'Open', meaning: 'verb' } });`,
  });
  const { json, catalog, write } = app(source('Orders'), {
    en: {},
    de: { orders: { list: { title: 'Aufträge' } } },
    'de-CH': {},
  });
  json('extract');
  write(source('Your orders'));
  assert.deepEqual(json('extract').updated, ['orders.list.title']);
  assert.deepEqual(['en', 'de', 'de-CH'].map(catalog), [
    { orders: { list: { title: 'Your orders', open: 'Open' } } },
    { orders: { list: { title: 'Aufträge', open: null } } },
    {},
  ]);
});

test("puts a scope's keys into its folder, and leaves those of a scope with its own loader", () => {
  const children = `import { provideChildTranslateService as child } from 'ngx-phrasebook';
child({ scope: { name: 'shop/cart', alias: 'cart' } }); child({ scope: 'lib', loader });`;
  const { json, catalog } = app(
    { ...uses('cart.title', 'help.title', 'lib.next', 'top'), 'src/main.ts': children },
    { en: {}, de: {}, 'help/en': {} },
  );
  json('extract');
  assert.deepEqual(['en', 'shop/cart/de', 'help/en'].map(catalog), [
    { top: null },
    { title: null },
    { title: null },
  ]);
});

test('prunes only on request, and never what a built key, a group or data could reach', () => {
  const code = `import { TranslateService, withKeyReferences } from 'ngx-phrasebook';
withKeyReferences();
const menu = [{ label: 'data' }];
const later = (id) => 'error.' + id;
export const f = (t: TranslateService, s) => [t.instant('status.' + s), t.get(\`\${s}.title\`), t.instant('group'), t.instant(s), t.hasTranslationKey('maybe'), t.instant('list.1')];`;
  const kept = {
    status: { a: '{{ref}}' },
    any: { title: 'x' },
    group: { a: { b: 'x' } },
    data: 'x',
    maybe: 'x',
    ref: 'x',
    error: { e: 'x' },
    list: ['x', 'y'],
  };
  const en = { ...kept, old: 'x', any: { title: 'x', old: 'x' } };
  const { json, catalog } = app({ 'src/a.ts': code }, { en, de: { gone: 'x' } });
  assert.deepEqual(json('extract').files, []);
  assert.deepEqual(json('extract', '--prune', '--dry-run').removed.sort(), [
    'any.old',
    'gone',
    'old',
  ]);
  assert.deepEqual(catalog('en'), en);
  json('extract', '--prune');
  assert.deepEqual([catalog('en'), catalog('de')], [kept, {}]);
});

test('keeps the keys that reach the service by ways that it does not follow, and invents none', () => {
  const code = `import { Component, Input } from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';
import menu from './menu.json';
const P = 'orders';
@Component({ templateUrl: './a.html' })
export class A {
  @Input() role = '';
  n = 0;
  readonly errors: string[] = [];
  readonly state = { text: 'idle' };
  constructor(private t: TranslateService) {}
  name() { return 'base'; }
  run(s: string) {
    this.errors.push('required');
    this.state.text = 'done';
    let key = 'err.';
    key += s;
    this.t.instant([key, this.name()]);
    this.read('calendar');
    return [\`\${P}.\${s}\`, ['cols', s].join('.'), 'STATUS_' + s];
  }
  read(group: string) { return this.t.instant(group); }
}
class B extends A { override name() { return 'sub'; } }`;
  const html = `@for (e of errors; track e) { {{ e | translate }} {{ 'step.' + ($index + 1) | translate }} }
{{ 'page.' + (n + 1) | translate }} {{ 'role.' + role | translate }} {{ state.text | translate }}
<app-b [label]="'state.' + s" other="kind.{{ s }}" />`;
  const keys =
    'required idle done base sub step.2 page.2 role.admin err.404 orders.a cols.a STATUS_A state.a kind.a listed';
  const en = Object.fromEntries([...keys.split(' '), 'old'].map((key) => [key, 'x']));
  en.calendar = { today: 'x' };
  const files = { 'src/a.ts': code, 'src/a.html': html, 'src/menu.json': [{ label: 'listed' }] };
  const { added, removed } = app(files, { en, 'admin/en': { title: 'x' } }).json(
    'extract',
    '--prune',
  );
  assert.deepEqual([added, removed], [[], ['old']]);
});

for (const [what, files] of Object.entries({
  'a source cannot be parsed': { ...uses('a'), 'src/b.html': `<p>{{ 'old' | translate }}</b>` },
  'the sources use no key': {},
})) {
  test(`does not prune when ${what}`, () => {
    const { run, catalog } = app(files, { en: { old: 'x' } });
    assert.equal(run('extract', '--prune').status, 2);
    assert.deepEqual(catalog('en'), { old: 'x' });
  });
}

test('--watch follows the code, and outlives a broken catalog', async (t) => {
  const { start, write, read } = app(uses('a'));
  const output = start(t, 'extract', '--watch');
  await until(() => output().includes('Watching'));
  write({ 'public/i18n/en.json': '{' });
  await until(() => output().includes('en.json:1:'));
  write({ 'public/i18n/en.json': {}, ...uses('b') });
  await until(() => read('public/i18n/en.json').includes('"b"'));
  assert.deepEqual(JSON.parse(read('public/i18n/en.json')), { b: null });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app } from './support.mjs';

const CORE = "import { Component, Input } from '@angular/core';\n";
const STRICT = { 'tsconfig.json': { compilerOptions: { strict: true } } };

function component(name, template, body = '', metadata = '') {
  return `@Component({ ${metadata}template: \`${template}\` })\nexport class ${name} {${body}}\n`;
}

test('guards a param against null only where its type allows that', () => {
  const body = `
    name = 'Ada'; nick?: string; late!: string; loose: any; total = () => 1; lost: Missing;
    user: { id: number; mail: string | null } | null = null; rows: { id: number; note?: string }[] = [];`;
  const cases = [
    ['', 'name', 'name'],
    ['', 'total()', 'total()'],
    ['', 'name | uppercase', '(name | uppercase)'],
    ['', 'nick', "nick ?? ''"],
    ['', 'loose.a', "loose.a ?? ''"],
    ['', 'user?.id', "user?.id ?? ''"],
    ['', 'nick || name', 'nick || name'],
    ['', 'nick ? nick : name', 'nick ? nick : name'],
    ['', 'late', "$any(late) ?? ''"],
    ['', 'lost', "$any(lost) ?? ''"],
    ['', 'rows[0].id', "$any(rows[0].id) ?? ''"],
    ['@if (nick)', 'nick', 'nick'],
    ['@if (nick !== undefined)', 'nick', "$any(nick) ?? ''"],
    ['@if (user; as u)', 'u.id', 'u.id'],
    ['@if (user; as u)', 'u.mail', "u.mail ?? ''"],
    ['@for (row of rows; track row)', 'row.id', 'row.id'],
    ['@for (row of rows; track row; let i = $index)', 'i', 'i'],
    ['@for (name of rows; track name.id)', 'name.note', "name.note ?? ''"],
  ];
  const lines = cases.map(([block, value]) =>
    block ? `${block} {<p>Is {{ ${value} }}</p>}` : `<p>Is {{ ${value} }}</p>`,
  );
  const shadowed = '<ng-template let-name>Is {{ name }}</ng-template>';
  const shop = app({
    ...STRICT,
    'src/a.ts': CORE + component('A', [...lines, shadowed].join('\n'), body),
  });
  shop.json('wrap');
  assert.deepEqual(
    Array.from(shop.read('src/a.ts').matchAll(/translate: { \w+: (.*?) } }}/g), ([, code]) => code),
    [...cases.map(([, , code]) => code), "$any(name) ?? ''"],
  );
});

test('binds only an input that exists and takes any text, and knows what a component projects', () => {
  const library = `export declare class Note { hint: string; size: 'Very large' | 'Small';
    static ɵcmp: ComponentDeclaration<Note, "x-note", never, { "hint": { "alias": "hint"; "required": false; }; "size": { "alias": "sizeLabel"; "required": false; }; }, {}, never, ["*", "[xAction]"], true, never>; }`;
  const template = `<x-note hint="Read this" sizeLabel="Very large" footer="The end">Read <a xLink>our rules</a> first.</x-note>
    <x-note>Then <a xAction>pay</a> us.</x-note><app-list emptyText="No rows" helpText="Ask us" />`;
  const list = component('List', '', '@Input() emptyText = "";', "selector: 'app-list', ");
  const shop = app({
    ...STRICT,
    'node_modules/x/index.d.ts': library,
    'src/a.ts': `import { Note } from 'x';\n${CORE}${component('A', template)}${list}`,
  });
  const { converted, listed } = shop.json('wrap');
  assert.deepEqual(
    converted.map(({ text }) => text),
    ['Read this', 'Read <a>our rules</a> first.', 'No rows'],
  );
  assert.deepEqual(
    listed.map(({ reason }) => reason.split(/[.;]/)[0]),
    [
      'The type of sizeLabel does not take any text',
      'No input footer was found for <x-note>',
      '<x-note> may project <a> by a selector',
      'No input helpText was found for <app-list>',
    ],
  );
});

test('binds the input that a static attribute set on a plain element', () => {
  const icon = `@Directive({ selector: '[appIcon]' })
    export class Icon { title = input(''); label = input('', { alias: 'aria-label' }); }`;
  const template =
    '<svg appIcon title="Our logo" /><svg title="A map" /><i appIcon aria-label="Close"></i>';
  const shop = app({ ...STRICT, 'src/a.ts': CORE + component('A', template) + icon });
  shop.json('wrap');
  assert.deepEqual(shop.read('src/a.ts').match(/\[[\w.-]+]=/g), [
    '[title]=',
    '[attr.title]=',
    '[aria-label]=',
  ]);
});

test('lists a doubtful attribute once, and the config settles it either way', () => {
  const shop = app({
    'phrasebook.config.json': { rules: { 'hard-coded': 'warning' } },
    'src/a.ts': CORE + component('A', '<x-a city="New York" value="Day" /><x-b city="Rome" />'),
  });
  const { listed } = shop.json('wrap');
  assert.deepEqual(
    listed.map(({ texts }) => texts),
    [['New York', 'Rome'], ['Day']],
  );
  assert.match(listed[1].reason, /"attributes": \["x-a\[value]"].*"ignoreAttributes": \["x-a\[/);
  const { findings } = shop.json('check');
  assert.deepEqual(findings.map(({ key }) => key).sort(), ['Day', 'New York', 'Rome']);
  assert.match(findings[0].message, /ignoreAttributes/);

  const hardCoded = { attributes: ['x-a[value]'], ignoreAttributes: ['city'] };
  shop.write({ 'phrasebook.config.json': { rules: { 'hard-coded': 'warning' }, hardCoded } });
  const second = shop.json('wrap');
  assert.deepEqual([second.added, second.listed], [['a.day'], []]);
  assert.deepEqual(shop.json('check').findings, []);
});

test("puts a locale pipe in the place of Angular's, unless the app sets its locale", () => {
  const code = (imports, template) =>
    `${CORE}import { ${imports} } from '@angular/common';\n${component('A', template, '', `imports: [${imports}], `)}`;
  const files = {
    'src/a.ts': code('DatePipe, PercentPipe', '{{ a | date }} {{ b | percent }}'),
    'src/b.ts': code('DecimalPipe, DatePipe', `{{ a | number }} {{ b | date: 'y' }}`),
  };
  const shop = app(files);
  assert.match(shop.run('wrap').stdout, /3 formats converted/);
  assert.equal(
    shop.read('src/a.ts'),
    code(
      'LocaleDatePipe, LocalePercentPipe',
      '{{ a | localeDate }} {{ b | localePercent }}',
    ).replace('@angular/common', 'ngx-phrasebook/locale'),
  );
  assert.match(
    shop.read('src/b.ts'),
    /import { DatePipe } from '@angular\/common'[^]*imports: \[LocaleNumberPipe, DatePipe]/,
  );

  const swiss = app({ ...files, 'src/main.ts': "x = { provide: LOCALE_ID, useValue: 'de-CH' };" });
  const { listed, files: written } = swiss.json('wrap');
  assert.deepEqual([listed.length, written], [4, []]);
  assert.match(listed[0].reason, /the app sets LOCALE_ID/);
});

test('ends no key in a linking word', () => {
  const texts = ['Drop a file or click', 'Sent at {{ 1 }}', 'Sign in to your shop', 'Or', 'Sent'];
  const shop = app({ 'src/a.ts': CORE + component('A', texts.join('<hr>')) });
  assert.deepEqual(shop.json('wrap').added, [
    'a.dropAFile',
    'a.sent',
    'a.signIn',
    'a.or',
    'a.sent2',
  ]);
});

test('shares one key for a repeated text, by flag or by config', () => {
  const files = {
    'src/a.ts': CORE + component('A', 'Save<hr>Mine<hr>Mine<hr>Close'),
    'src/b.ts': CORE + component('B', 'Save'),
  };
  const catalogs = { en: { dialog: { close: 'Close' } } };
  assert.deepEqual(app(files, catalogs).json('wrap').added, [
    'a.save',
    'a.mine',
    'a.close',
    'b.save',
  ]);
  const shop = app(files, catalogs);
  assert.deepEqual(shop.json('wrap', '--share-keys').added, ['common.save', 'a.mine']);
  assert.match(shop.read('src/a.ts'), /'dialog\.close'/);

  shop.write({
    'phrasebook.config.json': { hardCoded: { shareKeys: true } },
    'src/c.ts': CORE + component('C', 'Save'),
  });
  const { added, converted } = shop.json('wrap');
  assert.deepEqual([added, converted[0].key], [[], 'common.save']);
});

import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { HtmlParser, MessageBundle, Xliff, computeMsgId as idOf } from '@angular/compiler';
import { ROOT } from '../../../scripts/lib/workspace.mjs';
import { app, uses } from './support.mjs';

test("--prune keeps the key of a live $localize or i18n, also a library's", () => {
  const live = {
    [idOf('Save')]: 'Save',
    [idOf('Open {$what} and {$PH_1}: now', 'verb')]: 'Open {{what}} and {{PH_1}}: now',
    [idOf('Notes {$START_BLOCK_IF}new{$CLOSE_BLOCK_IF}')]: 'Notes',
    [idOf('{VAR_PLURAL, plural, other {days}}')]: '{VAR_PLURAL, plural, other {days}}',
    [idOf('Inline')]: 'Inline',
    [idOf('Tip')]: 'Tip',
    [idOf('Next')]: 'Next',
    'ui.close': 'Close',
    hi: 'Hi',
  };
  const { json, catalog } = app(
    {
      ...uses('hi'),
      'package.json': { dependencies: { '@angular/localize': '*', ui: '*' } },
      'node_modules/ui/package.json': {},
      'node_modules/ui/fesm2022/ui.mjs':
        'declare({ template: `<b i18n="@@ui.close">Close</b>` }); $localize`Next`;',
      'src/main.ts':
        'export const a = [$localize`Save`, $localize`:verb|A button:Open ${a}:what: and ${b}\\: now`];',
      'src/a.ts': "@Component({ template: '<p i18n>Inline</p>' }) export class A {}",
      'src/b.html': `<p i18n>Notes @if (n) {new}</p>
        @defer {<i i18n-title title="Tip">{n, plural, other {days}}</i>}`,
    },
    { en: { ...live, [idOf('Gone')]: 'Gone' } },
  );
  const unused = json('check').findings.filter(({ rule }) => rule === 'unused');
  assert.deepEqual(
    unused.map(({ key }) => key),
    [idOf('Gone')],
  );
  json('extract', '--prune');
  assert.deepEqual(catalog('en'), live);
});

const STRICT = { compilerOptions: { strict: true } };

/** What the `migrate` schematic is told, with the new files as text. */
function plan(files, translations = {}) {
  const { cwd, run } = app(
    { 'de.json': { locale: 'de', translations }, ...files, 'node_modules/@angular/.keep': '' },
    {},
  );
  const localize = 'node_modules/@angular/localize';
  symlinkSync(join(ROOT, localize), join(cwd, localize), 'junction');
  const flags = ['--project', 'app', '--source-lang', 'en'];
  const { stdout, stderr } = run(
    'plan-from-localize',
    ...flags,
    `de=${files['de.xlf'] ? 'de.xlf' : 'de.json'}`,
  );
  assert.equal(stderr, '');
  const [result] = JSON.parse(stdout).projects;
  const text = (name) =>
    Buffer.from(result.files.find(({ path }) => path === name).base64, 'base64').toString();
  return { ...result, text, catalog: (lang) => JSON.parse(text(`public/i18n/${lang}.json`)) };
}

test('a $localize stays where the service or its catalog may not be there', () => {
  const cases = {
    made: ['@Pipe({}) export class Made { f() { return $localize`A`; } }', /with "new"/],
    plain: ['export class Plain { f() { return $localize`A`; } }', /does not create/],
    fixed: ['@Injectable() export class Fixed { static a = $localize`A`; }', /static/],
    early: [
      '@Injectable() export class Early { f() { return $localize`A`; } }\nprovideAppInitializer(() => inject(Early).f());',
      /start-up/,
    ],
    indirect: [
      `@Injectable() export class Indirect { f() { return $localize\`A\`; } }
      @Injectable() export class Second { constructor(readonly next: Indirect) {} }`,
      /start-up/,
    ],
    twice: [
      '@Directive() export class Twice { f(a, b) { return $localize`${a}:n: ${b}:n:`; } }',
      /one placeholder name/,
    ],
    comma: ['@Directive() export class Comma { f(a, b) { return $localize`${a, b}`; } }', /comma/],
    field: [
      '@Injectable() export class Field { a = this.f(); f() { return $localize`A`; } }',
      /as a service is created/,
    ],
    heir: [
      'class Base { form = this.build(); }\n@Directive() export class Heir extends Base { build() { return $localize`A`; } }',
      /before the fields/,
    ],
    passed: [
      '@Directive() export class Passed { g() { return [1].map(this.label); } label() { return $localize`A`; } }',
      /without "this"/,
    ],
    inner: [
      '@Directive() export class Inner { g() { return function () { return $localize`A`; }; } }',
      /No class/,
    ],
  };
  const { remaining, catalog } = plan(
    {
      ...Object.fromEntries(
        Object.entries(cases).map(([name, [code]]) => [`src/${name}.ts`, code]),
      ),
      'src/main.ts':
        'export const start = { provide: APP_INITIALIZER, deps: [First, Second, Last] };',
      'src/made.spec.ts': 'new Made();',
    },
    { [idOf('A')]: 'Ein' },
  );
  for (const [name, [, reason]] of Object.entries(cases))
    assert.match(remaining.find((line) => line.startsWith(`src/${name}.ts`)) ?? name, reason);
  assert.deepEqual(catalog('de'), { [idOf('A')]: 'Ein' });
});

test('messages that only look alike keep their own translations and params', () => {
  const { text, catalog } = plan(
    {
      'tsconfig.json': STRICT,
      'src/a.ts': `@Directive() export class Door {
  f(a: number, b: number) { return [$localize\`:verb|:Open\`, $localize\`:state|:Open\`, $localize\`\${a} of \${a}\`, $localize\`\${a} of \${b}\`]; }
}`,
    },
    {
      [idOf('Open', 'verb')]: 'Öffnen',
      [idOf('Open', 'state')]: 'Offen',
      [idOf('{$PH} of {$PH_1}')]: 'Von {$PH_1}: {$PH}',
    },
  );
  assert.deepEqual(catalog('de').door, { open: 'Öffnen', open2: 'Offen', of: 'Von {{a2}}: {{a}}' });
  assert.match(text('src/a.ts'), /'door\.of', { a, a2: a }.*'door\.of', { a, a2: b }/);
});

test('a value that may be null or a function is passed as the string that $localize made of it', () => {
  const bare = [
    'name',
    'this.user.name',
    'name.trim()',
    'list.length',
    'list',
    'new Date().getTime()',
    "maybe ?? 'none'",
    'list.length + 1',
  ];
  const wrapped = [
    'maybe',
    'loose',
    'list[0]',
    'maybe!',
    'this.late',
    'this.byId.first',
    'this.user?.name',
    'this.f',
    'name && maybe',
    'name ? maybe : name',
  ];
  const valuesIn = (tsConfig, values) => {
    const messages = values.map((value, index) => `$localize\`${index} \${${value}}:v:\``);
    const { text } = plan({
      'tsconfig.json': tsConfig,
      'src/a.ts': `@Directive() export class A {
        user = { name: 'Ada' };
        late!: string;
        byId: Record<string, string> = {};
        f(name: string, maybe: string | null, loose: any, list: string[]) { return [${messages}]; }
      }`,
    });
    return Array.from(text('src/a.ts').matchAll(/{ v: (.*?) }\)/g), ([, value]) => value);
  };
  assert.deepEqual(valuesIn(STRICT, [...bare, ...wrapped]), [
    ...bare,
    ...wrapped.map((value) => `String(${value})`),
  ]);
  assert.deepEqual(valuesIn({ compilerOptions: { strict: false } }, ['name', 'list.length']), [
    'String(name)',
    'list.length',
  ]);
});

test("a method that a field calls does not use the class's later field with the service", () => {
  const classOf = (fields) => `import { Directive, inject } from '@angular/core';
    import { TranslateService } from 'ngx-phrasebook';
    @Directive() export class A { ${fields.join(' ')} f() { return $localize\`Hi\`; } }`;
  const fields = ['title = this.f();', 'i18n = inject(TranslateService);'];
  const { text } = plan({ 'src/a.ts': classOf(fields), 'src/b.ts': classOf(fields.reverse()) });
  assert.match(
    text('src/a.ts'),
    /translate = inject\(TranslateService\);\s*title[^]*this\.translate\.instant/,
  );
  assert.match(text('src/b.ts'), /this\.i18n\.instant/);
});

const componentOf = (template, members = '') => ({
  'src/a.html': template,
  'src/a.ts': `import { Component } from '@angular/core';
    @Component({ imports: [], templateUrl: './a.html' }) export class A { ${members} }`,
});

test('uses of a message that have other legacy ids keep their own translations', () => {
  const template = '<p i18n>For {{ him }}</p><p i18n>For {{ her }}</p><p i18n>Save</p>';
  const bundle = new MessageBundle(new HtmlParser(), [], {});
  bundle.updateFromTemplate(template, 'a.html');
  const [him, her, save] = Array.from(
    bundle.write(new Xliff()).matchAll(/unit id="(\w+)"/g),
    ([, id]) => id,
  );
  const { text, catalog } = plan(componentOf(template, 'f() { return $localize`Save`; }'), {
    [him]: 'Für Herrn {$INTERPOLATION}',
    [her]: 'Für Frau {$INTERPOLATION}',
    [save]: 'Speichern',
  });
  const keys = Array.from(text('src/a.html').matchAll(/'a\.(\w+)'/g), ([, key]) => key);
  assert.deepEqual(
    keys.map((key) => catalog('de').a[key].replace(/ {{\w+}}/, '')),
    ['Für Herrn', 'Für Frau', 'Speichern'],
  );
});

test('an option that submits its translation stays, and wrap converts it once it has a value', () => {
  const files = componentOf('<option i18n>Size {{ n }}</option><p i18n>Hi</p>');
  const id = idOf('Size {$INTERPOLATION}');
  const { text, catalog, remaining } = plan(files, { [id]: 'Größe {$INTERPOLATION}' });
  assert.match(remaining.join(), /a\.html.*"Size.*also the value/);
  assert.match(text('src/a.html'), /<option i18n>Size {{ n }}<\/option>/);

  const later = app(
    { ...files, 'src/a.html': text('src/a.html').replace('<option', '<option [value]="n"') },
    { en: catalog('en'), de: catalog('de') },
  );
  later.json('wrap');
  assert.match(later.read('src/a.html'), RegExp(`'${id}' \\| translate: { INTERPOLATION: `));
  assert.equal(later.catalog('de')[id], 'Größe {{INTERPOLATION}}');
});

test('a plural that only Angular would accept is carried over as Angular reads it', () => {
  const { catalog, problems } = plan(
    componentOf('<p i18n>{n, plural, =1 {day} other {days}}</p>'),
    {
      [idOf('{VAR_PLURAL, plural, =1 {day} other {days}}')]:
        '{VAR_PLURAL, plural, =1 {Tag} =1 {Nacht} =other {Tage}}',
    },
  );
  assert.deepEqual(problems, []);
  assert.ok(Object.values(catalog('de').a).includes('{n, plural, =1 {Tag} other {Tage}}'));
});

test('a translation that needs review is stale, and a copy of the source is none', () => {
  const unit = (id, state, target) =>
    `<trans-unit id="${id}"><source>${id}</source><target state="${state}">${target}</target></trans-unit>`;
  const { text, catalog } = plan({
    'src/a.ts':
      '@Directive() export class A { f() { return [$localize`:@@Yes:Yes`, $localize`:@@No:No`, $localize`:@@Or:Or`]; } }',
    'de.xlf': `<xliff version="1.2"><file source-language="en" target-language="de"><body>
      ${unit('Yes', 'needs-review-translation', 'Ja')}${unit('No', 'final', 'Nein')}${unit('Or', 'needs-translation', 'Or')}
      </body></file></xliff>`,
  });
  assert.deepEqual(catalog('de'), { Yes: 'Ja', No: 'Nein' });
  const { json } = app(
    { 'phrasebook.lock': text('phrasebook.lock') },
    { en: catalog('en'), de: catalog('de') },
  );
  const stale = json('check').findings.filter(({ rule }) => rule === 'stale');
  assert.deepEqual(
    stale.map(({ key }) => key),
    ['Yes'],
  );
});

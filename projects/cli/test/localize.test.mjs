import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { computeMsgId as idOf } from '@angular/compiler';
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
      'src/a.ts': `@Directive() export class Door {
  f(a, b) { return [$localize\`:verb|:Open\`, $localize\`:state|:Open\`, $localize\`\${a} of \${a}\`, $localize\`\${a} of \${b}\`]; }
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

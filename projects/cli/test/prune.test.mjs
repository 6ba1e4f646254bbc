import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import ts from 'typescript';
import { app, folder, uses } from './support.mjs';

const texts = (keys) => Object.fromEntries(keys.map((key) => [key, 'x']));

/** Ways to hold a string: each gives a declaration, and the expression that reads it. */
const HOLDERS = [
  (s) => ['', `'${s}'`],
  (s, n) => [`const ${n} = '${s}';`, n],
  (s, n) => [`let ${n} = ''; ${n} += '${s}';`, n],
  (s, n) => [`class ${n} { start = '${s}'; }`, `new ${n}().start`],
  (s, n) => [`class ${n} { constructor(public s: string) {} }`, `new ${n}('${s}').s`],
  (s, n) => [`enum ${n} { A = '${s}' }`, `${n}.A`],
  (s, n) => [`const ${n} = new Map([[1, '${s}']]);`, `${n}.get(1)`],
  (s, n) => [`const ${n} = { s: 'other' }; ${n}.s = '${s}';`, `${n}.s`],
  (s, n) => [`const [${n}] = JSON.parse('["${s}"]');`, n],
  (s, n) => [`function ${n}(s = '${s}') { return s; }`, `${n}()`],
];
const FROM_SERVER = (s) => ['', `server('${Buffer.from(s).toString('hex')}')`];
const JOINS = [
  (a, sep, b) => `${a} + '${sep}' + ${b}`,
  (a, sep, b) => `\`\${${a}}${sep}\${${b}}\``,
  (a, sep, b) => `[${a}, ${b}].join('${sep}')`,
  (a, sep, b) => `${a}.concat('${sep}', ${b})`,
  (a, sep, b) => `[${b}].reduce((x, y) => x + '${sep}' + y, ${a})`,
  (a, sep, b) => `'%1${sep}%2'.replace('%1', ${a}).replace('%2', ${b})`,
];
const CALLS = [
  (key) => `t.instant(${key});`,
  (key) => `const say = (k: string) => t.instant(k); say(${key});`,
  (key) => `[${key}].forEach((k) => t.instant(k));`,
  (key) => `const any: any = { t }; any['t'].instant(${key});`,
];

test('whichever way a program builds its keys, none that it uses is pruned, and dead ones are', () => {
  const pick = (list) => fc.constantFrom(...list);
  const cases = fc.sample(
    fc.record({
      holders: fc.tuple(pick(HOLDERS), pick(HOLDERS)),
      hidden: pick([0, 1, undefined]),
      separator: pick(['.', '_', '-', ':', '/']),
      separatorIn: pick([0, 1, undefined]),
      join: pick(JOINS),
      call: pick(CALLS),
    }),
    { seed: 12, numRuns: 300 },
  );
  const used = [];
  const files = uses('plain');
  cases.forEach(({ holders, hidden, separator, separatorIn, join, call }, n) => {
    const parts = [`fruit${n}x.name`, `pear${n}x`];
    if (separatorIn === 0 && hidden !== 0) parts[0] += separator;
    else if (separatorIn === 1 && hidden !== 1) parts[1] = separator + parts[1];
    const between = parts[0].endsWith('e') && parts[1].startsWith('p') ? separator : '';
    const [a, b] = parts.map((s, i) => (i === hidden ? FROM_SERVER : holders[i])(s, `v${i}`));
    const source = `import { TranslateService } from 'ngx-phrasebook';
${a[0]} ${b[0]}
export function run(t: TranslateService, server) { ${call(join(a[1], between, b[1]))} }`;
    files[`src/p${n}.ts`] = source;
    const exports = {};
    runInNewContext(ts.transpile(source, { module: 'commonjs', target: 'es2022' }), { exports });
    exports.run({ instant: (key) => used.push(key) }, (hex) => Buffer.from(hex, 'hex').toString());
  });
  assert.equal(new Set(used).size, cases.length);
  const dead = cases.map((_, n) => `dead${n}x.gone`);
  const { removed } = app(files, { en: texts([...used, ...dead]) }).json('extract', '--prune');
  assert.deepEqual(removed, dead);
});

test('keeps the keys of assets and of templates in strings, and says why; copies keep none', () => {
  const dead = texts(['dead.key']);
  const files = {
    ...uses('key'),
    'public/menu.json': [{ label: 'menu.home' }],
    'src/a.ts': `export const html = \`<b>Don't {{ 'in.pipe' | translate }}</b><p translate>content</p>\`;`,
    'src/translation-keys.d.ts': `interface Keys { 'dead.key': void }`,
    'phrasebook.notes.json': { version: 1, notes: { 'dead.key': {} } },
    'out/messages.json': { locale: 'en', translations: dead },
    'backup/old.json': dead,
    'dist/menu.json': ['dead.key'],
  };
  const en = { ...texts(['key', 'menu.home', 'in.pipe', 'content']), ...dead };
  const { removed, kept } = app(files, { en }).json('extract', '--prune');
  assert.deepEqual(removed, ['dead.key']);
  assert.deepEqual(kept[0], { key: 'menu.home', string: 'menu.home', file: 'public/menu.json' });
});

test("follows an Nx workspace's aliases, and does not prune when one leads nowhere", () => {
  const paths = { '@acme/ui': ['libs/ui/index.ts'], '@acme/gone': ['libs/gone/index.ts'] };
  const { json, run, write } = folder({
    'tsconfig.base.json': { compilerOptions: { baseUrl: '.', paths } },
    'apps/shop/main.ts': `import 'lodash'; import('@acme/ui'); // import '@acme/gone';`,
    'libs/ui/index.ts': `export * from './a';`,
    'libs/ui/a.ts': `import { Component } from '@angular/core';
@Component({ templateUrl: './a.html' }) class A {}`,
    'libs/ui/a.html': `{{ 'ui' | translate }}`,
    'i18n/en.json': texts(['ui', 'dead']),
  });
  const args = ['extract', '--prune', '--dry-run', '--src', 'apps', '--dir', 'i18n'];
  assert.deepEqual(json(...args).removed, ['dead']);
  const broken = ['@acme/gone', '@acme/unlisted', './absent'];
  write({ 'apps/shop/b.ts': broken.map((name) => `import '${name}';`).join('\n') });
  const { status, stderr } = run(...args);
  assert.equal(status, 2);
  for (const name of broken) assert.ok(stderr.includes(`"${name}" cannot be resolved`), stderr);
});

test("finds keys behind the user's own wrappers and constants, and never an empty name", () => {
  const { added } = app({
    'src/a.ts': `import { Component, inject } from '@angular/core';
import { Texts, Words, say } from './z';
@Component({ templateUrl: './a.html' })
export class A {
  readonly Words = Words;
  readonly texts = inject(Texts);
  f() { return ''; }
  run() { this.texts.error(1, 'late'); say('said'); this.texts.maybe('no', false); new Map().error(1, 'no'); }
}`,
    'src/a.html': `{{ Words.yes | translate }} {{ 'piped' | tr }} {{ 'sub' | sub }} {{ texts.text('called') }}
<p appT="input" [hint]="'signal'"></p> <p hint="no"></p> {{ 'fruit.' + f() | translate }} <p translate>nut.{{ f() }}</p>`,
    'src/z.ts': `import { Directive, Input, Pipe, inject, input } from '@angular/core';
import { TranslatePipe, TranslateService } from 'ngx-phrasebook';
export const Words = { yes: 'word' };
export const say = (key: string) => inject(Texts).text(key);
export class Texts {
  t = inject(TranslateService);
  error(code: number, name: string) { return this.text('error.' + name); }
  text(key: string) { return this.t.instant(key); }
  maybe(value: string, isKey: boolean) { return isKey ? this.text(value) : value; }
}
@Pipe({ name: 'tr' }) class Tr { constructor(private texts: Texts) {} transform(key: string) { return this.texts.text(key); } }
@Pipe({ name: 'sub' }) class Sub extends TranslatePipe {}
@Directive({ selector: '[appT]' }) class T {
  @Input('appT') key = '';
  hint = input('');
  constructor(private t: TranslateService) {}
  ngOnInit() { this.t.instant(this.key); this.t.instant(this.hint()); }
}`,
  }).json('extract');
  assert.deepEqual(added.sort(), 'called error.late input piped said signal sub word'.split(' '));
});

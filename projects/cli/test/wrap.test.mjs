import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import ts from 'typescript';
import { app } from './support.mjs';

const CORE = "import { Component, NgModule, Pipe, inject } from '@angular/core';\n";
const MAIN = `import { provideTranslateService } from 'ngx-phrasebook';
export const providers = provideTranslateService({ lang: 'en' });
`;
const PLURAL = '<p>{n, plural, =1 {One file} other {Many files}}</p>';

function component(name, metadata, before = '', body = '') {
  return `${CORE}${before}@Component({ ${metadata} })\nexport class ${name} {${body}}\n`;
}

function cart(html, files = {}, catalogs = undefined) {
  const code = component('CartComponent', "templateUrl: './cart.html'");
  return app(
    { 'src/main.ts': MAIN, 'src/cart.ts': code, 'src/cart.html': html, ...files },
    catalogs,
  );
}

function leftOf({ listed }) {
  return listed.map(({ file, line, text }) => `${file}:${line} ${text}`);
}

test('moves texts to the catalog, and a second run changes nothing', () => {
  const shop = cart('<h1>Your cart</h1>\n<p>Hello, {{ name }}!</p>\n<i title="Your cart"></i>');
  const first = shop.json('wrap');
  assert.deepEqual([first.status, first.converted.length, first.todo], [0, 3, []]);
  assert.deepEqual(shop.catalog('en'), {
    cart: { yourCart: 'Your cart', hello: 'Hello, {{name}}!' },
  });
  assert.match(
    shop.read('src/cart.ts'),
    /import { TranslatePipe } from 'ngx-phrasebook';\n@Component\({ .*, imports: \[TranslatePipe\] }/,
  );
  assert.deepEqual(shop.json('wrap').files, []);
  assert.deepEqual(shop.json('check').findings, []);

  shop.write({ 'src/cart.html': `${shop.read('src/cart.html')}<p>Your cart</p>` });
  assert.deepEqual(
    shop.json('check').findings.map(({ rule }) => rule),
    ['hard-coded'],
  );
  assert.deepEqual(shop.json('wrap').files, ['src/cart.html']);
});

test('keeps a BOM and CRLF, and --dry-run prints the patch that git applies', () => {
  const files = {
    'src/cart.ts': `\uFEFF${component('Cart', "\n\ttemplateUrl: './cart.html',\n")}`.replaceAll(
      '\n',
      '\r\n',
    ),
  };
  const html = '\uFEFF<div>\r\n\t<p>Pay now</p>\r\n</div>';
  const [dry, real] = [cart(html, files, {}), cart(html, files, {})];
  const { stdout } = dry.run('wrap', '--dry-run');
  assert.equal(dry.read('src/cart.html'), html);
  assert.ok(!existsSync(join(dry.cwd, 'phrasebook.config.json')));
  assert.equal(spawnSync('git', ['apply'], { cwd: dry.cwd, input: stdout }).status, 0);
  for (const file of real.json('wrap').files) assert.equal(dry.read(file), real.read(file));
  assert.equal(
    real.read('src/cart.html'),
    html.replace('Pay now', "{{ 'cart.payNow' | translate }}"),
  );
  assert.match(real.read('src/cart.ts'), /^\uFEFFimport[^]*\r\n\timports: \[TranslatePipe\],\r\n/);
  assert.doesNotMatch(real.read('src/cart.ts'), /[^\r]\n/);
});

test('lists a text at its line in the written file, and in a dry run at its old one', () => {
  const shop = cart('<p>Two\nlines</p>\n<textarea>Dear all</textarea>');
  assert.deepEqual(leftOf(shop.json('wrap', '--dry-run')), ['src/cart.html:3 Dear all']);
  assert.deepEqual(leftOf(shop.json('wrap')), ['src/cart.html:2 Dear all']);
});

test('reads inline templates in all quotes, with escapes, constants and substitutions', () => {
  const shop = app({
    'src/a.ts': component('A', String.raw`template: '<p>It\'s caf\u00e9</p>\n<hr>'`),
    'src/b.ts': component('B', String.raw`template: "<img alt=\"A cat\">"`),
    'src/c.ts': component(
      'C',
      'template: `<p class="${X}">Run \\`it\\`</p>\n<p>By ${X}</p><p>The end</p>`',
      "const X = 'Acme';\n",
    ),
    'src/d.ts': component('D', 'template: VIEW', "import { VIEW } from './view';\n"),
    'src/view.ts': 'export const VIEW = `<p>Far away</p>`;',
    'src/e.ts': component('E', 'template: `<p>Hi</p>${make()}`'),
  });
  const result = shop.json('wrap');
  assert.deepEqual(shop.catalog('en'), {
    a: { itsCafe: "It's café" },
    b: { aCat: 'A cat' },
    c: { runIt: 'Run `it`', theEnd: 'The end' },
    d: { farAway: 'Far away' },
  });
  assert.deepEqual(leftOf(result), ['src/c.ts:5 By Acme', 'src/e.ts:2 undefined']);
  assert.ok(
    shop.read('src/a.ts').includes(String.raw`'<p>{{ \'a.itsCafe\' | translate }}</p>\n<hr>'`),
  );
  assert.ok(shop.read('src/c.ts').includes('<p class="${X}">{{'));
  assert.match(shop.read('src/d.ts'), /imports: \[TranslatePipe\]/);
  assert.deepEqual(
    shop.json('check').findings.map(({ rule, key }) => `${rule} ${key}`),
    ['hard-coded By Acme'],
  );
});

test('gives the pipe to a component that embeds a wrapped constant', () => {
  const row = "import { ROW } from './row';\n";
  const shop = app({
    'src/row.ts': "export const ROW = '<p>A row</p>';",
    'src/a.ts': component('A', 'template: ROW', row),
    'src/b.ts': component('B', 'template: `<div>${ROW}</div>`', row),
  });
  shop.json('wrap');
  assert.match(shop.read('src/b.ts'), /imports: \[TranslatePipe\]/);
});

test('an inline template gets what the same template gets in a file, however it is escaped', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aé😀\'"`\\$ \n'), maxLength: 8 });
  const samples = fc.sample(fc.tuple(word, word, fc.constantFrom(...'\'"`'), fc.boolean()), {
    seed: 18,
    numRuns: 60,
  });
  const [inline, external] = [{}, {}];
  samples.forEach(([kept, text, quote, isCoded], index) => {
    const html = `<pre>${kept}</pre><p>Say ${text}</p><pre>${kept}</pre>`;
    const written = html.replace(/[\\\n'"`é😀]/gu, (char) => {
      if (isCoded || char === '\n') return `\\u{${char.codePointAt(0).toString(16)}}`;
      return char === quote || char === '\\' ? `\\${char}` : char;
    });
    inline[`src/c${index}.ts`] = component(`C${index}`, `template: ${quote}${written}${quote}`);
    external[`src/c${index}.ts`] = component(`C${index}`, `templateUrl: 'c${index}.html'`);
    external[`src/c${index}.html`] = html;
  });
  const [one, other] = [app(inline), app(external)];
  for (const each of [one, other]) assert.equal(each.json('wrap').converted.length, samples.length);
  assert.deepEqual(one.catalog('en'), other.catalog('en'));
  for (const index of samples.keys()) {
    const file = ts.createSourceFile('c.ts', one.read(`src/c${index}.ts`), ts.ScriptTarget.Latest);
    const [metadata] = file.statements.at(-1).modifiers[0].expression.arguments;
    assert.equal(metadata.properties[0].initializer.text, other.read(`src/c${index}.html`));
  }
});

test('gives the pipe to both components of a shared template', () => {
  const shop = cart('<p>Pay</p>', { 'src/mini.ts': component('Mini', "templateUrl: 'cart.html'") });
  assert.equal(shop.json('wrap', 'src/mini.ts').converted.length, 1);
  for (const file of ['src/cart.ts', 'src/mini.ts'])
    assert.match(shop.read(file), /\[TranslatePipe\]/);
});

test('takes no key that a text, a group, a translation or the code has', () => {
  const shop = cart(
    "<p>Save</p><p>Save!</p><p>Menu</p><p>Old</p><p>Known</p><p>Used</p>{{ 'cart.used' | translate }}<p>Constructor</p>",
    {
      'src/home.ts': component(
        'Home',
        'template: `<p>Привет, мир</p><p>保存する</p><p>حفظ الملف</p>`',
      ),
    },
    {
      en: { home: 'Home', cart: { save: 'Keep', menu: { open: 'Open' }, mine: 'Known' } },
      de: { cart: { old: 'Alt' } },
    },
  );
  shop.json('wrap');
  assert.deepEqual(shop.catalog('en'), {
    home: 'Home',
    cart: {
      save: 'Keep',
      menu: { open: 'Open' },
      mine: 'Known',
      save2: 'Save',
      save3: 'Save!',
      menu2: 'Menu',
      old2: 'Old',
      used2: 'Used',
      constructor2: 'Constructor',
    },
    homeTexts: { приветМир: 'Привет, мир', 保存する: '保存する', حفظ_الملف: 'حفظ الملف' },
  });
});

test('tells namesakes apart by folder, whichever paths are given', () => {
  const list = component('ListComponent', 'template: `<p>Empty</p>`');
  const shop = app({ 'src/users/list/list.ts': list, 'src/orders/list.ts': list });
  assert.deepEqual(shop.json('wrap', 'src/users').added, ['usersList.empty']);
  assert.deepEqual(shop.json('wrap').added, ['ordersList.empty']);
});

test('keeps the id and notes of a marked text, and lists an id that has another text', () => {
  const shop = cart(
    '<p i18n="verb|On the button@@pay">Pay</p>\n<p i18n="@@taken">New</p>',
    {},
    { en: { taken: 'Old' } },
  );
  assert.deepEqual(leftOf(shop.json('wrap')), ['src/cart.html:2 New']);
  assert.deepEqual(shop.catalog('en'), { taken: 'Old', pay: 'Pay' });
  assert.deepEqual(JSON.parse(shop.read('phrasebook.notes.json')).notes, {
    pay: { description: 'On the button', meaning: 'verb' },
  });
});

test('adds the pipe where the template gets its imports from', () => {
  const view = 'template: `<p>Hi there</p>`';
  const declared = (name) => component(name, `standalone: false, ${view}`);
  const shop = app({
    'src/const.ts': component('A', `imports: SHARED, ${view}`, 'const SHARED = [];\n'),
    'src/short.ts': component('B', `imports, ${view}`, 'const imports = [];\n'),
    'src/alias.ts': component('C', view, "import { TranslatePipe as T } from 'ngx-phrasebook';\n"),
    'src/taken.ts': component('D', view, 'class TranslatePipe {}\n'),
    'src/module.ts': `${declared('E')}${declared('F').replace(CORE, '')}const ALL = [E, F];\n@NgModule({ declarations: [...ALL] }) class M {}`,
    'src/shared.ts': `${CORE}import { TranslateModule } from 'ngx-phrasebook';\n@NgModule({ exports: [TranslateModule] }) export class Shared {}`,
    'src/has.ts': component(
      'G',
      `imports: [Shared], ${view}`,
      "import { Shared } from './shared';\n",
    ),
    'src/orphan.ts': declared('H'),
    'src/own.ts': component(
      'I',
      `imports: [Own], ${view}`,
      "@Pipe({ name: 'translate' }) class Own {}\n",
    ),
    'src/spread.ts': component('J', `...base, ${view}`),
  });
  assert.deepEqual(
    shop.json('wrap').listed.map(({ file }) => file),
    ['src/orphan.ts', 'src/own.ts', 'src/spread.ts'],
  );
  assert.match(
    shop.read('src/const.ts'),
    /SHARED = \[\];[^]*imports: \[\.\.\.SHARED, TranslatePipe\]/,
  );
  assert.match(shop.read('src/short.ts'), /imports: \[\.\.\.imports, TranslatePipe\]/);
  assert.match(shop.read('src/alias.ts'), /{ TranslatePipe as T }[^]*imports: \[T\]/);
  assert.match(shop.read('src/taken.ts'), /{ TranslatePipe as (\w+) }[^]*imports: \[\1\]/);
  assert.deepEqual(shop.read('src/module.ts').match(/.{12}imports: .*]/g), [
    ': [...ALL], imports: [TranslatePipe]',
  ]);
  assert.doesNotMatch(shop.read('src/has.ts'), /TranslatePipe/);
});

test('imports from the drop-in where the app does, and refuses ngx-translate itself', () => {
  const main = { 'src/main.ts': MAIN.replace('ngx-phrasebook', '@ngx-translate/core') };
  const installed = (name) => ({ 'node_modules/@ngx-translate/core/package.json': { name } });
  const shop = cart('<p>Pay</p>', { ...main, ...installed('@ngx-translate/core') });
  assert.match(shop.run('wrap').stderr, /Move it first/);
  shop.write(installed('ngx-phrasebook-compat'));
  shop.json('wrap');
  assert.match(shop.read('src/cart.ts'), /{ TranslatePipe } from '@ngx-translate\/core'/);
});

test('adds withIcu() for a plural, or says to', () => {
  const shop = cart(PLURAL);
  shop.json('wrap');
  assert.match(
    shop.read('src/main.ts'),
    /from 'ngx-phrasebook\/icu';[^]*{ lang: 'en' }, withIcu\(\)\)/,
  );
  assert.match(cart(PLURAL, { 'src/main.ts': '' }).json('wrap').todo[0], /ng add.*withIcu/);
});

test('converts sentences in code where the service is at hand, and lists the others', () => {
  const body = `
  bar = inject(MatSnackBar);
  t = inject(TranslateService);
  constructor() { alert('Too early'); }
  save(user) { this.bar.open(\`Saved \${user.name}\`, ok ? 'Undo' : ''); }
  ask() { this.dialog.open(Ask, { width: '20em', data: { id: 'x', message: 'Delete ' + n + '?' } }); }
  other() { xhr.open('GET', 'Some thing'); run(function () { confirm('No this'); }); }
  // phrasebook-ignore
  debug() { alert('For us'); }
`;
  const routes = "export const routes = [{ path: '', component: A, title: 'Start page' }];";
  const shop = app({
    'src/a.ts': component(
      'A',
      "template: ''",
      "import { TranslateService } from 'ngx-phrasebook';\n",
      body,
    ),
    'src/routes.ts': routes,
  });
  assert.deepEqual(leftOf(shop.json('wrap')), [
    'src/a.ts:7 Too early',
    'src/a.ts:10 Some thing',
    'src/a.ts:10 No this',
    'src/routes.ts:1 Start page',
  ]);
  assert.deepEqual(shop.catalog('en'), {
    a: { saved: 'Saved {{name}}', undo: 'Undo', delete: 'Delete {{n}}?' },
  });
  assert.ok(
    shop
      .read('src/a.ts')
      .includes(
        "open(this.t.instant('a.saved', { name: user.name }), ok ? this.t.instant('a.undo') : '')",
      ),
  );

  shop.write({
    'src/main.ts':
      "import { withTranslatedTitles } from 'ngx-phrasebook/router';\nwithTranslatedTitles();",
  });
  shop.json('wrap');
  assert.equal(shop.read('src/routes.ts'), routes.replace('Start page', 'routes.startPage'));
  assert.deepEqual(shop.json('wrap').files, []);
});

test('gives the service and the texts to the tests that render a wrapped component', () => {
  const spec = (from, setUp) =>
    `import { X } from './${from}';\ndescribe('x', () => {\n  it('y', () => { ${setUp}TestBed.createComponent(X); });\n});\n`;
  const shop = cart('<p>Pay</p>', {
    'tsconfig.json': { compilerOptions: { module: 'preserve' } },
    'src/page.ts': "export * from './cart';",
    'src/page.spec.ts': spec('page', 'TestBed.configureTestingModule({ declarations: [X] }); '),
    'src/cart.spec.ts': spec('cart', ''),
    'src/double.spec.ts': spec('cart', 'fake(TranslateService); '),
    'src/main.spec.ts': spec('main', ''),
  });
  const { files, todo } = shop.json('wrap');
  const specs = files.filter((file) => file.endsWith('.spec.ts'));
  assert.deepEqual(specs, ['src/cart.spec.ts', 'src/page.spec.ts']);
  for (const file of specs)
    assert.match(
      shop.read(file),
      /import sourceTexts from '..\/public\/i18n\/en.json';[^]*providers: \[provideTranslateTesting\({ translations: { en: sourceTexts } }\)\]/,
    );
  assert.match(shop.read('src/page.spec.ts'), /declarations: \[X\], imports: \[TranslatePipe\]/);
  assert.deepEqual(
    todo.map((line) => line.split(' ')[0]),
    ['src/double.spec.ts'],
  );

  shop.write({ 'src/cart.html': '<p>More</p>' });
  const again = shop.json('wrap');
  assert.deepEqual([again.files, again.todo], [['src/cart.html', 'public/i18n/en.json'], todo]);
});

test('gives the tests the ICU feature as the app has it', () => {
  const wrappedSpec = (html, files) => {
    const spec = `import { X } from './cart';\nTestBed.configureTestingModule({});\nTestBed.createComponent(X);\n`;
    const shop = cart(html, { 'src/cart.spec.ts': spec, ...files });
    shop.json('wrap');
    return shop.read('src/cart.spec.ts');
  };
  assert.match(wrappedSpec(PLURAL), /provideTranslateTesting\({}, withIcu\(\)\)/);
  const main = `import { withIcu } from 'ngx-phrasebook/icu';\n${MAIN.replace(' })', ' }, withIcu({ allMessages: true }))')}`;
  assert.match(
    wrappedSpec('<p>Pay</p>', { 'src/main.ts': main }),
    /provideTranslateTesting\({}, withIcu\({ allMessages: true }\)\)/,
  );
});

test('takes no key that a template has, however it is spelt', () => {
  const pipe = `import { Pipe, inject } from '@angular/core';
import { TranslateService } from 'ngx-phrasebook';
@Pipe({ name: 'say' })
export class Say { t = inject(TranslateService); transform(key) { return this.t.instant(key); } }`;
  for (const metadata of [
    `template: "{{ 'cart.pay' | translate }}"`,
    `template: "{{ 'cart.pay' | say }}"`,
    `template: "{{ 'cart.pay' | \\u0074ranslate }}"`,
    `template: '<i [title]="&apos;cart.pay&apos; | &#116;ranslate"></i>'`,
  ]) {
    const files = { 'src/other.ts': component('Other', metadata), 'src/say.ts': pipe };
    assert.deepEqual(cart('<p>Pay</p>', files).json('wrap').added, ['cart.pay2'], metadata);
  }
});

test('writes all files or none, and leaves what it cannot read', () => {
  const shop = cart('<p>Pay</p>', {
    'src/bad.ts': component('Bad', 'template: `<p>Open</b>`'),
    'src/old.ts': component('Old', "templateUrl: './old.html'"),
  });
  writeFileSync(join(shop.cwd, 'src/old.html'), Buffer.from('<p>Caf\xe9</p>', 'latin1'));
  chmodSync(join(shop.cwd, 'public/i18n/en.json'), 0o444);
  assert.equal(shop.run('wrap').status, 2);
  assert.equal(shop.read('src/cart.html'), '<p>Pay</p>');
  chmodSync(join(shop.cwd, 'public/i18n/en.json'), 0o644);
  const { listed, added } = shop.json('wrap');
  assert.deepEqual(added, ['cart.pay']);
  assert.match(listed.map(({ reason }) => reason).join('\n'), /does not parse[^]*not UTF-8/);
  assert.match(shop.run('wrap', 'nowhere').stderr, /nowhere does not exist/);
  assert.match(shop.run('wrap', 'public').stderr, /none of the app's sources/);
});

test('hard-coded is off by default, and follows the config and a baseline', () => {
  const html = '<p>Pay</p>\n<p>Acme Pro</p>\n<x-y hint="Be quick" />\n<p translate="no">Brand</p>';
  const shop = cart(html);
  assert.deepEqual(shop.json('check').findings, []);
  const config = {
    rules: { 'hard-coded': 'error' },
    hardCoded: { ignore: ['Acme*'], attributes: ['hint'] },
  };
  shop.write({ 'phrasebook.config.json': config });
  const { status, findings } = shop.json('check');
  assert.deepEqual(
    [status, ...findings.map(({ line, key }) => `${line} ${key}`)],
    [1, '1 Pay', '3 Be quick'],
  );

  shop.run('check', '--baseline', 'known.json', '--update-baseline');
  shop.write({ 'src/cart.html': `<p>Fresh</p>\n${html}` });
  const fresh = shop
    .json('check', '--baseline', 'known.json')
    .findings.filter((each) => !each.baselined);
  assert.deepEqual(
    fresh.map(({ key }) => key),
    ['Fresh'],
  );
  shop.write({ 'src/cart.html': '<p>Again</p>'.repeat(60) });
  assert.match(shop.run('check').stdout, /hard-coded: 60 errors in 1 file/);
  shop.json('wrap');
  assert.deepEqual(JSON.parse(shop.read('phrasebook.config.json')), config);
});

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ANGULAR_JSON, app, snapshot, uses } from './support.mjs';

const EN = { cart: { title: 'Cart', total: 'Total' }, save: 'Save' };
const HEAD = `import { Component, Directive, Input, Pipe, inject } from '@angular/core';
import { TranslateService, _, defineTranslations, dynamicKey, translate } from 'ngx-phrasebook';
const service = inject(TranslateService);
`;

/** In the files, `«old|new»` marks what must change. Nothing else may. */
function expectRename(from, to, marked, catalogs = { en: EN }) {
  const version = (pick) =>
    Object.fromEntries(
      Object.entries(marked).map(([path, text]) => [
        path,
        (path.endsWith('.ts') ? HEAD : '') + text.replace(/«(.*?)\|(.*?)»/g, pick),
      ]),
    );
  const project = app(version('$1'), catalogs);
  const result = project.json('rename', from, to);
  for (const [path, text] of Object.entries(version('$2'))) assert.equal(project.read(path), text);
  return {
    ...project,
    left: result.left.map(({ kind, file, message }) => `${kind} ${file}: ${message}`),
  };
}

test('a key is renamed wherever the scanner finds it', () => {
  const K = '«cart.title|cart.heading»';
  const { left, json } = expectRename('cart.title', 'cart.heading', {
    'src/a.html': `{{ '${K}' | translate }} &amp; {{ (ok ? "${K}" : 'cart.total') | translateHtml }}\r
      <p translate="${K}"></p> <p [translate]="'${K}'"></p> <translate-rich key="${K}" />\r
      <p translate>\r\n   ${K}\r\n </p> <p title="a {{ '${K}' | translate }}">{{ cart.title }}</p>
      <ng-container *translateBlock="let t; prefix: 'cart'">{{ t('«title|heading»') }} {{ t('total') }}</ng-container>
      @let key = '${K}'; {{ key | translate }} @for (each of ['${K}', 'save']; track each) { {{ each | translate }} }
      {{ '«title|heading»' | inCart }} <i [tip]="'${K}'"></i> <i tip="${K}"></i>`,
    'src/keys.ts': `export const KEYS = { title: '${K}' }; export enum Label { Title = "${K}" }`,
    'src/b.ts': `import { KEYS, Label } from './keys';
      service.instant(KEYS.title); service.get([Label.Title, \`${K}\`]); _('${K}'); translate('${K}');
      service.hasTranslationKey('${K}'); dynamicKey('${K}'); service.instant('cart.' + '«title|heading»');
      function say(key: string) { return service.instant(key); } say('${K}');
      const routes = [{ path: 'cart.title', title: '${K}', component: A }];
      @Pipe({ name: 'inCart' }) class InCart { transform(name: string) { return service.instant('cart.' + name); } }
      @Directive({ selector: '[tip]' }) class Tip { @Input() tip = ''; show() { service.instant(this.tip); } }
      @Component({ template: \`<b>{{ '${K}' | translate }} {{ label | translate }}</b>\`, host: { '[title]': "words.instant('${K}')" } })
      class A { words = inject(TranslateService); readonly label = '${K}'; }`,
    'src/b.spec.ts': `import { TestBed } from '@angular/core/testing'; TestBed.inject(TranslateService).instant('${K}');`,
  });
  assert.deepEqual(left, ['built src/b.ts: The built key "cart.*" may be "cart.title".']);
  assert.deepEqual(json('check').findings, []);
});

test('a group takes its prefixes along, and no route or class of that name', () => {
  const { left, json } = expectRename('cart', 'shop.basket', {
    'src/a.html': `<a routerLink="cart" class="cart" *translateBlock="let t; prefix: '«cart|shop.basket»'">{{ t('title') }}</a>
      {{ '«cart|shop.basket».' + name | translate }} <p translate="«cart|shop.basket».{{ name }}"></p> {{ 'save' | translate }}`,
    'src/b.ts': `const routes = [{ path: 'cart', component: A }];
      service.instant(\`«cart|shop.basket».\${name}\`); service.get('«cart|shop.basket»');
      function say(key: string) { return service.instant('«cart|shop.basket».' + key); } say('total');
      defineTranslations('«cart|shop.basket»', { total: 'Total' });`,
  });
  assert.deepEqual(left, []);
  assert.deepEqual(json('check').findings, []);
});

test('a prefix that other keys share stays, and the use is listed', () => {
  const { left } = expectRename('cart.title', 'shop.title', {
    'src/a.html': `<p *translateBlock="let t; prefix: 'cart'">{{ t('title') }} {{ t('total') }}</p>`,
  });
  assert.deepEqual(left, [
    'use src/a.html: "cart.title" stays: "cart" is also a part of "cart.total".',
  ]);
});

test('a string that is a key and something else too stays', () => {
  const { left } = expectRename('cart', 'basket', {
    'src/a.ts': `const PATH = 'cart'; const routes = [{ path: PATH, component: A }];\nservice.instant(PATH + '.title');`,
    'src/b.ts': `const KEY = 'cart.total'; localStorage.getItem(KEY);\nservice.instant(KEY);`,
    'src/c.ts': `enum Page { Cart = 'cart' }\nservice.instant(Page.Cart + '.title');`,
    'src/d.html': `@for (tab of ['cart']; track tab) { <a [routerLink]="tab">{{ tab + '.title' | translate }}</a> }`,
  });
  assert.deepEqual(
    left.filter((each) => each.startsWith('use')).map((each) => /src\/(\w)/.exec(each)[1]),
    ['a', 'b', 'c', 'd'],
  );
});

test('what only looks like the key is listed, in code and in data', () => {
  const { left } = expectRename('cart.title', 'cart.heading', {
    'src/a.ts': `export const menu = [{ label: 'cart.title' }, { label: 'cart.titles' }];`,
    'public/menu.json': `[{ "label": "cart.title" }]`,
    'src/a.spec.ts': `service.setTranslation('en', { cart: { title: 'x' } });`,
  });
  assert.deepEqual(
    left.map((each) => each.split(':')[0]),
    ['use src/a.spec.ts', 'string src/a.ts', 'string public/menu.json'],
  );
});

test('a template within a JSON asset is renamed', () => {
  const { left } = expectRename('cart.title', 'cart.heading', {
    'public/board.json': `{ "html": "<b>{{ '«cart.title|cart.heading»' | translate }} {{ 'cart.total' | translate }}</b>" }`,
  });
  assert.deepEqual(left, []);
});

test('a sentence as the content of an element is renamed', () => {
  expectRename(
    'Your cart.',
    'cart.yours',
    { 'src/a.html': `<p translate> «Your cart.|cart.yours» </p>` },
    { en: { 'Your cart.': 'x' } },
  );
});

test('a template in single quotes is renamed between its escapes', () => {
  const { left } = expectRename('save', 'store', {
    'src/a.ts': `@Component({ template: '<b>{{ \\'«save|store»\\' | translate }} {{ \\'«save|store»\\' | translate }}</b>' }) class A {}`,
  });
  assert.deepEqual(left, []);
});

test('a text beside the code is renamed with its readers, and no other property is', () => {
  const N = '«title|heading»';
  const { json } = expectRename(
    'cart.title',
    'cart.heading',
    {
      'src/texts.ts': `export const texts = defineTranslations('cart', { ${N}: 'Cart', total: 'Total' });
      export const other = defineTranslations('other', { title: 'Other' });`,
      'src/a.ts': `import { injectTranslations } from 'ngx-phrasebook'; import { texts, other } from './texts';
      @Component({ templateUrl: './a.html' }) class A {
        t = injectTranslations(texts); o = injectTranslations(other);
        all() { const { «title|heading: title» } = this.t; return [this.t.${N}(), this.t['${N}'](), this.o.title()]; }
      }`,
      'src/a.html': `<p [title]="t.${N}()">{{ t.${N}() }} {{ o.title() }} {{ page.title }} {{ 'save' | translate }}</p>`,
    },
    { en: { ...EN, other: { title: 'Other' } } },
  );
  assert.deepEqual(json('check').findings, []);
});

test('a project that reads the same catalogs is renamed too', () => {
  const admin = { projectType: 'library', root: 'admin', sourceRoot: 'admin' };
  const { run, read } = app(
    {
      'angular.json': { projects: { ...ANGULAR_JSON.projects, admin } },
      'admin/main.ts': `import en from '../public/i18n/en.json';`,
      'admin/b.html': `{{ 'save' | translate }}`,
      ...uses('cart.title'),
    },
    { en: EN },
  );
  assert.equal(run('rename', 'save', 'store').status, 0);
  assert.equal(read('admin/b.html'), `{{ 'store' | translate }}`);
});

test('key references follow, in catalogs and beside the code, and a param of that name does not', () => {
  const { catalog, left } = expectRename(
    'app.name',
    'brand',
    {
      'src/a.ts': `import { withKeyReferences } from 'ngx-phrasebook'; withKeyReferences();
        defineTranslations('', { bye: 'Leave {{«app.name|brand»}}' });`,
      'src/a.html': `{{ 'open' | translate: { app: chosen } }}`,
    },
    {
      en: {
        app: { name: 'Shop' },
        hi: 'To {{ app.name }}',
        bye: 'Leave {{app.name}}',
        open: 'Open {{app.name}}',
        n: '{n, plural, one {{app.name} item} other {# of {app.name}}}',
      },
    },
  );
  assert.deepEqual(catalog('en'), {
    brand: 'Shop',
    hi: 'To {{ brand }}',
    bye: 'Leave {{brand}}',
    open: 'Open {{app.name}}',
    n: '{n, plural, one {{brand} item} other {# of {brand}}}',
  });
  assert.match(left.join(), /may be a param/);
});

test('an attribute without quotes cannot take a sentence', () => {
  const { left } = expectRename('save', 'Save it', {
    'src/a.html': `<p translate=save></p> <p translate="«save|Save it»"></p>`,
  });
  assert.match(left.join(), /^use src\/a.html: "save" stays: .*without quotes/);
});

const REFERENCES = `${HEAD}import { withKeyReferences } from 'ngx-phrasebook'; withKeyReferences();`;

for (const [name, code, to, reason] of [
  [
    'the code would not parse',
    `${HEAD}service.instant('save';`,
    'store',
    /a.ts:4:\d+: .*not parse/,
  ],
  ['a reference cannot hold the name', REFERENCES, 'Save it', /"hint" refers to "save"/],
  [
    "a reference's file lacks the letters",
    Buffer.from(`${REFERENCES} defineTranslations('', { hint: 'Press {{save}}' }); // é`, 'latin1'),
    'сохранить',
    /a.ts is not Unicode/,
  ],
]) {
  test(`nothing is renamed if ${name}`, () => {
    const project = app({}, { en: { save: 'Save', hint: 'Press {{save}}' } });
    writeFileSync(join(project.cwd, 'src/a.ts'), code);
    const before = snapshot(project);
    const { status, stderr } = project.run('rename', 'save', to);
    assert.equal(status, 2);
    assert.match(stderr, reason);
    assert.deepEqual(snapshot(project), before);
  });
}

test('a catalog that a key moves into is begun like its neighbours', () => {
  const lines = (member) => `{\r\n\t${member}\r\n}\r\n`;
  const { json, read } = app(uses('save'), {
    en: lines('"save": "Save"'),
    de: lines('"save": "Sichern"'),
    'cart/en': lines('"title": "Cart"'),
  });
  json('rename', 'save', 'cart.save');
  assert.equal(read('public/i18n/cart/de.json'), lines('"save": "Sichern"'));
});

test('a catalog in a code page gets the letters that it lacks as escapes', () => {
  const { json, cwd, read } = app(uses('save'));
  writeFileSync(join(cwd, 'public/i18n/en.json'), '{ "save": "Café" }', 'latin1');
  json('rename', 'save', 'ключ', '--encoding', 'windows-1252');
  assert.deepEqual(JSON.parse(read('public/i18n/en.json', 'latin1')), { ключ: 'Café' });
});

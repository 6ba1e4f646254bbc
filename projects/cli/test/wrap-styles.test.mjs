// <translate-rich> is one more element around a sentence's tags, which a style may notice.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { app } from './support.mjs';

const LINK = '<p>Read the <a href="/t">terms</a></p>';
const NO_BOX = `[style.display]="'contents'"`;

/** Wraps one component for each `[html, styles]`, and tells what became of each. */
function outcomes(pages, more = {}) {
  const files = pages.flatMap(([html, styles], id) => [
    [
      `src/p${id}.ts`,
      `import { Component } from '@angular/core';
@Component({ templateUrl: './p${id}.html', styleUrl: './p${id}.scss' })
export class Page${id} {}`,
    ],
    [`src/p${id}.html`, html],
    [`src/p${id}.scss`, styles],
  ]);
  const shop = app({ ...Object.fromEntries(files), ...more });
  const { listed } = shop.json('wrap');
  return pages.map(([html], id) => {
    const after = shop.read(`src/p${id}.html`);
    if (after.includes('<translate-rich')) return after.includes(NO_BOX) ? 'no box' : 'converted';
    assert.equal(after, html);
    return listed.find(({ file }) => file === `src/p${id}.html`).reason;
  });
}

function assertAll(pages, expected) {
  outcomes(pages).forEach((outcome, id) => assert.match(outcome, expected, pages[id].join(' ')));
}

test('lists a sentence if a selector would choose other elements', () => {
  assertAll(
    [
      [LINK, 'p > a { color: red }'],
      [LINK, 'h1, p>*{color:red}'],
      [LINK, 'p { // note\n > a:hover::after { color: red } }'],
      [LINK, 'a { p > & { color: red } }'],
      [LINK, '@media print { :host ::ng-deep :is(p, li) > a[href^="/"] { color: red } }'],
      [LINK, ':host-context(.dark) p:has(> a) { color: red }'],
      ['Read the <a>terms</a>', ':host > a { color: red }'],
      ['<p class="x__y">Read <a><b>it</b></a></p>', '.x { &__y > a b { color: red } }'],
      ['<p [class.on]="on">@if (a) { Read <a>it</a> }</p>', '.on > a { color: red }'],
      [`<p [ngClass]="{ on: a }">Read <a>it</a></p>`, '.on > a { color: red }'],
      ['<p><ng-container>Read <a>it</a></ng-container></p>', 'p > a { color: red }'],
      ['<p><img /> Read <a>it</a></p>', 'img + a { color: red }'],
      ['<p><img /> Read <a>it</a></p>', 'a:first-child { color: red }'],
      [LINK, 'p:not(:empty) > a:not(:hover) { color: red }'],
      [LINK, ':host(:not(.x)) p > a { color: red }'],
      ['<p>Write <a href="mailto:x">us</a></p>', 'p > [href^="mailto:x"] { color: red }'],
      ['<p>Go <a routerLinkActive="on">up</a></p>', 'p > .on { color: red }'],
      ['<p class="x">Go <a class="x-y">up</a></p>', '.x { > #{&}-y { color: red } }'],
      ...['p:not(:last-child)', 'p:nth-child(2n + 2)', 'p + p', 'p ~ p'].map((row) => [
        `@for (x of xs; track x) { ${LINK} }`,
        `${row} > a { color: red }`,
      ]),
      [LINK, 'p:not(.x) > a { color: red }'],
      ['<p class="w-1/2">Go <a>up</a></p>', '.w-1\\/2 > a { color: red }'],
      ['<p i18n>Read <a>it</a></p>', 'p > a { color: red }'],
      ['<p>{n, plural, other {Many <b>files</b>}}</p>', 'p > b { color: red }'],
    ],
    /^<translate-rich> would change what ".+" in src\/p\d+\.scss selects/,
  );
});

test('converts it if every selector chooses what it did', () => {
  assertAll(
    [
      [LINK, ''],
      [LINK, 'p a, a:hover, :host > p, p:first-child a { color: red }'],
      [LINK, 'li > a, p > b, .other p > a, p.other > a { color: red }'],
      [LINK, '/* p > a */ p::after { content: "p > a {}" } a { display: flex }'],
      [LINK, '@mixin unused { p > a { color: red } } .#{$name} > a { color: red }'],
      [LINK, 'p { display: block; .x { display: flex } }'],
      [LINK, 'p > a { .icon { color: red } } p { > { ul { margin: 0 } } }'],
      [LINK, 'p::before, p:after, ::-webkit-datetime-edit { display: flex }'],
      ['<p>Read <a><b>it</b></a> <i>now</i></p>', 'a > b, a + i { color: red }'],
      ['<p class="flex-1 grid-item">Read <a>it</a></p>', ''],
    ],
    /^converted$/,
  );
});

test('keeps the items of a flex or grid container', () => {
  assertAll(
    [
      [LINK, 'p { display: flex }'],
      [LINK, 'p { @media print { display: inline-grid } }'],
      [LINK, 'p { @apply flex gap-2; }'],
      ['Read the <a>terms</a>', ':host { display: flex }'],
      ...[
        'style="color: red; display: flex"',
        `[style.display]="wide ? 'grid' : 'block'"`,
        'class="md:flex gap-2"',
        'class="d-lg-inline-flex"',
        'fxLayout="column"',
      ].map((attribute) => [LINK.replace('<p', `<p ${attribute}`), '']),
      ['<mat-toolbar>My <b>shop</b></mat-toolbar>', ''],
    ],
    /^no box$/,
  );
});

test("heeds global styles unless they are excluded, and no other component's", () => {
  const pages = [
    [LINK, ''],
    ['<p>Very <b>bold</b></p>', 'p > a { color: red }'],
  ];
  const global = { 'src/styles.css': 'body p > a { color: red }' };
  assert.deepEqual(outcomes(pages), ['converted', 'converted']);
  assert.match(outcomes(pages, global)[0], /"body p > a" in src\/styles.css/);
  const config = { 'phrasebook.config.json': { exclude: ['src/styles.css'] } };
  assert.deepEqual(outcomes(pages, { ...global, ...config }), ['converted', 'converted']);
});

test('heeds inline styles, and converts once the selector is mended', () => {
  const code = (styles) => ({
    'src/cart.ts': `import { Component } from '@angular/core';
@Component({ template: '${LINK}', styleUrls: ['./gone.css'], styles: ${styles} })
export class Cart {}`,
  });
  const shop = app(code("['b {}', `p > a { color: red }`]"));
  assert.match(shop.json('wrap').listed[0].reason, /"p > a" in src\/cart.ts/);
  shop.write(code("'p a { color: red }'"));
  assert.deepEqual(shop.json('wrap').added, ['cart.readTheTerms']);
});

test('heeds the styles of an unscoped component, and those that name the host', () => {
  const cart = (metadata) => `import { Component, ViewEncapsulation } from '@angular/core';
@Component({ ${metadata} })
export class Cart {}`;
  const unscoped = cart(`styles: 'p > a { color: red }', encapsulation: ViewEncapsulation.None`);
  assert.match(outcomes([[LINK, '']], { 'src/cart.ts': unscoped })[0], /in src\/cart.ts/);
  const shop = app({
    'src/cart.ts': cart(`selector: 'app-cart', template: '${LINK}'`),
    'src/styles.css': 'app-other p > a { color: red } app-cart p > a { color: red }',
  });
  assert.match(shop.json('wrap').listed[0].reason, /"app-cart p > a"/);
});

test("lists a sentence whose tags Tailwind's classes reach as children", () => {
  const pages = ['flex md:space-x-2', 'divide-y', '*:underline', '[&>a]:underline'].map((name) => [
    LINK.replace('<p', `<p class="${name}"`),
    '',
  ]);
  assertAll(pages, /^<translate-rich> would change what the class "\S+" selects/);
});

test('reads Less, and names a stylesheet that it cannot read', () => {
  const less = '@c: red; h1 { .clear(); .b; .m(1; 2) } .@{n} { top: 0 } p > a { .link(@c); }';
  assert.match(outcomes([[LINK, '']], { 'src/a.less': less })[0], /"p > a" in src\/a.less/);
  const { converted, todo } = app({
    'src/cart.ts': `@Component({ template: '${LINK}', styleUrl: './cart.ts/a.css' }) class Cart {}`,
    'src/a.css': 'p > a { color: red',
    'src/b.sass': 'p > a\n  color: red',
  }).json('wrap');
  assert.equal(converted.length, 1);
  assert.deepEqual(todo.join(' ').match(/\S+(?=: its styles could not be read)/g), [
    'src/a.css',
    'src/b.sass',
  ]);
});

test('no stylesheet stops a run', () => {
  const signs = 'p a & > + ~ , { } {} ( ) [ ] : :not( :nth-child( :host @media \\ " /* // #{ ; . *';
  const sheet = fc.array(fc.constantFrom(...signs.split(' '), ' ', 'display:flex'), { size: '+1' });
  const pages = fc
    .sample(sheet, { seed: 18, numRuns: 150 })
    .map((parts) => [LINK, `${parts.slice(0, 5).join('')} > a {${parts.slice(5, 8).join('')}}`]);
  assertAll(pages, /^(converted$|no box$|<translate-rich> would change)/);
});

test('lists a word that a font of icons draws', () => {
  const { converted, listed } = app({
    'src/a.ts': `import { Component } from '@angular/core';
@Component({ templateUrl: './a.html', styleUrl: './a.scss' })
export class Page {}`,
    'src/a.html': `<p><b class="sign">{{ ok ? 'check' : 'close' }}</b></p>
      <p><b class="sign">home</b></p><p class="next">more</p><b class="sign">less</b>`,
    'src/a.scss': `p { font-family: Silicon; .sign { font-family: 'Material Icons Round' } }
      .next::after { font: 1em 'Material Symbols Outlined' }`,
  }).json('wrap');
  assert.deepEqual(
    [converted, listed].map((rows) => rows.map(({ text }) => text)),
    [
      ['more', 'less'],
      ['check / close', 'home'],
    ],
  );
  assert.match(listed[0].reason, /"p \.sign" in src\/a\.scss shows it as an icon/);
});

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
      [LINK, 'p > a { color: red'],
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

test('no stylesheet stops a run', () => {
  const signs = 'p a & > + ~ , { } {} ( ) [ ] : :not( :nth-child( :host @media \\ " /* // #{ ; . *';
  const sheet = fc.array(fc.constantFrom(...signs.split(' '), ' ', 'display:flex'), { size: '+1' });
  const pages = fc
    .sample(sheet, { seed: 18, numRuns: 150 })
    .map((parts) => [LINK, `${parts.slice(0, 5).join('')} > a {${parts.slice(5, 8).join('')}}`]);
  assertAll(pages, /^(converted$|no box$|<translate-rich> would change)/);
});

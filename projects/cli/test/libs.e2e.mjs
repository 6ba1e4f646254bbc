import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openPage } from '../../../scripts/lib/browser.mjs';
import { buildScratchApp } from '../../../scripts/lib/scratch-app.mjs';
import { ANGULAR_JSON, app, until, uses } from './support.mjs';

const LIBRARIES = {
  'package.json': { dependencies: { '@acme/pager': '1' } },
  'node_modules/@acme/pager/package.json': {
    name: '@acme/pager',
    i18n: [{ scope: 'pager', path: 'i18n', strategy: 'join' }],
  },
  'node_modules/@acme/pager/i18n/en.json5': `{ next: 'Next' } // JSON5`,
  'node_modules/@acme/pager/i18n/de.json': { next: 'Weiter' },
  'libs/cart/package.json': { name: 'cart', i18n: [{ scope: 'cart', path: 'src/i18n' }] },
  'libs/cart/src/i18n/en.json': { title: 'Cart', more: 'More' },
  'libs/cart/src/i18n/de.json': { title: 'Korb' },
};

const PAGE = `import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { TranslatePipe, TranslateService, provideChildTranslateService, provideTranslateService } from 'ngx-phrasebook';
import { provideTranslateHttpLoader } from 'ngx-phrasebook/http';
@Component({ selector: 'app-root', imports: [TranslatePipe], providers: [provideChildTranslateService({ scope: 'cart' })],
  template: \`<button (click)="i18n.use('de')">{{ 'cart.title' | translate }}, {{ 'pager.next' | translate }}</button>\` })
class App { i18n = inject(TranslateService); }
const loader = provideTranslateHttpLoader({ locations: [{ prefix: 'i18n/', suffix: '.vendor.json', optional: true }, 'i18n/'] });
bootstrapApplication(App, { providers: [provideTranslateService({ lang: 'en', loader })] });`;

test("a library's texts show on the page, by either strategy", async () => {
  const { run, read } = app(LIBRARIES, { en: {}, de: {} });
  run('libs');
  const paths = ['', 'cart/']
    .flatMap((scope) => ['en', 'de'].map((lang) => `${scope}${lang}.json`))
    .concat('en.vendor.json', 'de.vendor.json');
  const files = Object.fromEntries(
    paths.map((path) => [`public/i18n/${path}`, read(`public/i18n/${path}`)]),
  );
  const assets = [{ glob: '**/*', input: 'public' }];
  await openPage(
    buildScratchApp('libs', { ...files, 'main.ts': PAGE }, { assets }),
    async (page) => {
      await page.getByText('Cart, Next').click();
      assert.equal(await page.getByText('Weiter').textContent(), 'Korb, Weiter');
    },
  );
});

test('copies into every app, ignores the copies in git once, and leaves them to their library', () => {
  const admin = {
    sourceRoot: 'admin',
    architect: { build: { options: { assets: ['admin/assets'] } } },
  };
  const files = {
    'angular.json': { projects: { ...ANGULAR_JSON.projects, admin } },
    'admin/assets/i18n/en.json': {},
    '.gitignore': 'dist',
  };
  const { run, json, read } = app(
    { ...LIBRARIES, ...files, ...uses('cart.title', 'pager.next') },
    { en: {}, de: {} },
  );
  run('libs', '--skip-gitignore');
  assert.equal(read('.gitignore'), 'dist');
  run('libs');
  assert.deepEqual(json('libs').files, []);
  assert.equal(
    read('.gitignore'),
    'dist\n/public/i18n/cart/\n/public/i18n/*.vendor.json\n/admin/assets/i18n/cart/\n/admin/assets/i18n/*.vendor.json\n',
  );
  assert.match(read('admin/assets/i18n/cart/de.json'), /Korb/);
  assert.deepEqual(
    [json('check').findings, json('extract', '--prune', '--project', 'app').files],
    [[], []],
  );
});

test("reports a scope that is claimed twice, or that is the app's own, and copies nothing", () => {
  const rival = {
    'libs/basket/package.json': { name: 'basket', i18n: [{ scope: 'cart', path: '.' }] },
  };
  const { status, problems } = app({ ...LIBRARIES, ...rival }).json('libs');
  assert.deepEqual(
    [status, problems],
    [1, ['The scope "cart" is claimed by basket and cart. Rename one.']],
  );

  const { json, catalog } = app(LIBRARIES, { en: {}, 'cart/en': { mine: 'x' } });
  assert.deepEqual([json('libs').status, catalog('cart/en')], [1, { mine: 'x' }]);
});

test('refuses a scope or path that leaves its folder', () => {
  for (const entry of [
    { scope: '../x', path: '.' },
    { scope: 'x', path: '../..' },
  ]) {
    assert.match(
      app({ 'libs/a/package.json': { i18n: [entry] } }).run('libs').stderr,
      /libs\/a\/package.json: in "i18n"/,
    );
  }
});

test('--watch follows a library, and removes the copies of one that is gone', async (t) => {
  const { start, write, read, cwd } = app(LIBRARIES);
  const output = start(t, 'libs', '--watch');
  await until(() => output().includes('Watching'));
  write({ 'libs/cart/src/i18n/en.json': { title: 'Basket' } });
  await until(() => read('public/i18n/cart/en.json').includes('Basket'));
  write({ 'libs/cart/package.json': { name: 'cart' } });
  await until(() => output().includes('Removed'));
  assert.equal(existsSync(join(cwd, 'public/i18n/cart')), false);
});

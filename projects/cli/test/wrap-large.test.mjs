// In a large app, a second thread parses the changed templates.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { CLI, app } from './support.mjs';

const PAGES = 110;

function large(last) {
  const pages = Array.from({ length: PAGES }, (_, id) => [
    [
      `src/p${id}.ts`,
      `import { Component } from '@angular/core';
@Component({ templateUrl: './p${id}.html' })
export class Page${id} {}`,
    ],
    [`src/p${id}.html`, id === 99 ? last : '<p>Pay now</p>'],
  ]);
  return app(Object.fromEntries(pages.flat()));
}

/** Runs `wrap`, with `code` run first in each of its threads. */
function wrapWith({ cwd, write }, code) {
  write({ 'fault.cjs': `const threads = require('worker_threads');\n${code}` });
  const args = ['-r', './fault.cjs', CLI, 'wrap', '--json'];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout).projects[0];
}

test('converts every template of a large app', () => {
  const shop = large('<p>Pay later</p>');
  const { converted, listed } = shop.json('wrap');
  assert.deepEqual([converted.length, listed], [PAGES, []]);
  assert.equal(shop.read('src/p99.html'), "<p>{{ 'page99.payLater' | translate }}</p>");
});

for (const [name, code] of [
  ['works', ''],
  ['throws', `if (!threads.isMainThread) throw new Error('no memory');`],
  ['exits', `if (!threads.isMainThread) process.exit();`],
  [
    'is forbidden',
    `threads.Worker = class { constructor() { throw new Error('denied'); } };
     require('module').syncBuiltinESMExports();`,
  ],
]) {
  test(`leaves a template that does not parse, if the second thread ${name}`, () => {
    const broken = '<p [a]="1 +">Pay later</p>';
    const shop = large(broken);
    const { converted, listed } = wrapWith(shop, code);
    assert.equal(converted.length, PAGES - 1);
    assert.deepEqual(
      listed.map(({ file, reason }) => [file, /does not parse/.test(reason)]),
      [['src/p99.html', true]],
    );
    assert.equal(shop.read('src/p99.html'), broken);
    assert.doesNotMatch(shop.read('src/p99.ts'), /Translate/);
    assert.equal(shop.catalog('en').page99, undefined);
  });
}
